import { css, type CSSResultGroup } from 'lit';
import { searchBoxStyles } from '../../list/styles/search-box.ts';
import { listViewStyles } from '../../list/styles/view.ts';
import { panelStyles } from '../../popup/styles.ts';
import { iconStyles } from '../../rows/icon-node.ts';
import { tokens } from '../../theme/tokens.ts';

const styles = css`
  :host {
    max-width: 100%;
    vertical-align: middle;
  }

  .control {
    position: relative;
    display: flex;
    gap: 0.45em;
    align-items: center;
    box-sizing: border-box;
    /* The control fills the element, whose default width this sets. */
    width: 16em;
    min-width: 100%;
    max-width: 100%;
    min-height: calc(var(--_row-height) + 0.3em);
    padding: 2px 0.6em;
    border: 1px solid
      var(--myriad-control-border, var(--_mixed-faint, light-dark(#858d99, #6f737a)));
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--_background);
    color: var(--_muted);
    cursor: default;
    user-select: none;
    -webkit-user-select: none;
  }

  .control:hover {
    border-color: var(--_muted);
  }

  .control:has(.trigger:is(:focus-visible, [aria-expanded='true'])) {
    border-color: var(--_accent);
    outline: 1px solid var(--_accent);
  }

  .control:has([aria-invalid]) {
    --_accent: var(--_danger);
    border-color: var(--_danger);
    background: color-mix(in srgb, var(--_danger) 6%, var(--_background));
  }

  .control:has(:disabled) {
    opacity: 0.55;
    pointer-events: none;
  }

  .value {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 2px 4px;
    min-width: 0;
  }

  .trigger,
  .cross {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }

  button.trigger {
    position: relative;
    flex: 1;
    min-width: 0;
    outline: none;
    color: var(--_text);
    text-align: start;
  }

  /* An empty title covers the button, whose own title is a name and no tooltip. */
  .trigger > i {
    position: absolute;
    inset: 0;
  }

  /* The chips show the value. The invisible button speaks it and takes the focus. */
  .chip ~ .trigger {
    position: absolute;
    inset: 0;
    width: 100%;
    opacity: 0;
  }

  button.trigger,
  .chip > span:not(.icon) {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    unicode-bidi: isolate;
  }

  .placeholder {
    color: var(--_muted);
  }

  .chip {
    display: flex;
    align-items: center;
    max-width: calc(100% - 0.7em);
    min-height: 24px;
    padding-inline-start: 0.55em;
    border-radius: calc(var(--_radius) * 0.5);
    outline: 1px solid transparent;
    background: var(--_idle-background);
    color: var(--_text);
  }

  .chip > .icon {
    margin-inline-end: 0.35em;
  }

  .avatar {
    border-radius: 50%;
  }

  .chip > span:last-child {
    padding-inline-end: 0.55em;
  }

  .cross {
    position: relative;
    z-index: 1;
    display: grid;
    flex: none;
    place-content: center;
    width: max(24px, 1.8em);
    height: max(24px, 1.8em);
    color: var(--_muted);
  }

  .cross:hover {
    color: var(--_text);
  }

  :where(.panel)[data-size='auto'] {
    --_list-height: var(--myriad-list-height, 24em);
    min-width: min(max(var(--_reference-width, 0px), 16em), var(--_room-width, 100vw));
  }

  .header,
  .extra,
  .footer {
    display: flex;
    flex: none;
    gap: 0.5em;
    padding: 0.6em calc(4px + var(--_row-padding));
  }

  .header,
  .extra {
    contain: inline-size;
    padding-bottom: 0;
  }

  .header {
    justify-content: space-between;
    padding-inline-end: 6px;
  }

  :not(.sheet) > .header.spare {
    display: none;
  }

  .header .heading {
    padding-block: 0.25em;
    font-weight: 600;
  }

  #subtitle {
    color: var(--_muted);
  }

  .footer {
    flex-wrap: wrap;
    align-items: center;
    border-top: 1px solid var(--_border);
  }

  .cancel {
    margin-inline-start: auto;
  }

  .button.apply {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_background);
    outline-offset: 1px;
  }

  .panel.sheet {
    --_width: var(--_room-width);
    --_list-height: 60dvh;
    min-width: 0;
    padding-bottom: env(safe-area-inset-bottom);
    border-width: 1px 0 0;
    border-radius: calc(var(--_radius) * 1.5) calc(var(--_radius) * 1.5) 0 0;
  }

  /* A searchable sheet has a fixed height, or the search box would move with every key. */
  .sheet:has(> .search) {
    height: 75dvh;
  }

  /* Below 16 pixels, iOS zooms in on a field that takes the focus. */
  .sheet .search > input {
    font-size: max(16px, 1em);
  }

  .sheet::backdrop {
    background: var(--myriad-backdrop, light-dark(#1f232840, #00000080));
  }

  /* A popover's backdrop lets taps through to the page. */
  .sheet::before {
    content: '';
    position: fixed;
    inset: 0;
    z-index: -1;
  }

  @media (pointer: coarse) {
    .header .cross,
    .control > .cross {
      width: 36px;
      height: 36px;
    }
  }
`;

export const pickerStyles: CSSResultGroup = [
  tokens,
  searchBoxStyles,
  listViewStyles,
  panelStyles,
  iconStyles,
  styles,
];
