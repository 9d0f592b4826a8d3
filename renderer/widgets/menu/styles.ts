import { css } from 'lit';

export const menuStyles = css`
  /* The trigger is the page's, and keeps the page's text. */
  :host {
    color: inherit;
    font: inherit;
  }

  :host([inactive]) ::slotted([slot='trigger']),
  :host(:disabled) ::slotted([slot='trigger']) {
    opacity: 0.6;
  }

  :host([inline]) {
    max-width: 100%;
  }

  .panel.inline {
    position: static;
    min-width: 100%;
    max-width: 100%;
    box-shadow: none;
    opacity: 1;
  }

  .panel.inline .scroller {
    overscroll-behavior: auto;
  }

  /* A submenu's search box has the focus from the start, but takes no room until it is typed in. */
  .submenu .search:has(:placeholder-shown) {
    position: absolute;
    opacity: 0;
    pointer-events: none;
  }
`;
