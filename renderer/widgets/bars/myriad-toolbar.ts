import {
  css,
  type CSSResultGroup,
  html,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Registered } from '../../../engine/actions/registered.ts';
import { isElement, showAsTabStop } from '../../dom/focus.ts';
import { hasLayout, isRtl, windowOf } from '../../dom/owner.ts';
import { checkStrings, type Strings, stringsFor } from '../../theme/strings.ts';
import { tokens } from '../../theme/tokens.ts';
import type { MyriadMenu } from '../menu/myriad-menu.ts';
import { BarElement } from './bar-element.ts';
import { MyriadActionButton } from './myriad-action-button.ts';
import { rovingTarget } from './roving.ts';
import { barStyles } from './styles.ts';

export type Orientation = 'horizontal' | 'vertical';

/** No screen has room for more buttons than this. The rest of a group goes straight to the menu. */
const MOST_BUTTONS = 150;

const styles = css`
  :host {
    display: block;
    min-width: var(--_row-height);
  }

  .bar {
    height: 100%;
    overflow: clip;
  }

  [aria-orientation='vertical'] {
    flex-direction: column;
  }

  myriad-action-button {
    flex: none;
  }

  hr,
  ::slotted(hr) {
    flex: none;
    align-self: stretch;
    margin: 4px;
    border: solid var(--_border);
    border-width: 1px 0 0 1px;
  }

  svg {
    width: 1.23em;
    fill: currentColor;
  }
`;

function isButton(control: Element): control is MyriadActionButton {
  return control instanceof MyriadActionButton;
}

/**
 * A row of action buttons with one tab stop. Buttons that do not fit go into a menu at the end.
 *
 * @tag myriad-toolbar
 * @csspart button
 * @csspart tooltip
 * @csspart more - The button that opens the actions that do not fit.
 */
export class MyriadToolbar extends BarElement {
  static override styles: CSSResultGroup = [tokens, barStyles, styles];
  static override properties: PropertyDeclarations = {
    orientation: {},
    strings: { attribute: false },
  };

  declare orientation: Orientation | undefined;

  #strings: Partial<Strings> = {};
  #observer: ResizeObserver | undefined;
  #unrendered: string[] = [];

  get strings(): Partial<Strings> {
    return this.#strings;
  }

