import type { SelectionMode } from '../engine/list/selection.ts';
import type { RendererChoice } from './canvas/surface.ts';
import type { DrawItem, FormatItem } from './row-content.ts';
import { DEFAULT_STRINGS, type Strings } from './strings.ts';

/** How a widget wants its list shown. */
export interface ViewOptions {
  label: string;
  placeholder: string;
  isSearchable: boolean;
  isDisabled: boolean;
  isRequired: boolean;
  isBlockLayout: boolean;
  mode: SelectionMode;
  renderer: RendererChoice;
  strings: Strings;
  formatItem: FormatItem | undefined;
  drawItem: DrawItem | undefined;
}

export const DEFAULT_VIEW_OPTIONS: ViewOptions = {
  label: '',
  placeholder: '',
  isSearchable: false,
  isDisabled: false,
  isRequired: false,
  isBlockLayout: false,
  mode: 'none',
  renderer: 'auto',
  strings: DEFAULT_STRINGS,
  formatItem: undefined,
  drawItem: undefined,
};
