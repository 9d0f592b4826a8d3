import { ActionSystem, MyriadKeymapEditor } from 'myriad-menu';
import { afterPaint } from '../../support/after-paint.ts';

/** Every tenth action has a shortcut. Returns the times to list them all, to search them, and to show an edit. */
export async function timeKeymapEditor(titles: readonly string[]): Promise<Record<string, number>> {
  const actions = new ActionSystem();
  const editor = document.body.appendChild(new MyriadKeymapEditor());
  const definitions = titles.map((title, at) => ({ id: String(at), title, actionPerformed() {} }));
  const bindings = definitions
    .filter((_, at) => at % 10 === 0)
    .map(({ id }, at) => ({ key: `ctrl+k ${String(at).split('').join(' ')} enter`, command: id }));
  const longTasks = [0];
  const time = async (changes: Partial<MyriadKeymapEditor>): Promise<number> => {
    const start = performance.now();
    Object.assign(editor, changes);
    await editor.settled();
    await afterPaint();
    return performance.now() - start;
  };
  actions.provide(document.body, definitions);
  await afterPaint();
  new PerformanceObserver((list) =>
    longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
  const listed = await time({ actions, base: [bindings] });
  await time({ query: 'index' });
  return {
    'Listing, ms': listed,
    'A search, ms': await time({ query: 'open file' }),
    'An edit, ms': await time({ value: [{ key: 'f2', command: '7' }] }),
    'Longest task over 50 ms, ms': Math.max(...longTasks),
  };
}
