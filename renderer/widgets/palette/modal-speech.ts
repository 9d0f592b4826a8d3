import { nameOf } from '../../dom/accessible-name.ts';
import { focusedElement, isField } from '../../dom/focus.ts';
import { isFirefox } from '../../dom/owner.ts';
import { Timer } from '../../dom/timer.ts';
import { Announcer, QUIET_MS } from '../../list/announcer.ts';
import type { List } from '../../list/list.ts';

/**
 * Firefox 153 rebuilds its accessibility tree as a modal dialog opens or closes. Orca 43 then reads no field that has
 * got the focus, and may keep the keys for its own commands. Remove this class once either is mended.
 */
export class ModalSpeech {
  readonly #announcer = new Announcer();
  readonly #list: List;
  readonly #timer = new Timer(this.#announcer.element);

  constructor(list: List) {
    this.#list = list;
    list.view.controls.searchBox.addEventListener('keydown', () => this.#timer.cancel(), true);
  }

  /** A live region for the words on closing. It goes outside the dialog. */
  get region(): Element | undefined {
    return this.#isNeeded ? this.#announcer.element : undefined;
  }

  /** Naming the active row is a move that Orca does notice. The field is then announced in words. */
  opened(): void {
    if (!this.#isNeeded) return;
    const { input, view } = this.#list;
    const { announcer, searchBox } = view.controls;
    input.nameActiveRow(true);
    announcer.postpone();
    this.#timer.start(QUIET_MS, () =>
      announcer.say(`${view.options.label}, ${searchBox.placeholder}`),
    );
  }

  closed(): void {
    if (!this.#isNeeded) return;
    const { ownerDocument } = this.#announcer.element;
    const focused = focusedElement(ownerDocument);
    this.#announcer.say('');
    this.#timer.start(QUIET_MS, () => {
      if (!focused || focused !== focusedElement(ownerDocument) || !isField(focused)) return;
      this.#announcer.say(nameOf(focused, Reflect.get(focused, 'labels') ?? []));
    });
  }

  get #isNeeded(): boolean {
    return isFirefox(this.#announcer.element);
  }
}
