import { html, nothing, type TemplateResult } from 'lit';
import { crossIcon, keepFocus } from '../../list/search-row.ts';
import type { Strings } from '../../theme/strings.ts';
import type { FilledSlots } from './filled-slots.ts';

export interface PanelProps {
  name: string;
  heading: string | undefined;
  subtitle: string | undefined;
  list: unknown;
  slots: FilledSlots;
  strings: Strings;
  close: () => void;
  /** `bulk` and `apply` each add a pair of buttons to the footer when they are given. */
  bulk: { selectAll: () => void; clear: () => void } | undefined;
  apply: (() => void) | undefined;
}

function button(part: string, text: string, act: () => void): TemplateResult {
  return html`<button
    type="button"
    class="button ${part}"
    part=${part}
    @mousedown=${keepFocus}
    @click=${act}
  >
    ${text}
  </button>`;
}

/** Renders a select's panel around its list. A sheet always has a header, which holds its close button. */
export function panelContent(props: PanelProps): TemplateResult {
  const { name, heading, subtitle, list, slots, strings, close, bulk, apply } = props;
  const hasSubtitle = Boolean(subtitle) || slots.has('subtitle');
  return html`
    <div class="header ${heading || hasSubtitle ? '' : 'spare'}" part="header">
      <div>
        <div class="heading" part="heading" role="heading" aria-level="2">${heading || name}</div>
        <div id="subtitle" part="subtitle" ?hidden=${!hasSubtitle}>
          <slot name="subtitle">${subtitle}</slot>
        </div>
      </div>
      <button
        type="button"
        class="cross"
        part="close"
        tabindex="-1"
        aria-label=${strings.close}
        @click=${close}
      >
        ${crossIcon}
      </button>
    </div>
    <div class="extra" ?hidden=${!slots.has('header')}><slot name="header"></slot></div>
    ${list}
    <div class="footer" part="footer" ?hidden=${!slots.has('footer') && !bulk && !apply}>
      ${bulk ? [button('select-all', strings.selectAll, bulk.selectAll), button('clear-all', strings.clear, bulk.clear)] : nothing}
      <slot name="footer"></slot>
      ${apply ? [button('cancel', strings.cancel, close), button('apply', strings.apply, apply)] : nothing}
    </div>
  `;
}
