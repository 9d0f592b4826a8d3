// Each task starts on a button before its widget. `setUp` runs in the page, where the widget is `widget`.
// A step has its keys, in xdotool's names, or text to `type`. Orca must finish saying what matches `hears`,
// and must not begin what matches `never`. Those are the words that it says for the native control or the
// plain ARIA pattern.

const CITIES = `<optgroup label="Japan"><option>Kyoto</option><option>Osaka</option></optgroup>
  <optgroup label="Portugal"><option>Lisbon</option><option>Porto</option></optgroup>`;
const ON = /(?<!not |un)(selected|checked)/;
/** In Firefox, Orca reads nothing as a modal dialog opens, so the palette gives it the row and then its own words. */
const OPEN_PALETTE = /Command palette editable.*Save|Save.*Command palette, Search/;
const twice = (words) => new RegExp(`${words}.*${words}`);

function fillMenu() {
  widget.items = [
    { title: 'New', shortcut: 'mod+n' },
    { title: 'Recent', children: ['Notes', 'Plans'] },
    { type: 'section', title: 'View', children: [{ title: 'Word Wrap', checked: false }] },
    'Delete',
  ];
}

export const TASKS = {
  'a list of a million': {
    markup: '<myriad-list id="widget" label="Commands" searchable></myriad-list>',
    setUp() {
      widget.items = [...numbered(999_997), 'Apricot', 'Blueberry', 'Blackberry'];
      // The index is built by the time that a search is whole.
      widget.query = 'apricot';
      return widget.settled().then(() => (widget.query = ''));
    },
    steps: [
      { keys: 'Tab', hears: /Commands.*editable/ },
      { keys: 'Down', hears: /Row 1\b.*2 of 1,?000,?000/ },
      { type: 'a', hears: /Apricot/ },
      { keys: 'BackSpace', hears: /1,000,000 results/ },
      { type: 'blu', hears: /Blueberry/ },
      { keys: 'Return' },
      { type: 'qqq', hears: /No results/ },
    ],
    picks: ['Blueberry'],
  },
  'a list with several selected': {
    markup: `<myriad-list id="widget" label="City" selection="multiple">${CITIES}</myriad-list>`,
    steps: [
      { keys: 'Tab', hears: /City.*Kyoto/ },
      { keys: 'Down', hears: /Osaka.*2 of 4/ },
      { keys: 'space', hears: ON },
      { keys: 'Down', hears: /Portugal.*Lisbon.*3 of 4/ },
    ],
    picks: ['Osaka'],
  },
  'a select': {
    markup: `<label for="widget">City</label><myriad-select id="widget" value="Kyoto">${CITIES}</myriad-select>`,
    steps: [
      { keys: 'Tab', hears: /City.*Kyoto/, never: twice('City') },
      { keys: 'space', hears: /Kyoto/ },
      { keys: 'Down', hears: /Osaka/ },
      { keys: 'Return', hears: /City.*Osaka/ },
      { keys: 'space', hears: /Osaka/ },
      { keys: 'Escape', hears: /City.*Osaka/ },
    ],
    picks: ['Osaka'],
  },
  'a searchable select': {
    markup: `<myriad-select id="widget" label="City" searchable>${CITIES}</myriad-select>`,
    steps: [
      { keys: 'Tab', hears: /City/ },
      { keys: 'Return', hears: /editable.*Kyoto/ },
      { type: 'lis', hears: /Lisbon/ },
      { keys: 'Return', hears: /City.*Lisbon/ },
      { keys: 'Return', hears: /editable.*Lisbon/ },
      { keys: 'Tab', hears: /End/ },
    ],
    picks: ['Lisbon'],
  },
  'a multiple select': {
    markup: `<myriad-select id="widget" label="City" multiple searchable>${CITIES}</myriad-select>`,
    steps: [
      { keys: 'Tab', hears: /City/ },
      { keys: 'Return', hears: /editable.*Kyoto/ },
      { keys: 'Down', hears: /Osaka/ },
      { keys: 'Return', hears: /1 selected/, never: /Osaka.*Osaka|Kyoto/ },
      // The count comes after a pause, and would otherwise be heard in the next step.
      { type: 'por', hears: /Porto.*1 result|1 result.*Porto/ },
      { keys: 'Return', hears: /2 selected/, never: twice('Porto') },
      { keys: 'Escape', hears: /4 results/ },
      { keys: 'Escape', hears: /City.*Osaka.*Porto/ },
      { keys: 'BackSpace', hears: /Porto removed/ },
    ],
    picks: ['Osaka', 'Porto'],
  },
  'a combobox': {
    markup: `<label for="widget">City</label><myriad-combobox id="widget">${CITIES}</myriad-combobox>`,
    steps: [
      { keys: 'Tab', hears: /City.*editable/, never: twice('City') },
      { keys: 'Down', hears: /Kyoto/ },
      { keys: 'Down', hears: /Osaka/ },
      { type: 'lis', hears: /Lisbon/ },
      { keys: 'Return' },
      { keys: 'Tab', hears: /End/ },
      { keys: 'shift+Tab', hears: /City.*Lisbon/ },
    ],
    picks: ['Lisbon'],
  },
  'a list with its own content and buttons': {
    markup: '<myriad-list id="widget" label="People"></myriad-list>',
    setUp() {
      const buttons = [{ id: 'call', title: 'Call' }];
      widget.items = ['Ada', 'Grace'].map((title) => ({ title, buttons }));
      widget.renderItem = ({ title }) => new Text(`${title} is away`);
      widget.addEventListener('itemButtonActivated', ({ detail }) => ran.push(`call ${detail.id}`));
    },
    steps: [
      { keys: 'Tab', hears: /Ada is away/ },
      { keys: 'Down', hears: /Grace is away.*buttons: Call/, never: twice('Grace') },
      { keys: 'Tab', hears: /Call.*button/ },
      { keys: 'Return' },
    ],
    picks: ['call Grace'],
  },
  'a keymap editor': {
    markup: '<myriad-keymap-editor id="widget"></myriad-keymap-editor>',
    setUp() {
      const actions = new ActionSystem();
      actions.provide(stage, [action('Print'), action('Zoom')]);
      Object.assign(widget, { actions, base: [{ Print: ['ctrl+e'] }] });
      widget.addEventListener('change', () => ran.push(widget.value[0].key));
    },
    steps: [
      { keys: 'Tab', hears: /Search by keys/ },
      { keys: 'Tab Tab Tab Tab Tab', hears: /Keyboard shortcuts/ },
      { keys: 'Down', hears: /Zoom/ },
      { keys: 'Return', hears: /Shortcut.*Press the keys/ },
      { keys: 'ctrl+e', hears: /also used by Print.*Save|Save.*also used by Print/ },
      { keys: 'Return', hears: /Zoom is now Ctrl.E/ },
    ],
    picks: ['ctrl+e'],
  },
  'a menu': {
    markup: '<myriad-menu id="widget"><button slot="trigger">File</button></myriad-menu>',
    setUp: fillMenu,
    steps: [
      { keys: 'Tab', hears: /File/ },
      { keys: 'Return', hears: /New.*(Control|Ctrl).N/, never: twice('New') },
      { keys: 'Down', hears: /Recent.*menu/ },
      { keys: 'Right', hears: /Notes/, never: twice('Notes') },
      { keys: 'Left', hears: /Recent/ },
      { keys: 'Down', hears: /View.*Word Wrap.*not checked/ },
      { keys: 'space', hears: ON },
      { keys: 'Down', hears: /Delete/ },
      { keys: 'Return', hears: /File/ },
    ],
    picks: ['Word Wrap', 'Delete'],
  },
  'a menu with speed search': {
    markup:
      '<myriad-menu id="widget" searchable><button slot="trigger">File</button></myriad-menu>',
    setUp: fillMenu,
    steps: [
      { keys: 'Tab', hears: /File/ },
      { keys: 'Return', hears: /New/ },
      { keys: 'Down', hears: /Recent/ },
      { keys: 'Right', hears: /Notes/ },
      { keys: 'Left', hears: /Recent/ },
      { type: 'del', hears: /Delete/ },
      { keys: 'Return', hears: /File/ },
    ],
    picks: ['Delete'],
  },
  'a context menu': {
    markup:
      '<myriad-menu id="widget" context-for="Start" label="Edit"><option>Cut</option><option>Copy</option></myriad-menu>',
    steps: [
      // In Chromium, Orca reads through any ARIA menu that opens in its browse mode, and then reads the first item.
      {
        keys: 'shift+F10',
        hears: /Cut\. 1 of 2\. Focus mode$/,
        never: /Copy|Cut.*Cut/,
        unlessIn: 'Chromium',
      },
      { keys: 'Down', hears: /Copy/ },
      { keys: 'Return', hears: /Start/ },
    ],
    picks: ['Copy'],
  },
  'a palette': {
    markup: '<input aria-label="Editor"><myriad-palette id="widget"></myriad-palette>',
    setUp() {
      widget.actions = new ActionSystem();
      widget.actions.provide(document.body, [
        action('Show', { isSearchable: false, actionPerformed: () => widget.show() }),
        action('Save'),
        action('Shortcuts'),
        action('Word Wrap', { isChecked: true }),
        group('Theme', undefined, action('Light'), action('Dark')),
      ]);
      return widget.actions.setKeymap({ Show: ['f2'], Shortcuts: ['ctrl+k ctrl+s'] });
    },
    steps: [
      { keys: 'F2', hears: OPEN_PALETTE },
      { type: 'o' },
      { keys: 'Down', hears: /Word Wrap|Shortcuts|Theme/ },
      { keys: 'Escape', hears: /Start/ },
      { keys: 'Tab', hears: /Editor/ },
      { keys: 'F2', hears: OPEN_PALETTE },
      { keys: 'Down', hears: /Shortcuts.*Control.K/ },
      { keys: 'Down', hears: /Word Wrap.*checked/ },
      { keys: 'Down', hears: /Theme.*has more items/ },
      { keys: 'Return', hears: /Light/ },
      { type: 'dark', hears: /Dark/ },
      { keys: 'Return', hears: /Editor/ },
      { keys: 'F2', hears: /Command palette( editable|, Search)/ },
      { keys: 'Escape', hears: /Editor/ },
    ],
    picks: ['Dark'],
  },
  'a toolbar': {
    markup: '<myriad-toolbar id="widget" label="Format" group="bar"></myriad-toolbar>',
    setUp() {
      const align = group('Align', undefined, action('Left'), action('Right'));
      const buttons = [
        action('Bold', { isChecked: false }),
        action('Undo', { isDisabled: true }),
        align,
      ];
      widget.actions = new ActionSystem();
      widget.actions.provide(stage, [group('bar', undefined, ...buttons)]);
    },
    steps: [
      { keys: 'Tab', hears: /Format.*Bold.*not pressed/ },
      { keys: 'space' },
      { keys: 'Right', hears: /Undo.*grayed/ },
      { keys: 'Right', hears: /Align/ },
      { keys: 'Return', hears: /Left/ },
      { keys: 'Down', hears: /Right/ },
      { keys: 'Return', hears: /Align/ },
    ],
    picks: ['Bold', 'Right'],
  },
  'a menu bar': {
    markup: '<myriad-menubar id="widget" label="Main" group="bar"></myriad-menubar>',
    setUp() {
      const file = group('File', undefined, action('New'));
      const edit = group('Edit', undefined, action('Cut'), action('Copy'));
      widget.actions = new ActionSystem();
      widget.actions.provide(stage, [group('bar', undefined, file, edit)]);
    },
    steps: [
      { keys: 'Tab', hears: /File/ },
      { keys: 'Down', hears: /New/ },
      { keys: 'Right', hears: /Cut/ },
      { keys: 'Down', hears: /Copy/ },
      { keys: 'Return', hears: /Edit/ },
    ],
    picks: ['Copy'],
  },
  'a list and a menu in a Pixi stage': {
    markup: '<div id="board"></div>',
    // As text, so that the test runner leaves the import alone.
    setUp: `import('./stage-host.js').then(async ({ startApp }) => {
      await startApp('canvas', board);
      window.widget = addList({ label: 'Nodes', searchable: '' });
      widget.items = ['Add', 'Multiply', 'Noise'];
      const menu = addWidget('myriad-menu', { label: 'Node' });
      Object.assign(menu, { items: ['Rename', { title: 'Align', children: ['Left'] }], contextFor: widget });
      embed(widget, { height: 200 });
      embed(menu);
      Object.assign(world, { x: 100, rotation: 0.2 });
      app.render();
    })`,
    steps: [
      { keys: 'Tab', hears: /Nodes/ },
      { keys: 'Down', hears: /Multiply/ },
      { type: 'noi', hears: /Noise/ },
      { keys: 'Return' },
      { keys: 'shift+F10', hears: /Rename/ },
      { keys: 'Down', hears: /Align/ },
      { keys: 'Right', hears: /Left/ },
      { keys: 'Return', hears: /Nodes/ },
    ],
    picks: ['Noise', 'Left'],
  },
};