  set strings(strings: Partial<Strings> | undefined) {
    checkStrings(strings ?? {});
    this.#strings = strings ?? {};
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!hasLayout()) return;
    // Arranging waits for the next frame, since hiding buttons may itself resize the toolbar.
    const view = windowOf(this);
    this.#observer = new view.ResizeObserver(() =>
      view.requestAnimationFrame(() => this.#arrange()),
    );
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    await this.#buttonsRendered();
    return isComplete;
  }

  protected override render(): TemplateResult {
    const members = this.members();
    const target = this.target ?? this;
    const control = (member: Registered | undefined): TemplateResult =>
      member
        ? html`<myriad-action-button
            exportparts="button, tooltip"
            .actions=${this.actions}
            .target=${target}
            .listedIn=${this.group}
            action=${member.definition.id}
          ></myriad-action-button>`
        : html`<hr aria-orientation=${this.#isVertical ? 'horizontal' : 'vertical'} />`;
    this.#unrendered = members
      .slice(MOST_BUTTONS)
      .map((member) => member?.definition.id ?? 'divider');
    return html`
      <div
        class="bar"
        role="toolbar"
        aria-label=${this.label || nothing}
        aria-orientation=${this.#isVertical ? 'vertical' : 'horizontal'}
        @keydown=${{ handleEvent: (event: KeyboardEvent) => this.#handleKey(event), capture: true }}
        @focusin=${(event: Event) => this.#rove(this.#stopOf(event))}
      >
        ${repeat(members.slice(0, MOST_BUTTONS), (member, at) => member?.definition.id ?? at, control)}
        <slot @slotchange=${() => this.requestUpdate()}></slot>
        <myriad-menu
          data-overflow
          .listedIn=${this.group}
          align="end"
          .actions=${this.actions}
          .target=${target}
          .strings=${this.strings}
        >
          <button
            slot="trigger"
            type="button"
            part="more"
            aria-label=${stringsFor(this, this.strings).more}
          >
            <svg viewBox="0 0 16 16" aria-hidden="true">
              <circle cx="3" cy="8" r="1.2" />
              <circle cx="8" cy="8" r="1.2" />
              <circle cx="13" cy="8" r="1.2" />
            </svg>
          </button>
        </myriad-menu>
      </div>
    `;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.adoptChildren(Array.from(this.children).filter(isButton), this.target);
    void this.#buttonsRendered().then(() => this.#arrange());
  }

  get #isVertical(): boolean {
    return this.orientation === 'vertical';
  }

  get #menu(): MyriadMenu | null {
    return this.renderRoot.querySelector('myriad-menu');
  }

  /** Buttons and dividers, in order. */
  get #controls(): Element[] {
    const own = this.renderRoot.querySelectorAll('myriad-action-button, hr');
    return [...own, ...this.children].filter((control) =>
      isButton(control) ? control.button : control.localName === 'hr',
    );
  }

  get #stops(): HTMLElement[] {
    const more = this.#menu?.hasAttribute('data-overflow') ? undefined : this.#menu?.trigger;
    const buttons = this.#controls
      .filter(isButton)
      .filter((button) => !button.hasAttribute('data-overflow'));
    return more ? [...buttons, more] : buttons;
  }

  async #buttonsRendered(): Promise<void> {
    const buttons = [
      ...this.renderRoot.querySelectorAll('myriad-action-button'),
      ...this.children,
    ].filter(isButton);
    await Promise.all(buttons.map((button) => button.updateComplete));
  }

  #arrange(): void {
    const menu = this.#menu;
    if (!menu) return;
    const controls = this.#controls;
    for (const control of [...controls, menu]) control.removeAttribute('data-overflow');
    const cut = this.#countFitting(controls, menu);
    const overflow = controls.slice(cut);
    const ids = [
      ...overflow.map((control) => (isButton(control) ? (control.action ?? '') : 'divider')),
      ...this.#unrendered,
    ];
    for (const control of overflow) control.setAttribute('data-overflow', '');
    menu.toggleAttribute('data-overflow', ids.length === 0);
    if (JSON.stringify(menu.group) !== JSON.stringify(ids)) menu.group = ids;
    this.#rove(this.tabStop);
  }

  #countFitting(controls: readonly Element[], menu: Element): number {
    const [bar, more] = [menu.parentElement ?? this, menu].map((element) =>
      element.getBoundingClientRect(),
    );
    const startsRight = isRtl(this);
    const reachOf = (control: Element): number => {
      const { left, right, bottom } = control.getBoundingClientRect();
      if (this.#isVertical) return bottom - bar.top;
      return startsRight ? bar.right - left : right - bar.left;
    };
    const [room, moreSize] = this.#isVertical ? [bar.height, more.height] : [bar.width, more.width];
    const reaches = controls.map(reachOf);
    if (this.#unrendered.length === 0 && (reaches.at(-1) ?? 0) <= room + 0.5) {
      return controls.length;
    }
    // No divider is left dangling before the menu's button.
    return (
      controls.findLastIndex(
        (control, at) => isButton(control) && reaches[at] + moreSize + 2 <= room,
      ) + 1
    );
  }

  #stopOf(event: Event): HTMLElement | undefined {
    const path = event.composedPath();
    return this.#stops.find((stop) => path.includes(stop));
  }

  #rove(wanted: HTMLElement | undefined): void {
    const stops = this.#stops;
    this.tabStop = [wanted, this.tabStop, stops[0]].find((stop) => stop && stops.includes(stop));
    if (this.tabStop) showAsTabStop(this);
    for (const stop of stops) {
      if (isButton(stop)) stop.isTabStop = stop === this.tabStop;
      else stop.tabIndex = stop === this.tabStop ? 0 : -1;
    }
  }

  #handleKey(event: KeyboardEvent): void {
    // Keys pressed in a menu that one of the buttons has opened are ignored.
    const [origin] = event.composedPath();
    if (!isElement(origin) || origin.localName !== 'button') return;
    const next = rovingTarget(this.#stops, this.#stopOf(event), event, this, this.#isVertical);
    if (!next) return;
    event.preventDefault();
    next.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-toolbar': MyriadToolbar;
  }
}
