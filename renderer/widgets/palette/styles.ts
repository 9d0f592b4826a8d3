import { css } from 'lit';
import { popupReset } from '../../popup/reset.ts';

export const paletteStyles = css`
  :host {
    display: contents;
  }

  dialog {
    --_top: var(--myriad-palette-top, min(12dvh, 6em));
    flex-direction: column;
    box-sizing: border-box;
    width: var(--myriad-palette-width, 48em);
    max-width: calc(100% - 16px);
    max-height: calc(100% - var(--_top) - 8px);
    margin: var(--_top) auto auto;
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
    box-shadow: var(--_shadow);
    color: inherit;
    ${popupReset}
  }

  .scroller {
    overscroll-behavior: contain;
  }

  dialog[open] {
    display: flex;
  }

  dialog::backdrop {
    background: var(--myriad-backdrop, light-dark(#1f23281a, #0000004d));
  }

  nav {
    display: flex;
    flex: 0 1 auto;
    gap: 0.3em;
    align-items: center;
    min-width: 0;
    max-width: 60%;
  }

  nav button,
  nav [aria-current] {
    min-width: 2em;
    padding: 0.2em 0.55em;
    overflow: hidden;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) * 0.6);
    background: var(--_idle-background);
    color: var(--_muted);
    font: inherit;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  nav button:hover,
  nav [aria-current] {
    color: var(--_text);
  }

  nav [aria-current] {
    background: var(--_active-background);
    color: var(--_active-text);
  }

  .step {
    display: flex;
    flex: none;
    gap: 0.3em;
    align-items: center;
    min-height: var(--_row-height);
    padding: 4px calc(4px + var(--_row-padding)) 0;
    font-weight: 600;
  }

  .step button {
    display: grid;
    flex: none;
    place-content: center;
    width: var(--_row-height);
    height: var(--_row-height);
    margin-inline-start: -0.45em;
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) * 0.6);
    background: none;
    color: inherit;
    font: inherit;
  }

  .step button:hover {
    background: var(--_idle-background);
  }

  .step svg:dir(rtl) {
    scale: -1 1;
  }

  .search.prompt {
    border: 0;
  }

  #refusal:not(:empty) {
    padding: 0.5em calc(4px + var(--_row-padding));
    border-top: 1px solid var(--_danger);
    background: color-mix(in srgb, var(--_danger) 10%, var(--_background));
  }

  .mode {
    flex: none;
    font-size: 0.92em;
  }
`;
