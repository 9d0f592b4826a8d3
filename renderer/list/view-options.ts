import { detectPlatform } from '../dom/platform.ts';
import type { RendererChoice } from '../pixi/surface.ts';
import type { RowOptions } from '../rows/row-pipeline.ts';
import { stringsFor } from '../theme/strings.ts';

/** How a widget wants its list shown. */
export interface ViewOptions extends RowOptions {
  label: string;
  placeholder: string;
  isSearchable: boolean;
  isDisabled: boolean;
  isRequired: boolean;
  isBusy: boolean;
  isPopup: boolean;
  isMenu: boolean;
  /** Whether the search box is a form's field, and stays when the rows are closed. */
  isField: boolean;
  /** Whether the list is as wide as its content. */
  fitsWidth: boolean;
  renderer: RendererChoice;
}

export const DEFAULT_VIEW_OPTIONS: ViewOptions = {
  label: '',
  placeholder: '',
  isSearchable: false,
  isDisabled: false,
  isRequired: false,
  isBusy: false,
  descriptionLayout: 'inline',
  isPopup: false,
  isMenu: false,
  isField: false,
  fitsWidth: false,
  showsDividers: false,
  checkOf: undefined,
  showsChildren: false,
  platform: detectPlatform(),
  mode: 'none',
  renderer: 'auto',
  strings: stringsFor(null),
  formatItem: undefined,
  drawItem: undefined,
  renderItem: undefined,
};
