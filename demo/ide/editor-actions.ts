// Hands Monaco's actions, their shortcuts and their context over to Myriad.
import * as monaco from 'monaco-editor';
import { OS } from 'monaco-editor/base/common/platform';
import { EditorExtensionsRegistry } from 'monaco-editor/editor/browser/editorExtensions';
import { KeybindingsRegistry } from 'monaco-editor/platform/keybinding/common/keybindingsRegistry';
import { USLayoutResolvedKeybinding } from 'monaco-editor/platform/keybinding/common/usLayoutResolvedKeybinding';
import type { ActionDefinition, ActionSystem, Binding } from 'myriad-menu';
import type { Editor } from './editor.ts';
import { ICONS } from './icons.ts';

interface ContextKeys {
  getContextKeyValue(name: string): unknown;
  onDidChangeContext(listener: () => void): unknown;
}

/**
 * Monaco 0.58 runs these commands, but lists them only in its own menus. Remove this table once it
 * lists them as actions.
 */
const COMMANDS = {
  undo: 'Undo',
  redo: 'Redo',
  'editor.action.selectAll': 'Select All',
  'editor.action.revealDefinition': 'Go to Definition',
  'editor.action.goToReferences': 'Go to References',
  'editor.action.showHover': 'Show Hover',
};

/** The action that opens Monaco's own palette, which ours replaces. */
const QUICK_COMMAND = 'editor.action.quickCommand';

function definitionsFor(editor: Editor): ActionDefinition[] {
  const listed = Array.from(
    EditorExtensionsRegistry.getEditorActions(),
    ({ id, label, precondition }) => ({
      id,
      title: label,
      when: precondition?.serialize(),
    }),
  );
  const unlisted = Object.entries(COMMANDS)
    .filter(([id]) => !listed.some((action) => action.id === id))
    .map(([id, title]) => ({ id, title }));
  return [...unlisted, ...listed]
    .filter(({ id }) => id !== QUICK_COMMAND)
    .map((action) => ({
      ...action,
      icon: ICONS[action.id],
      actionPerformed({ event, args }) {
        const clicked = event instanceof MouseEvent && event.type === 'mousedown';
        const position =
          clicked && editor.getTargetAtClientPoint(event.clientX, event.clientY)?.position;
        if (position) editor.setPosition(position);
        if (!editor.hasWidgetFocus()) editor.focus();
        editor.trigger('keyboard', action.id, args);
      },
    }));
}

/** Unbinds the actions in Monaco, so that only Myriad's keymap runs them. */
function takeBindings(ids: ReadonlySet<string>): Binding[] {
  monaco.editor.addKeybindingRules(
    Array.from([...ids, QUICK_COMMAND], (id) => ({ keybinding: 0, command: `-${id}` })),
  );
  return KeybindingsRegistry.getDefaultKeybindings()
    .filter(({ command }) => ids.has(command))
    .map(({ command, commandArgs: args, keybinding, when }) => ({
      key: USLayoutResolvedKeybinding.resolveKeybinding(keybinding, OS)[0].getUserSettingsLabel(),
      command,
      when: when?.serialize(),
      args,
    }));
}

export class EditorActions {
  /** Monaco's default keymap. */
  readonly bindings: readonly Binding[];
  readonly ids: ReadonlySet<string>;
  readonly #actions: ActionSystem;
  readonly #keys: ContextKeys;
  readonly #names = new Set<string>();

  constructor(editor: Editor, actions: ActionSystem) {
    const definitions = definitionsFor(editor);
    this.ids = new Set(definitions.map(({ id }) => id));
    this.bindings = takeBindings(this.ids);
    this.#actions = actions;
    this.#keys = Reflect.get(editor, '_contextKeyService');
    this.#keys.onDidChangeContext(() => this.#copyContext());
    this.watchClauses([...definitions, ...this.bindings]);
    // Monaco stops the keys that it knows from bubbling.
    actions.provide(editor.getContainerDomNode(), definitions, { capture: true });
  }

  /** Keeps the context keys that these clauses name in step with Monaco's. */
  watchClauses(conditional: readonly { when?: string }[]): void {
    for (const { when } of conditional) {
      for (const name of when?.match(/[a-z][\w.:-]*/gi) ?? []) this.#names.add(name);
    }
    this.#copyContext();
  }

  #copyContext(): void {
    const values = Array.from(this.#names, (name) => [name, this.#keys.getContextKeyValue(name)]);
    this.#actions.setContext(Object.fromEntries(values));
  }
}
