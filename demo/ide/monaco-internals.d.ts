// Monaco publishes neither its actions' conditions nor its keybindings. This is all that the demo takes from inside it.

declare module 'monaco-editor/editor/browser/editorExtensions' {
  export const EditorExtensionsRegistry: {
    getEditorActions(): Iterable<{
      id: string;
      label: string;
      precondition?: { serialize(): string };
    }>;
  };
}

declare module 'monaco-editor/platform/keybinding/common/keybindingsRegistry' {
  export const KeybindingsRegistry: {
    /** Later ones win. */
    getDefaultKeybindings(): {
      command: string;
      commandArgs: unknown;
      keybinding: object;
      when?: { serialize(): string } | null;
    }[];
  };
}

declare module 'monaco-editor/platform/keybinding/common/usLayoutResolvedKeybinding' {
  export const USLayoutResolvedKeybinding: {
    resolveKeybinding(keybinding: object, os: number): { getUserSettingsLabel(): string }[];
  };
}

declare module 'monaco-editor/base/common/platform' {
  export const OS: number;
}
