import { css, type CSSResultGroup, html, LitElement, nothing, type TemplateResult } from 'lit';
import { SourceElement } from '../../elements/source-element.ts';
import { searchRow } from '../../list/search-row.ts';
import { searchBoxStyles } from '../../list/styles/search-box.ts';
import { listViewStyles } from '../../list/styles/view.ts';
import { tokens } from '../../theme/tokens.ts';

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
