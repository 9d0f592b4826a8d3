import { ActionSystem, MyriadKeymapEditor } from 'myriad-menu';

const editor = document.querySelector('#shortcuts');
if (editor instanceof MyriadKeymapEditor) {
  const actions = new ActionSystem();
  const colours = ['teal', 'gold', 'tomato'].map((id) => ({
    id,
    title: `Outline in ${id}`,
    actionPerformed: () => (editor.style.outline = `2px solid ${id}`),
  }));
  const defaults = { teal: ['alt+1'], gold: ['alt+2'] };
  actions.provide(editor, colours);
  Object.assign(editor, { actions, base: [defaults] });
  editor.addEventListener('change', () => void actions.setKeymap(defaults, editor.value));
  await actions.setKeymap(defaults);
}
