import { html, nothing, type TemplateResult } from 'lit';
import type { Route } from '../../../engine/palette/route.ts';
import type { StepOptions } from '../../../engine/palette/steps.ts';
import type { Controls } from '../../list/controls.ts';
import { searchIcon } from '../../list/search-row.ts';
import type { Strings } from '../../theme/strings.ts';
import type { Prompt } from './prompt.ts';

type LeaveTo = (depth: number) => void;

function breadcrumb({ mode, crumbs }: Route, strings: Strings, leaveTo: LeaveTo): TemplateResult {
  const titles = [mode?.label || strings.top, ...crumbs.map((trail) => trail.join(' › '))];
  const crumb = (title: string, depth: number): TemplateResult =>
    depth === crumbs.length
      ? html`<span aria-current="page">${title}</span>`
      : html`<button type="button" @click=${() => leaveTo(depth)}>${title}</button
          ><span aria-hidden="true">›</span>`;
  return html`<nav part="breadcrumb" aria-label=${strings.breadcrumb}>${titles.map(crumb)}</nav>`;
}

const backIcon = html`<svg viewBox="0 0 16 16" aria-hidden="true">
  <path d="M13 8H3m4-4L3 8l4 4" />
</svg>`;

/** A step's title and its Back button, if it has either. */
export function stepHeader(
  { title, back }: StepOptions,
  strings: Strings,
  goBack: () => void,
): unknown {
  const button = html`<button type="button" part="back" aria-label=${strings.back} @click=${goBack}>
    ${backIcon}
  </button>`;
  const heading = html`<span part="heading" role="heading" aria-level="2">${title}</span>`;
  return title || back
    ? html`<div class="step" part="header">
        ${back ? button : nothing}${title ? heading : nothing}
      </div>`
    : nothing;
}

export function promptContent({ input, message }: Prompt): TemplateResult {
  return html`<div class="search prompt" part="search">${input}</div>
    ${message}`;
}

/** What a palette's dialog holds: the search box with the pages entered or the mode, the rows and the footer. */
export function paletteContent(
  route: Route,
  { searchBox, nodes }: Controls,
  strings: Strings,
  leaveTo: LeaveTo,
): TemplateResult {
  const isAtTop = route.crumbs.length === 0;
  const modeLabel = isAtTop && route.mode?.label;
  return html`
    <div class="search" part="search">
      ${searchIcon}${isAtTop ? nothing : breadcrumb(route, strings, leaveTo)}${searchBox}
      ${modeLabel ? html`<span class="mode" part="mode">${modeLabel}</span>` : nothing}
    </div>
    ${nodes}<slot name="footer"></slot>
  `;
}
