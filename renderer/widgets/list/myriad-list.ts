import { type CSSResultGroup, LitElement, type TemplateResult } from 'lit';
import type { Id } from '../../../engine/items/types.ts';
import { ListController } from '../../controllers/list.ts';
import { describeLike } from '../../dom/accessible-name.ts';
import { showAsTabStop } from '../../dom/focus.ts';
import { styleOf } from '../../dom/owner.ts';
import { searchBoxStyles } from '../../list/styles/search-box.ts';
import { listViewStyles } from '../../list/styles/view.ts';
import { claimEscape } from '../../popup/escape.ts';
import { tokens } from '../../theme/tokens.ts';
import { ListElement } from '../list-element.ts';
import { frameStyles } from './styles.ts';

/**
 * An inline list, with a search box above it if it is `searchable`.
 *
 * @tag myriad-list
 */
export class MyriadList<T = unknown, I extends Id = string> extends ListElement<T, I> {
  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };
  static override styles: CSSResultGroup = [tokens, frameStyles, searchBoxStyles, listViewStyles];

  /** @internal */
  protected readonly listController: ListController = new ListController(this);

  constructor() {
    super();
    const { view, input } = this.listController.list;
    const { searchBox } = view.controls;
    view.onRestyled = () => this.#keepFrame();
    searchBox.addEventListener('focus', () => {
      const focus = new AbortController();
      searchBox.addEventListener('blur', () => focus.abort(), { once: true });
      claimEscape(
        this,
        focus.signal,
        () => input.clearQuery(),
        () => searchBox.value !== '',
      );
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    showAsTabStop(this);
  }

  protected override render(): TemplateResult {
    const { list, viewOptions } = this.listController;
    return list.template(viewOptions);
  }

  protected override updated(): void {
    describeLike(this, this.listController.list.view.focusTarget);
  }

  /** A reset such as Tailwind's gives every element a solid border of no width, and overrules `:host`. */
  #keepFrame(): void {
    const { borderStyle, borderWidth } = styleOf(this);
    if (borderStyle !== 'solid' || borderWidth !== '0px') return;
    this.listController.form.internals.states.add('reset');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'myriad-list': MyriadList;
  }
}
