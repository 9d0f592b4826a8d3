import type { ActionDefinition, ActionSystem } from 'myriad-menu';
import { type Editor, setTheme, type Theme, THEMES } from './editor.ts';
import { ICONS } from './icons.ts';

/** The toggles and the theme: a small scope of its own, which is updated whenever one is changed. */
export function provideViewActions(actions: ActionSystem, editor: Editor): void {
  const view = { sidebar: true, minimap: false, wordWrap: false };
  let theme: Theme = 'System';

  function change(apply: () => void): void {
    apply();
    setTheme(theme);
    document.body.classList.toggle('without-sidebar', !view.sidebar);
    editor.updateOptions({
      minimap: { enabled: view.minimap },
      wordWrap: view.wordWrap ? 'on' : 'off',
    });
    scope.update(definitions());
  }

  function toggle(id: string, title: string, option: keyof typeof view): ActionDefinition {
    return {
      id,
      title,
      category: 'View',
      icon: ICONS[id],
      isChecked: view[option],
      isRepeatable: false,
      actionPerformed: () => change(() => (view[option] = !view[option])),
    };
  }

  function definitions(): ActionDefinition[] {
    const themes = THEMES.map((title) => ({
      id: `theme.${title.toLowerCase()}`,
      title,
      isChecked: title === theme,
      actionPerformed: () => change(() => (theme = title)),
    }));
    return [
      toggle('workbench.action.toggleSidebarVisibility', 'Sidebar', 'sidebar'),
      toggle('editor.action.toggleMinimap', 'Minimap', 'minimap'),
      toggle('editor.action.toggleWordWrap', 'Word Wrap', 'wordWrap'),
      {
        id: 'workbench.action.selectTheme',
        title: 'Color Theme',
        category: 'View',
        children: themes,
      },
    ];
  }

  const scope = actions.provide(document.body, definitions(), { capture: true });
}
