// The pieces from which a select and a combobox build their closed control.
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Item } from '../../../engine/items/types.ts';
import { crossIcon, keepFocus } from '../../list/search-row.ts';
import { iconNode } from '../../rows/icon-node.ts';
import type { Chip } from './picker.ts';

export const chevronIcon = html`<svg viewBox="0 0 16 16" aria-hidden="true">
  <path d="m4.5 6.5 3.5 3.5 3.5-3.5" />
</svg>`;

export function iconOf(item: Item | undefined): unknown {
  const icon = item?.icon || item?.avatar;
  return guard([icon], () => {
    if (!icon) return nothing;
    const node = iconNode(icon);
    node.setAttribute('part', 'icon');
    node.classList.toggle('avatar', !item?.icon);
    return node;
  });
}

export function crossButton(part: string, label: string, act: () => void): TemplateResult {
  const handleClick = (event: Event): void => {
    // Without this, the control would take the click as a request to open the panel.
    event.preventDefault();
    act();
  };
  return html`<button
    type="button"
    class="cross"
    part=${part}
    tabindex="-1"
    aria-label=${label}
    @mousedown=${keepFocus}
    @click=${handleClick}
  >
    ${crossIcon}
  </button>`;
}

/** A chip with no button cannot be removed. */
export function chipOf(chip: Chip, button: TemplateResult | undefined): TemplateResult {
  return html`<span class="chip" part="chip"
    >${iconOf(chip)}<span aria-hidden="true">${chip.title}</span>${button ?? nothing}</span
  >`;
}
