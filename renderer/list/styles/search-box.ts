import { css } from 'lit';

export const searchBoxStyles = css`
  .search {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--_row-gap);
    padding-inline: calc(4px + var(--_row-padding));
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
    margin-inline-end: calc(-1 * var(--_row-padding));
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

  .busy::after,
  .search:has(~ .waiting)::after {
    content: '';
    position: absolute;
    inset: auto auto -1px 0;
    width: 25%;
    height: 2px;
    background: var(--_accent);
    animation: sweep 1s ease-in-out infinite;
  }

  .busy::after {
    top: 0;
  }

  @keyframes sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 400%;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    .busy::after,
    .search:has(~ .waiting)::after {
      width: 100%;
      animation: none;
    }
  }
`;
