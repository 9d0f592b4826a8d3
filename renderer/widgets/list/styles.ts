import { css } from 'lit';

export const frameStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    min-width: 8em;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
  }

  :host([hidden]) {
    display: none;
  }

  :host(:disabled) {
    opacity: 0.55;
  }

  :host(:not([searchable]):focus-within) {
    border-color: var(--_accent);
  }
`;
