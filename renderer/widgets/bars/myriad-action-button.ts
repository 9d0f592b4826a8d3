import {
  css,
  type CSSResultGroup,
  html,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { guard } from 'lit/directives/guard.js';
import { LiveAction } from '../../../engine/actions/action.ts';
import type { Action } from '../../../engine/actions/types.ts';
import { readFlag } from '../../dom/flags.ts';
import { showAsTabStop } from '../../dom/focus.ts';
import { Tooltip, tooltipStyles } from '../../popup/tooltip.ts';
import { iconNode } from '../../rows/icon-node.ts';
import { tokens } from '../../theme/tokens.ts';
import { ActionsElement } from './actions-element.ts';
import { barStyles } from './styles.ts';

const styles = css`
  :host {
    display: inline-flex;
  }
`;

/**
 * A button for an action, or nothing if the action is absent. A group opens as a menu.
 *
 * @tag myriad-action-button
 * @csspart button
 * @csspart tooltip
 */
export class MyriadActionButton extends ActionsElement {
  static override styles: CSSResultGroup = [tokens, barStyles, tooltipStyles, styles];
  static override properties: PropertyDeclarations = {
    action: {},
    showTitle: { type: Boolean, converter: readFlag, attribute: 'show-title' },
    isTabStop: { state: true },
  };

  /** The action's id. */
  declare action: string | undefined;
  /** Whether the title is shown beside an icon. Without an icon it always is. */
  declare showTitle: boolean | undefined;
  /** @internal Whether Tab reaches this button. A toolbar has only one tab stop. */
  declare isTabStop: boolean;

  readonly #tooltip = new Tooltip(this, () => this.button);

  constructor() {
    super();
    this.showTitle = false;
    this.isTabStop = true;
  }

  /** @internal The inner button, or null while the action is absent. */
  get button(): HTMLButtonElement | null {
    return this.renderRoot?.querySelector('button') ?? null;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#tooltip.hide();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { chain } = this;
    const found = this.action ? chain?.find(this.action) : undefined;
    if (!found || !chain) return nothing;
    const action = new LiveAction(found, chain);
    const opensMenu =
      found.action.children !== undefined && !found.action.definition.actionPerformed;
    const button = this.#renderButton(action, opensMenu);
    this.#tooltip.element.textContent = action.shortcut
      ? `${action.title} (${action.shortcut})`
      : action.title;
    const menu = (): TemplateResult => html`
      <myriad-menu
        searchable
        .returnsToTrigger=${false}
        .actions=${this.actions}
        .group=${action.id}
        .listedIn=${this.listedIn}
        .target=${this.target ?? this}
        ?disabled=${action.isDisabled}
        >${button}</myriad-menu
      >
    `;
    return html`${opensMenu ? menu() : button}${this.#tooltip.element}`;
  }

  override focus(options?: FocusOptions): void {
    if (!this.hasUpdated && this.isConnected) this.performUpdate();
    super.focus(options);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.button) this.#tooltip.hide();
    else if (!this.closest('myriad-toolbar, [role=toolbar]')) showAsTabStop(this);
  }

  #renderButton(action: Action, opensMenu: boolean): TemplateResult {
    const { icon, title, isChecked, shortcuts } = action;
    const keys = shortcuts.flatMap((key) => this.actions?.label(key).aria ?? []).join(' ');
    // The focus stays where it is, since the action applies to the focused element.
    const keepFocus = (event: Event): void => {
      if (!opensMenu) event.preventDefault();
    };
    return html`
      <button
        type="button"
        part="button"
        slot=${opensMenu ? 'trigger' : nothing}
        tabindex=${this.isTabStop ? 0 : -1}
        aria-label=${title}
        aria-keyshortcuts=${keys || nothing}
        aria-pressed=${opensMenu ? nothing : (isChecked ?? nothing)}
        aria-disabled=${action.isDisabled || nothing}
        @mousedown=${keepFocus}
        @click=${(event: Event) => opensMenu || action.perform({ event })}
      >
        ${guard([icon], () => icon && iconNode(icon))}${this.showTitle || !icon ? title : nothing}
      </button>
    `;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-action-button': MyriadActionButton;
  }
}
