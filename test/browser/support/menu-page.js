import { ListPage, useBrowser } from './list-page.js';

/** Runs in the page, and gives it `deepAll`, which finds every match in it and its shadow roots. */
export function defineDeepAll() {
  window.deepAll = (selector, root = document) => [
    ...root.querySelectorAll(selector),
    ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
      shadowRoot ? window.deepAll(selector, shadowRoot) : [],
    ),
  ];
}

export function provideDeepAll(page) {
  return page.evaluateOnNewDocument(defineDeepAll);
}

/** Whatever menus are open on a page. The one under test is the global `list`. */
export class MenuPage extends ListPage {
  settled() {
    return this.read(async () => {
      await Promise.all(deepAll('*').map((element) => element.updateComplete));
      await Promise.all(deepAll('myriad-menu').map((menu) => menu.settled()));
    });
  }

  rows() {
    return this.read(() =>
      deepAll('.panel:is(:popover-open, .inline)').flatMap((panel, depth) =>
        Array.from(panel.querySelectorAll('[role^=menuitem]'), (node) => ({
          ...node.getBoundingClientRect().toJSON(),
          depth,
          title: node.firstChild.textContent,
          role: node.role,
          checked: node.ariaChecked,
          expanded: node.ariaExpanded,
          isActive: node.classList.contains('active'),
          tooltip: node.title,
        })),
      ),
    );
  }

  /** Each open level as its titles, with the active one in brackets. */
  async levels() {
    const levels = [];
    for (const { depth, title, isActive } of await this.rows()) {
      (levels[depth] ??= []).push(isActive ? `[${title}]` : title);
    }
    return levels.map((titles) => titles.join(' '));
  }

  panels() {
    return this.read(() =>
      deepAll('.panel:popover-open').map((panel) => panel.getBoundingClientRect().toJSON()),
    );
  }

  async pointAt(title) {
    const { x, y, height } = await this.row(title);
    return [x + 40, y + height / 2];
  }

  async hover(title) {
    await this.mouse.move(...(await this.pointAt(title)));
  }

  async clickOn(selector) {
    await this.page.click(selector);
    await this.settled();
  }
}

export function useMenus() {
  const { openPage } = useBrowser();
  async function openBlank(prepare) {
    const { page } = await openPage(undefined, async (fresh) => {
      await fresh.setViewport({ width: 800, height: 600 });
      await provideDeepAll(fresh);
      await prepare?.(fresh);
    });
    return new MenuPage(page);
  }

  /** The page has a button before and after the menu, whose trigger has the focus. */
  async function openMenu(items, attributes = {}, prepare) {
    const view = await openBlank(prepare);
    await view.run(
      (entries, given) => {
        $('main').innerHTML =
          '<button id="before">Before</button> <form></form> <button id="after">After</button>';
        $('form').style.display = 'inline';
        window.list = addWidget('myriad-menu', given, $('form'));
        list.innerHTML = '<button id="trigger" slot="trigger">Open</button>';
        if (entries) list.items = entries;
        trigger.focus();
      },
      items,
      attributes,
    );
    return view;
  }

  return { openBlank, openMenu };
}

export const NESTED = [
  'Cut',
  {
    title: 'Share',
    children: ['Mail', { title: 'Chat', children: ['Team', 'Friend'] }, 'Print', 'Fax'],
  },
  'Paste',
  { title: 'Sort', children: ['Name', 'Date'] },
];
