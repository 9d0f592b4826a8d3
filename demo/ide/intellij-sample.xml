<!-- A few of IntelliJ's best-known shortcuts, for trying the demo without a keymap of your own. -->
<keymap version="1" name="IntelliJ sample">
  <action id="GotoAction"><keyboard-shortcut first-keystroke="control shift A" /></action>
  <action id="SearchEverywhere">
    <keyboard-gesture-shortcut keystroke="shift SHIFT" modifier="dblClick" />
  </action>
  <action id="EditorDuplicate"><keyboard-shortcut first-keystroke="control D" /></action>
  <action id="EditorDeleteLine"><keyboard-shortcut first-keystroke="control Y" /></action>
  <action id="MoveLineUp"><keyboard-shortcut first-keystroke="alt shift UP" /></action>
  <action id="MoveLineDown"><keyboard-shortcut first-keystroke="alt shift DOWN" /></action>
  <action id="ReformatCode"><keyboard-shortcut first-keystroke="control alt L" /></action>
  <action id="RenameElement"><keyboard-shortcut first-keystroke="shift F6" /></action>
  <action id="GotoDeclaration">
    <keyboard-shortcut first-keystroke="control B" />
    <mouse-shortcut keystroke="button2" />
  </action>
  <action id="ActivateProjectToolWindow"><keyboard-shortcut first-keystroke="alt 1" /></action>
</keymap>
