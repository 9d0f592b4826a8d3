import { ActionSystem, MyriadPalette } from 'myriad-menu';
import { type Opening, timeOpenings } from './opening.ts';

/** Between openings the focus moves to another scope, the context changes and a toggle is updated. */
export async function timePalette(titles: readonly string[]): Promise<Opening[]> {
  const actions = new ActionSystem();
  const palette = Object.assign(new MyriadPalette(), { actions });
  const fields = [document.createElement('input'), document.createElement('input')];
  document.body.replaceChildren(...fields, palette);
  const definitions = titles.map((title, at) => ({
    id: String(at),
    title,
    when: at % 100 === 0 ? 'isEven' : undefined,
    actionPerformed() {},
  }));
  actions.provide(document.body, definitions);
  const toggles = actions.provide(fields[0], []);
  palette.query = 'index';
  palette.show();
  await palette.settled();
  palette.hide();
  return timeOpenings(palette, (round) => {
    const isEven = round % 2 === 0;
    fields[round % 2].focus();
    actions.setContext({ isEven });
    toggles.update([{ id: 'toggle', title: 'Toggle', isChecked: isEven, actionPerformed() {} }]);
  });
}
