import { css } from 'lit';
import { iconStyles } from '../../rows/icon-node.ts';

export const barStyles = css`
  :host([hidden]),
  [data-overflow],
  ::slotted([data-overflow]) {
    display: none !important;
  }

  button {
    display: inline-flex;
    flex: none;
    gap: 0.45em;
    align-items: center;
    justify-content: center;
    box-sizing: border-box;
    min-width: var(--_row-height);
    height: var(--_row-height);
    padding: 0 0.45em;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) * 0.6);
    background: none;
    color: var(--_text);
    font: var(--_font);
    white-space: nowrap;
  }

  button:hover,
  button[aria-expanded='true'] {
    background: color-mix(in srgb, var(--_text) 10%, transparent);
  }

  button[aria-pressed='true'] {
    background: var(--_active-background);
    color: var(--_active-text);
    forced-color-adjust: none;
  }

  button[aria-disabled='true'] {
    background: none;
    color: var(--_disabled);
  }

  button:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  ${iconStyles}

  .bar {
    display: flex;
    gap: 2px;
    align-items: center;
  }

  myriad-menu,
  ::slotted(*) {
    display: inline-flex;
    flex: none;
  }
`;
