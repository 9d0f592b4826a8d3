import { ListPage, useBrowser } from './list-page.js';

/** A select in a form. In the page it is the global `list`. */
export class SelectPage extends ListPage {
  isOpen() {
    return this.read(() => list.open);
  }

  /** The box of one of the element's parts, if it is on screen. */
  boxOf(part) {
    return this.read((name) => {
      const shown = [...list.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
      return shown
        .find((node) => node.checkVisibility())
        ?.getBoundingClientRect()
        .toJSON();
    }, part);
  }

  /** What a part says on screen, with what is slotted into it. */
  textOf(part) {
    return this.read((name) => {
      const textIn = (node) => {
        if (node.nodeType === Node.TEXT_NODE) return node.data;
        if (node.nodeType !== Node.ELEMENT_NODE || node.hidden) return '';
        const slotted = node.assignedNodes?.() ?? [];
        return [...(slotted.length > 0 ? slotted : node.childNodes)].map(textIn).join(' ');
      };
      return [...list.shadowRoot.querySelectorAll(`[part~="${name}"]`)]
        .filter((node) => node.checkVisibility())
        .map((node) => textIn(node).replace(/\s+/g, ' ').trim())
        .join('|');
    }, part);
  }

  async clickPart(part) {
    const { x, y, width, height } = await this.boxOf(part);
    await this.mouse.click(x + width / 2, y + height / 2);
    await this.settled();
  }

  sent() {
    return this.read(() => decodeURIComponent(new URLSearchParams(new FormData($('form')))));
  }

  /** The `input` and `change` events since this was last asked. */
  changes() {
    return this.read(() => window.changes.splice(0).join(' '));
  }

  announced() {
    return this.read(() => list.shadowRoot.querySelector('[role=status]').textContent);
  }

  async errors() {
    return (await this.events('error')).map(({ message }) => message);
  }
}

export function useSelects() {
  const { openPage } = useBrowser();
  /** `content` is the items, or the children's markup. The trigger has the focus. */
  async function openSelect(content, attributes = {}, tag = 'myriad-select') {
    const { page } = await openPage(undefined, (fresh) =>
      fresh.setViewport({ width: 1000, height: 600 }),
    );
    const view = new SelectPage(page);
    await view.run(
      async (entries, given, name) => {
        $('main').innerHTML =
          '<form><fieldset><label for="it">Thing</label> </fieldset></form><button id="after">After</button>';
        window.list = addWidget(name, { id: 'it', name: 'thing', ...given }, $('fieldset'));
        window.changes = [];
        for (const type of ['input', 'change']) {
          $('form').addEventListener(type, () => changes.push(type));
        }
        if (typeof entries === 'string') list.innerHTML = entries;
        else if (entries) list.items = entries;
        await list.updateComplete;
        list.focus();
      },
      content,
      attributes,
      tag,
    );
    return view;
  }
  return { openSelect, openPage };
}
