// A host's program, written against the released types. It must compile for as long as the package lasts.
import {
  type Action,
  type ActionDefinition,
  ActionSystem,
  type Alignment,
  type Anchor,
  configure,
  type Conflict,
  CREATE_ID,
  type Entry,
  type GroupChoice,
  type ItemValue,
  type KeymapFile,
  MyriadList,
  MyriadMenu,
  MyriadPalette,
  MyriadSelect,
  readKeymap,
  type Side,
  type Size,
  type Status,
  type Strings,
} from 'myriad-menu';
import { createIndex, type Hit } from 'myriad-menu/engine';
import * as react from 'myriad-menu/react';

interface Place {
  line: number;
}

const entries: Entry<Place>[] = [
  'text',
  { title: 'main', id: 'a', line: 1, keywords: ['entry'], shortcut: 'mod+1' },
  { type: 'divider' },
  { type: 'section', title: 'More', selection: 'single', name: 'more', children: [] },
];
const lineOf = (item: ItemValue<Place> | null | undefined): number =>
  item && typeof item !== 'string' ? item.line : 0;

type Widget = MyriadList<Place> | MyriadMenu<Place> | MyriadSelect<Place> | MyriadPalette<Place>;

export function setSharedMembers(widget: Widget): void {
  widget.items = entries;
  widget.items = null;
  widget.search = { keys: ['title', { name: 'line', weight: 0.5 }], mode: 'substring' };
  widget.filter = (item, query) => lineOf(item) === Number(query);
  widget.filterList = (items) => items.slice(1);
  widget.formatItem = (item, { active }) => ({ trailing: String(lineOf(item)), height: +active });
  widget.drawItem = (context, item, _, { x, y }) => context.fillText(String(lineOf(item)), x, y);
  widget.source = async ({ query, cursor, signal }) => ({
    items: signal.aborted ? [] : [query],
    next: cursor,
  });
  widget.query = widget.src = widget.fetchStrategy = widget.bannerVariant = null;
  widget.fetchDelay = widget.fetchTimeout = widget.source = widget.value = undefined;
  widget.renderer = widget.descriptionLayout = widget.strings = widget.selection = undefined;
  widget.name = widget.required = widget.disabled = widget.preload = undefined;
  widget.activeId = widget.defaultValue = null;
  widget.label = widget.placeholder = 'Places';
  widget.searchable = true;
  widget.value = ['a'];
  widget.appendItems(entries);
  widget.removeItems(['a']);
  widget.setCustomValidity('');
  widget.reload();
  for (const verb of [
    'show',
    'hide',
    'enable',
    'disable',
    'check',
    'uncheck',
    'scrollTo',
  ] as const) {
    widget[`${verb}Item`]('a');
  }
}

export function readSharedMembers(widget: Widget): {
  texts: string[];
  numbers: number[];
  flags: boolean[];
  ids: (string | null)[];
  value: string | readonly string[] | null;
  items: readonly Entry<Place>[];
  status: Status;
  strings: Partial<Strings>;
  form: [HTMLFormElement | null, ValidityState, NodeList];
  waits: [Promise<void>, Promise<boolean>];
} {
  const { query, src, name, label, renderer, selection, fetchStrategy, validationMessage } = widget;
  return {
    texts: [query, src, name, label, renderer, selection, fetchStrategy, validationMessage],
    numbers: [widget.total, widget.fetchDelay, widget.fetchTimeout, lineOf(widget.getItem('a'))],
    flags: [
      widget.required,
      widget.disabled,
      widget.willValidate,
      widget.updateItem('a', { line: 2 }),
      widget.isItemChecked('a'),
      widget.isItemHidden('a'),
      widget.isItemDisabled('a'),
      widget.checkValidity(),
      widget.reportValidity(),
    ],
    ids: [widget.activeId, widget.defaultValue],
    value: widget.value,
    items: [...widget.items, ...widget.selectedItems],
    status: widget.status,
    strings: widget.strings,
    form: [widget.form, widget.validity, widget.labels],
    waits: [widget.settled(), widget.updateComplete],
  };
}

export function listen(list: MyriadList<Place>, note: (fact: unknown) => void): void {
  list.addEventListener('itemActivated', ({ detail }) =>
    note([lineOf(detail.item), detail.checked]),
  );
  list.addEventListener('beforeItemActivated', ({ detail }) => note(detail.parents?.map(lineOf)));
  list.addEventListener('activeChange', ({ detail }) => note([lineOf(detail.item), detail.id]));
  list.addEventListener('queryChange', ({ detail }) => note(detail.query.trim()));
  list.addEventListener('error', ({ message }) => note(message));
}

