import { css } from 'lit';

export const frameStyles = css`
  :host {
    --_frame: var(--_border);
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    min-width: 8em;
    overflow: hidden;
    border: 1px solid var(--_frame);
    border-radius: var(--_radius);
    background: var(--_background);
  }

  :host([hidden]) {
    display: none;
  }

  :host(:disabled) {
    opacity: 0.55;
  }

  :host(:is(:not([searchable]), [searchable='false']):focus-within) {
    --_frame: var(--_accent);
  }

  :host(:state(reset)) {
    border-width: 1px !important;
    border-color: var(--_frame) !important;
  }
`;
