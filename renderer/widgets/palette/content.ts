import { html, nothing, type TemplateResult } from 'lit';
import type { Route } from '../../../engine/palette/route.ts';
import type { Controls } from '../../list/controls.ts';
import { searchIcon } from '../../list/search-row.ts';
import type { Strings } from '../../theme/strings.ts';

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
