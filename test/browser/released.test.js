import { describe, expect, test } from 'vitest';
import { lost, readReleased, released } from '../released/surface.js';
import { useBrowser } from './support/list-page.js';

const { openPage } = useBrowser();

/** Runs in the page. Takes a widget through the states that show its slots and parts and fire its events. */
async function tour(tag, eventNames) {
  const seen = { slots: [], parts: [], events: [] };
  const actions = new ActionSystem();
  actions.provide(document.body, [action('save'), group('main', 'submenu', 'save')]);
  const widget = addWidget(tag, { searchable: '' });
  for (const type of eventNames) widget.addEventListener(type, () => seen.events.push(type));
  const find = (selector) => [...widget.shadowRoot.querySelectorAll(selector)];
  const look = async (change) => {
    Object.assign(widget, change);
    await (widget.settled?.() ?? widget.updateComplete);
    seen.slots.push(...find('slot').map(({ name }) => name));
    for (const node of find('[part], [exportparts]')) {
      seen.parts.push(...node.part, ...(node.getAttribute('exportparts')?.split(', ') ?? []));
    }
  };
  const clickRow = (title) =>
    find('.row')
      .findLast((row) => row.textContent === title)
      .click();
  const type = (value) =>
    Object.assign(find('input')[0], { value }).dispatchEvent(new Event('input'));
  if (!widget.settled) {
    await look({ actions, group: 'main', action: 'save' });
    return seen;
  }

  await look({ open: true });
  type('a');
  await look({ source: () => Promise.reject(new Error('Down')), fetchDelay: 0 });
  const reply = Promise.withResolvers();
  widget.source = () => reply.promise;
  while (find('slot[name=loading]').length === 0) await passFrames(1);
  seen.slots.push('loading');
  reply.resolve({ items: [] });
  await look({ source: undefined, items: ['x'] });
  await look({ query: '', items: ['a', 'b', { title: 'c', children: ['d'] }] });
  await look({ selection: 'multiple', value: ['a'], showSelectAll: true, confirm: true });
  for (const title of ['b', 'c']) {
    clickRow(title);
    await look({});
  }
  widget.apply?.();
  await look({ open: false });
  widget.append(Object.assign(document.createElement('p'), { slot: 'initial' }));
  await look({ open: true, items: [] });
  await look({ modes: [{ prefix: '@', label: 'Symbols', items: [] }] });
  await look({ query: tag === 'myriad-palette' ? '@' : '' });
  return seen;
}

describe.each(Object.entries(released.elements))('<%s>', (tag, names) => {
  test('keeps its class, members and attributes', async () => {
    const view = await openPage();
    const found = await view.read(
      async (name, { class: className, members }) => {
        const element = document.createElement(name);
        return {
          isExported: element.constructor === (await load('/dist/index.js'))[className],
          members: members.filter((member) => member in element),
          attributes: element.constructor.observedAttributes,
        };
      },
      tag,
      names,
    );
    expect(found.isExported).toBe(true);
    expect(lost(names.members, found.members)).toEqual([]);
    expect(lost(names.attributes, found.attributes)).toEqual([]);
  });

  test('keeps its events, slots and parts', async () => {
    const view = await openPage();
    const found = await view.read(tour, tag, names.events);
    for (const kind of ['events', 'slots', 'parts']) {
      expect(lost(names[kind], found[kind]), kind).toEqual([]);
    }
  });
});

test('the style sheets read every custom property', async () => {
  const view = await openPage();
  const styles = await view.read(
    (tags) =>
      tags
        .flatMap((tag) => addWidget(tag).shadowRoot.adoptedStyleSheets)
        .flatMap(({ cssRules }) => Array.from(cssRules, ({ cssText }) => cssText))
        .join(),
    Object.keys(released.elements),
  );
  expect(lost(released.customProperties, styles.match(/(?<=var\()--[\w-]+/g))).toEqual([]);
});

test('stored recent actions lead their lists', async () => {
  const view = await openPage();
  await view.run((stored) => {
    localStorage.setItem('released', stored);
    const actions = new ActionSystem();
    actions.provide(
      document.body,
      ['close', 'file.save', 'view.zen'].map((id) => action(id)),
    );
    window.list = Object.assign(addWidget('myriad-palette'), {
      actions,
      storageKey: 'released',
      items: ['Apple', { title: 'Fruit', children: ['Plum'] }, 'Pear'],
      modes: [{ prefix: '>' }, { prefix: '@', items: ['paint', 'render'] }],
      open: true,
    });
  }, readReleased('recent-actions.json'));
  const leaders = [];
  for (const query of ['', '>', '@']) {
    await view.run((text) => void (list.query = text), query);
    leaders.push((await view.titles()).slice(0, 2));
  }
  expect(leaders).toEqual([
    ['Pear', 'Plum'],
    ['view.zen', 'file.save'],
    ['render', 'paint'],
  ]);
});

test('a saved keymap opens whole, and its keys work', async () => {
  const view = await openPage();
  const saved = readReleased('keybindings.json');
  const [problems, written] = await view.read(async (text) => {
    const actions = new ActionSystem({ platform: 'linux' });
    const ids = ['file.saveAll', 'rename', 'quit', 'print'];
    actions.provide(
      document.body,
      ids.map((id) => action(id)),
    );
    actions.setContext({ editorFocus: true, lang: 'ts' });
    const file = readKeymap(text);
    await actions.setKeymap({ print: ['ctrl+p'] }, file.bindings);
    return [file.problems, actions.writeKeymap(file.bindings)];
  }, saved);
  expect([problems, JSON.parse(written)]).toEqual([[], JSON.parse(saved)]);
  await view.press('Control+k', 'Control+s', 'Alt+q', 'F2');
  expect(await view.ran()).toEqual(['file.saveAll', 'quit', 'rename']);
  expect(await view.read(() => [given.args])).toEqual([{ preview: true }]);
});
