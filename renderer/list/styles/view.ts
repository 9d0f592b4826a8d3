import { css } from 'lit';
import { noticeStyles } from './notices.ts';

export const listViewStyles = css`
  ${noticeStyles}

  .view {
    position: relative;
    flex: 1 1 auto;
    min-height: 0;
    contain: size;
    contain-intrinsic-height: min(var(--_content-height, 0px), var(--_list-height));
    contain-intrinsic-width: var(--_content-width, 0px);
  }

  /* The scroller is out of flow, since container units are 0 in a flex item whose height comes from its content. */
  .scroller {
    position: absolute;
    inset: 0;
    container-type: size;
    overflow: hidden auto;
    overflow-anchor: none;
    scroll-behavior: auto;
    scrollbar-width: thin;
    scrollbar-color: color-mix(in srgb, var(--_muted) 45%, transparent) transparent;
    outline: none;
    cursor: default;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }

  .stage {
    position: sticky;
    top: 0;
    height: 100cqh;
    contain: strict;
    overflow: clip;
  }

  /* A canvas would space its text by these, but not in every browser, and not on WebGL. */
  .stage,
  .scratch {
    letter-spacing: normal;
    word-spacing: normal;
    text-transform: none;
    text-indent: 0;
  }

  .extent {
    min-height: 100cqh;
  }

  canvas,
  .mirror {
    position: absolute;
    top: 0;
    left: 0;
    width: 100%;
    height: 100%;
  }

  canvas.scaled {
    image-rendering: pixelated;
  }

  .painted .mirror {
    opacity: 0;
  }

  .row {
    position: absolute;
    inset-inline: 4px;
    display: flex;
    align-items: center;
    align-content: center;
    gap: 0 var(--_row-gap);
    padding-inline: var(--_indent, var(--_row-padding)) var(--_row-padding);
    border-radius: calc(var(--_radius) * 0.6);
    color: inherit;
    text-decoration: none;
    white-space: nowrap;
    cursor: inherit;
  }

  /* These rows are invisible, so they get the cheapest layout. */
  .painted .row {
    display: block;
    contain: strict;
  }

  .painted .detail:empty {
    display: none;
  }

  a.row[href] {
    cursor: pointer;
  }

  .row > span {
    overflow: hidden;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
  }

  .row .title {
    flex: 0 0 auto;
    max-width: 100%;
  }

  .row .detail {
    flex: 1 1 0;
    color: var(--_muted);
    font-size: 0.92em;
  }

  .row.tall {
    flex-wrap: wrap;
  }

  .row.tall .detail {
    flex-basis: 100%;
  }

  .row.wraps .detail {
    white-space: pre-line;
  }

  .row.hosted > span {
    opacity: 0;
  }

  .row.active {
    background: var(--_idle-background);
  }

  .focused .row.active {
    background: var(--_active-background);
    color: var(--_active-text);
    forced-color-adjust: none;
  }

  .row.checked::before {
    content: '✓' / '';
    position: absolute;
    inset-inline-start: 0.8em;
  }

  .row.danger {
    color: var(--_danger);
  }

  .row[aria-haspopup]::after {
    content: '›' / '';
  }

  .row[aria-disabled] {
    color: var(--_disabled);
  }

  .row.heading {
    padding-inline-start: var(--_row-padding);
    background: var(--_background);
    color: var(--_muted);
    font-weight: 600;
  }

  .row.divider {
    background: linear-gradient(var(--_border) 0 0) center / 100% 1px no-repeat;
  }

  /* A popup that has just closed is unseen, but still laid out. */
  .leaving {
    display: flex !important;
    position: fixed !important;
    inset: 0 auto auto 0 !important;
    min-width: 0 !important;
    max-width: 0 !important;
    border: 0 !important;
    opacity: 0 !important;
    pointer-events: none !important;
  }

  .probe,
  .scratch,
  .announcer {
    position: absolute;
    top: 0;
    width: 1px;
    height: 1px;
    contain: strict;
    clip-path: inset(50%);
    white-space: pre;
    pointer-events: none;
  }

  .probe,
  .scratch {
    visibility: hidden;
    forced-color-adjust: none;
  }

  .sample,
  .metrics {
    position: absolute;
  }

  .probe > span {
    transition: all 1ms allow-discrete;
  }

  .probe > .sample {
    transition: none;
  }

  .sample::before {
    content: 'Wavy fjord 0123';
  }

  .metrics {
    height: var(--_row-height);
    padding-block: var(--_row-padding) var(--_row-gap);
    border-radius: var(--_radius);
    /* This margin changes side with the direction, which has no transition of its own. */
    margin-inline-start: 1px;
  }
`;
