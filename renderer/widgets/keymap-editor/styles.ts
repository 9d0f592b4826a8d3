import { css } from 'lit';

export const editorStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: 0.6em;
    box-sizing: border-box;
    min-width: 0;
  }

  :host([hidden]) {
    display: none;
  }

  myriad-list {
    flex: 1 1000 auto;
    min-height: 8em;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    align-items: center;
  }

  [part='import'] {
    margin-inline-start: auto;
  }

  input {
    box-sizing: border-box;
    min-width: 0;
    min-height: var(--_row-height);
    padding: 0 0.6em;
    border: 1px solid var(--myriad-control-border, var(--_muted));
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--_background);
    color: var(--_text);
    font: inherit;
  }

  input::placeholder {
    color: var(--_muted);
    opacity: 1;
  }

  input:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  [part='keys'] {
    caret-color: transparent;
  }

  .recording {
    background: var(--_active-background);
    color: var(--_active-text);
  }

  .recording::placeholder {
    color: inherit;
  }

  .form {
    display: grid;
    min-height: 0;
    overflow: auto;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
    gap: 0.5em 0.8em;
    padding: 0.8em;
    border: 1px solid var(--_accent);
    border-radius: var(--_radius);
    background: var(--_background);
  }

  .form > :not(label) {
    grid-column: 1 / -1;
  }

  label {
    display: grid;
    gap: 0.2em;
  }

  p {
    margin: 0;
    color: var(--_muted);
    overflow-wrap: anywhere;
  }

  [role='status'] {
    flex: none;
    max-height: 6em;
    min-height: 1.4em;
    overflow: auto;
    white-space: pre-line;
  }

  .warning {
    color: var(--_danger);
  }

  .button.primary {
    border-color: var(--_accent);
    outline-offset: 1px;
    background: var(--_accent);
    color: var(--_background);
  }

  .button[aria-disabled] {
    opacity: 0.55;
  }

  .unseen {
    position: absolute;
    clip-path: inset(50%);
  }
`;
