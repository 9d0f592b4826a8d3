import {
  css,
  type CSSResultGroup,
  html,
  nothing,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { LiveAction } from '../../../engine/actions/action.ts';
import { isDisabled, type Registered } from '../../../engine/actions/registered.ts';
import type { ScopeChain } from '../../../engine/actions/scope-chain.ts';
import { focusedElement, holdsFocus, isElement, refocus, showAsTabStop } from '../../dom/focus.ts';
import { setAttributes } from '../../dom/nodes.ts';
import { notePointer } from '../../dom/pointer.ts';
import { tokens } from '../../theme/tokens.ts';
import type { MyriadMenu } from '../menu/myriad-menu.ts';
import { BarElement } from './bar-element.ts';
import { rovingTarget } from './roving.ts';
import { barStyles } from './styles.ts';

const styles = css`
  :host {
    display: block;
  }

  .bar {
    flex-wrap: wrap;
  }

  button {
    padding-inline: 0.7em;
  }
`;

function isMenu(element: unknown): element is MyriadMenu {
  return isElement(element) && element.localName === 'myriad-menu';
}

/**
 * A bar with a menu for each subgroup of a group. Its actions apply to whatever had the focus before the bar.
 *
 * @tag myriad-menubar
 * @csspart button
 */
export class MyriadMenubar extends BarElement {
  static override styles: CSSResultGroup = [tokens, barStyles, styles];

  #focusedOutside: Element | null = null;
  #connection: AbortController | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    this.ownerDocument.addEventListener('focusin', () => this.#noteFocus(), {
      capture: true,
      signal: this.#connection.signal,
    });
    this.#noteFocus();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#focusedOutside = null;
  }

  /** @internal */
  protected override get chain(): ScopeChain | undefined {
    return this.actions?.chainAt(this.#from);
  }

  protected override render(): TemplateResult {
    const members = this.members().filter((member) => member !== undefined);
    return html`
      <div
        class="bar"
        role="menubar"
        aria-label=${this.label || nothing}
        @keydown=${(event: KeyboardEvent) => this.#handleKey(event)}
        @pointermove=${(event: PointerEvent) => this.#handleMove(event)}
        @focusin=${(event: Event) => this.#rove(this.#itemOf(event))}
        @beforetoggle=${{ handleEvent: (event: ToggleEvent) => this.#prepare(event), capture: true }}
      >
        ${repeat(
          members,
          ({ definition }) => definition.id,
          (member) => this.#renderMember(member),
        )}
        <slot @slotchange=${() => this.requestUpdate()}></slot>
      </div>
    `;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.adoptChildren(Array.from(this.children).filter(isMenu), this.#from);
    this.#rove(this.tabStop);
  }

  /**
   * The element where actions are looked up: `target`, or else the last focus outside the bar. The
   * bar itself is used if its groups cannot be seen from there.
   */
  get #from(): Element {
    const outside = this.#focusedOutside?.isConnected ? this.#focusedOutside : undefined;
    const seesBar =
      outside &&
      (this.group === undefined || this.members(this.actions?.chainAt(outside)).length > 0);
    return this.target ?? (seesBar ? outside : this);
  }

  get #items(): HTMLElement[] {
    const controls = [
      ...this.renderRoot.querySelectorAll<HTMLElement>('.bar > :not(slot)'),
      ...Array.from(this.children).filter(isMenu),
    ];
    return controls.flatMap((control) => (isMenu(control) ? (control.trigger ?? []) : control));
  }

  get #openMenu(): MyriadMenu | undefined {
    return this.#items
      .map(({ parentElement }) => parentElement)
      .filter(isMenu)
      .find(({ open }) => open);
  }

  #renderMember(member: Registered): TemplateResult {
    const { id, title } = member.definition;
    const disabled = isDisabled(member);
    if (member.children) {
      return html`
        <myriad-menu
          .actions=${this.actions}
          .group=${id}
          .listedIn=${this.group}
          .target=${this.#from}
          ?disabled=${disabled}
        >
          <button slot="trigger" type="button" part="button" aria-disabled=${disabled || nothing}>
            ${title}
          </button>
        </myriad-menu>
      `;
    }
    const perform = (event: Event): void => {
      const chain = this.chain?.including(this.group);
      const found = chain?.find(id);
      if (chain && found) void new LiveAction(found, chain).perform({ event });
    };
    return html`<button
      type="button"
      part="button"
      aria-disabled=${disabled || nothing}
      @click=${perform}
    >
      ${title}
    </button>`;
  }

  #noteFocus(): void {
    if (holdsFocus(this)) return;
    this.#focusedOutside = focusedElement(this.ownerDocument);
    this.requestUpdate();
  }

  /** A menu that is opened with the mouse gives the focus back to the page, and not to the bar. */
  #prepare({ target, newState }: ToggleEvent): void {
    if (isMenu(target) && newState === 'open') {
      target.returnsToTrigger = holdsFocus(this);
    }
  }

  #itemOf(event: Event): HTMLElement | undefined {
    const path = event.composedPath();
    return this.#items.find((item) =>
      path.includes(isMenu(item.parentElement) ? item.parentElement : item),
    );
  }

  #rove(wanted: HTMLElement | undefined): void {
    const items = this.#items;
    this.tabStop = [wanted, this.tabStop, items[0]].find((item) => item && items.includes(item));
    if (this.tabStop) showAsTabStop(this);
    for (const item of items) {
      setAttributes(item, { role: 'menuitem', tabindex: item === this.tabStop ? 0 : -1 });
    }
  }

  #moveTo(item: HTMLElement): void {
    const open = this.#openMenu;
    open?.hide();
    if (open?.open) return;
    const menu =
      open && isMenu(item.parentElement) && !item.parentElement.disabled
        ? item.parentElement
        : undefined;
    if (!menu || holdsFocus(this)) item.focus();
    menu?.show();
  }

  #handleMove(event: PointerEvent): void {
    const item = this.#itemOf(event);
    const open = this.#openMenu;
    const isOtherMenu =
      open &&
      isMenu(item?.parentElement) &&
      item.parentElement !== open &&
      !item.parentElement.disabled;
    if (item && isOtherMenu && event.pointerType !== 'touch' && notePointer(event)) {
      this.#moveTo(item);
    }
  }

  #handleKey(event: KeyboardEvent): void {
    const [origin] = event.composedPath();
    const movesCaret = isElement(origin) && origin.matches('input:not(:placeholder-shown)');
    if (event.defaultPrevented || movesCaret) return;
    const [items, from] = [this.#items, this.#itemOf(event)];
    const isOnBar = !this.#openMenu;
    if (isOnBar && event.key === 'Escape') return refocus(this.#focusedOutside);
    const at = from ? items.indexOf(from) : 0;
    const isLetter = isOnBar && /^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey;
    const next = isLetter
      ? [...items.slice(at + 1), ...items].find((item) =>
          item.textContent?.trim().toLowerCase().startsWith(event.key.toLowerCase()),
        )
      : rovingTarget(items, from, event, this);
    if (!next) return;
    event.preventDefault();
    this.#moveTo(next);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-menubar': MyriadMenubar;
  }
}
