import { css, type CSSResultGroup, html, LitElement, nothing, type TemplateResult } from 'lit';
import { searchRow } from '../search-row.ts';
import { listViewStyles } from '../theme/list-view-styles.ts';
import { searchBoxStyles } from '../theme/search-box-styles.ts';
import { tokens } from '../theme/tokens.ts';
import { SourceElement } from './source-element.ts';

const frameStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    min-width: 8em;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_background);
  }

  :host([hidden]) {
    display: none;
  }

  :host(:disabled) {
    opacity: 0.55;
  }

  :host(:not([searchable]):focus-within) {
    border-color: var(--_accent);
  }
`;

/**
 * An inline list, with a search box above it if it is `searchable`.
 *
 * @tag myriad-list
 */
export class MyriadList<T = unknown> extends SourceElement<T> {
  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };
  static override styles: CSSResultGroup = [tokens, frameStyles, searchBoxStyles, listViewStyles];

  protected override render(): TemplateResult {
    return html`${this.searchable ? searchRow(this.view.controls, this.words, this.input) : nothing}${this.view.nodes}`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-list': MyriadList;
  }
}
