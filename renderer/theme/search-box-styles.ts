import { css } from 'lit';

export const searchBoxStyles = css`
  .search {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.6em;
    padding-inline: calc(4px + 0.6em);
    border-bottom: 1px solid var(--_border);
    color: var(--_muted);
  }

  svg {
    flex: none;
    width: 1.23em;
    height: 1.23em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.3;
    stroke-linecap: round;
  }

  .search > input {
    flex: 1;
    min-width: 0;
    height: calc(var(--_row-height) + 0.8em);
    padding: 0;
    border: 0;
    outline: none;
    background: none;
    color: var(--_text);
    caret-color: var(--_accent);
    font: inherit;
  }

  .search > input::placeholder {
    color: var(--_muted);
    opacity: 1;
  }

  .clear {
    display: grid;
    flex: none;
    place-content: center;
    width: var(--_row-height);
    height: var(--_row-height);
    margin-inline-end: -0.6em;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_muted);
    font: inherit;
  }

  .clear:hover {
    color: var(--_text);
  }

  :is(:placeholder-shown, :disabled) ~ .clear {
    display: none;
  }

  .search:focus-within > svg {
    color: var(--_accent);
  }

  /* Shows only for a search that takes long enough to be wondered about. */
  .search:has(~ .searching)::after {
    content: '';
    position: absolute;
    inset: auto auto -1px 0;
    width: 25%;
    height: 2px;
    background: var(--_accent);
    opacity: 0;
    animation: sweep 1s 250ms ease-in-out infinite;
  }

  @keyframes sweep {
    from {
      opacity: 1;
      translate: -100%;
    }
    to {
      opacity: 1;
      translate: 400%;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    .search:has(~ .searching)::after {
      width: 100%;
      translate: none !important;
    }
  }
`;
