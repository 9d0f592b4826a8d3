import { html, type TemplateResult } from 'lit';
import type { Strings } from '../theme/strings.ts';

/** These paths are on a grid of 16. */
export const LENS = 'M11.6 7a4.6 4.6 0 1 1-9.2 0a4.6 4.6 0 1 1 9.2 0m-1.1 3.5 3.5 3.5';
export const CROSS = 'm4.5 4.5 7 7m0-7-7 7';

function iconOf(path: string): TemplateResult {
  return html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;
}

export const searchIcon = iconOf(LENS);
export const crossIcon = iconOf(CROSS);

/** A `mousedown` listener that keeps a button from taking the focus. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}

/** The search box, with a button that clears it. Escape does that for the keyboard. */
export function searchRow(
  searchBox: HTMLInputElement,
  strings: Strings,
  clear: () => void,
): TemplateResult {
  return html`
    <div class="search" part="search">
      ${searchIcon}${searchBox}
      <button
        type="button"
        class="clear"
        tabindex="-1"
        aria-label=${strings.clearSearch}
        @mousedown=${keepFocus}
        @click=${clear}
      >
        ${crossIcon}
      </button>
    </div>
  `;
}
