import { css } from 'lit';

export const comboboxStyles = css`
  .control {
    cursor: text;
  }

  .control:focus-within {
    border-color: var(--_accent);
    outline: 1px solid var(--_accent);
  }

  .control input {
    flex: 1 1 4em;
    width: 0;
    min-height: 24px;
    padding: 0;
    border: 0;
    outline: none;
    background: none;
    color: var(--_text);
    caret-color: var(--_accent);
    font: inherit;
    text-overflow: ellipsis;
  }

  input::placeholder {
    color: var(--_muted);
    opacity: 1;
  }

  slot[name='trailing'] {
    cursor: default;
  }

  .chip:focus-within {
    outline-color: var(--_accent);
    background: var(--_active-background);
  }

  .chip .cross:focus-visible {
    outline: none;
  }

  /* Free text that has no suggestions is no fault. The panel stays, since it holds the announcements. */
  .panel.quiet {
    opacity: 0;
    pointer-events: none;
  }

  /* Below 16 pixels, iOS zooms in on a field that takes the focus. */
  @media (pointer: coarse) {
    .control input {
      font-size: max(16px, 1em);
    }
  }
`;
