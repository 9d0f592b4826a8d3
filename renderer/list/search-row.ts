import { html, type TemplateResult } from 'lit';
import type { Strings } from '../theme/strings.ts';

export const searchIcon = html`
  <svg viewBox="0 0 16 16" aria-hidden="true">
    <circle cx="7" cy="7" r="4.6" />
    <path d="m10.5 10.5 3.5 3.5" />
  </svg>
`;

export const crossIcon = html`<svg viewBox="0 0 16 16" aria-hidden="true">
  <path d="m4.5 4.5 7 7m0-7-7 7" />
</svg>`;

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
