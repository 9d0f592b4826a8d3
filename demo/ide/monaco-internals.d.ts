// Monaco 0.58 publishes neither its actions' conditions nor its keybindings, so the demo imports
// these internal modules. Remove them once its public API has both.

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
    /** Returns the default bindings, of which later ones win. */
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
