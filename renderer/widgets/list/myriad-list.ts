import { type CSSResultGroup, LitElement, type TemplateResult } from 'lit';
import { ListController } from '../../controllers/list.ts';
import { searchBoxStyles } from '../../list/styles/search-box.ts';
import { listViewStyles } from '../../list/styles/view.ts';
import { tokens } from '../../theme/tokens.ts';
import { ListElement } from '../list-element.ts';
import { frameStyles } from './styles.ts';

/**
 * An inline list, with a search box above it if it is `searchable`.
 *
 * @tag myriad-list
 */
export class MyriadList<T = unknown> extends ListElement<T> {
  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };
  static override styles: CSSResultGroup = [tokens, frameStyles, searchBoxStyles, listViewStyles];

  /** @internal */
  protected readonly listController: ListController = new ListController(this);

  protected override render(): TemplateResult {
    const { list, viewOptions } = this.listController;
    return list.template(viewOptions);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-list': MyriadList;
  }
}