export function place(
  popup: MyriadMenu | MyriadSelect,
  at: Anchor,
): [Side, Alignment, Size, boolean] {
  popup.side = popup.align = popup.size = popup.open = popup.anchor = undefined;
  popup.labelPrefix = popup.spokenPrefix = 'Sort by';
  popup.dynamicLabel = true;
  popup.show(at);
  popup.focus({ preventScroll: true });
  popup.hide();
  return [popup.side, popup.align, popup.size, popup.open];
}

export function useSelect(select: MyriadSelect<Place>): boolean {
  select.createItem = (title) => (title ? { title, line: 0 } : null);
  select.heading = select.subtitle = select.searchPlaceholder = select.multiple = undefined;
  select.clearable = select.invalid = select.selectedFirst = select.showSelectAll = true;
  select.creatable = select.confirm = true;
  select.maxChips = 3;
  select.apply();
  return select.multiple && select.activeId === CREATE_ID;
}

export async function useActionWidgets(file: ArrayBuffer): Promise<[Action[], Conflict[]]> {
  const actions = new ActionSystem({ platform: 'mac', chordTimeout: 1000 });
  const save: ActionDefinition = { id: 'save', title: 'Save', actionPerformed: ({ args }) => args };
  const scope = actions.provide(document.body, [save], { capture: true });
  const keymap: KeymapFile = readKeymap(file, { swapCtrlAndMeta: true });
  await actions.setKeymap({ save: ['mod+s'] }, keymap.bindings);
  actions.setContext({ editorFocus: actions.pendingChord ?? actions.label('mod+s').text });
  actions.subscribe(() => actions.get('save', null)?.perform())();
  actions.writeKeymap([
    { key: (await actions.recordShortcut({ strokes: 1 })) ?? '', command: 'save' },
  ]);
  await actions.perform('save', { args: 1 });

  const group: GroupChoice = ['save', { type: 'divider' }];
  const menu = document.createElement('myriad-menu');
  const toolbar = document.createElement('myriad-toolbar');
  const button = document.createElement('myriad-action-button');
  const palette = new MyriadPalette<Place>();
  for (const widget of [menu, toolbar, document.createElement('myriad-menubar')]) {
    widget.group = group;
    widget.target = menu.openedOn;
    widget.actions = palette.actions = button.actions = actions;
  }
  menu.contextFor = button.action = palette.storageKey = 'editor';
  menu.submenuBehavior = 'toggleOnPress';
  menu.initialFocus = 'selected';
  menu.hideDisabled = menu.inactive = menu.showDividers = button.showTitle = palette.open = true;
  toolbar.orientation = 'vertical';
  toolbar.strings = { more: 'Mehr' };
  palette.modes = [{ prefix: '@', label: 'Symbols', items: async () => entries }];
  palette.show(button);
  palette.clearRecents();
  palette.hide();
  scope.update([]);
  scope.dispose();
  return [actions.availableFor(document.body), await actions.conflicts()];
}

export function search(): [Hit[], number] {
  configure({ createWorker: () => new Worker('worker.js'), keyNames: { Ctrl: 'Strg' } });
  const index = createIndex([{ title: 'a', city: 'b' }], { keys: ['city'], typos: false });
  index.append([{ title: 'c', city: 'd' }]);
  index.update(0, 'e');
  index.remove([1]);
  const { hits, total } = index.search('b', { offset: 0, limit: index.size });
  return [hits, total];
}

export class PlaceList extends MyriadList<Place> {
  override connectedCallback(): void {
    super.connectedCallback();
    this.items = entries;
  }
}

export const app = (
  <react.KeymapProvider keymap={{ save: ['mod+s'] }} overrides={[[]]} platform="linux">
    <react.ActionsProvider actions={[]} capture>
      <react.MyriadSelect<Place>
        multiple
        items={entries}
        value={['a']}
        side="outside-top"
        formatItem={(item) => ({ trailing: String(lineOf(item)) })}
        onChange={({ currentTarget }) => currentTarget.value}
      />
      <react.MyriadMenu
        open
        onItemActivated={({ detail }) => detail.id}
        onToggle={({ type }) => type}
      >
        <react.MyriadSection label="File">
          <react.MyriadItem danger>Delete</react.MyriadItem>
        </react.MyriadSection>
      </react.MyriadMenu>
      <react.MyriadList searchable query="a" onQueryChange={({ detail }) => detail.query} />
      <react.MyriadPalette open={false} storageKey="recent" />
      <react.MyriadToolbar group="main" />
      <react.MyriadMenubar group="main" />
      <react.MyriadActionButton action="save" showTitle />
    </react.ActionsProvider>
  </react.KeymapProvider>
);

export function useTitles(): (string | undefined)[] {
  const actions = [react.useAction('save'), react.useActionGroup('main'), ...react.useActions()];
  return [react.useActionSystem()?.platform, ...actions.map((action) => action?.title)];
}
