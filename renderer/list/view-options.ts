import type { Platform } from '../../engine/keymap/stroke.ts';
import type { ItemRow } from '../../engine/list/rows.ts';
import type { SelectionMode } from '../../engine/list/selection.ts';
import type { Check } from '../../engine/menu/checks.ts';
import { detectPlatform } from '../dom/platform.ts';
import type { DrawItem, FormatItem } from '../rows/content.ts';
import { type Strings, stringsFor } from '../theme/strings.ts';

export const RENDERER_CHOICES = ['auto', 'webgl', 'canvas'] as const;
export type RendererChoice = (typeof RENDERER_CHOICES)[number];
export type RendererInUse = 'webgl' | 'canvas' | 'dom';

/** How a widget wants its list shown. */
export interface ViewOptions {
  label: string;
  placeholder: string;
  isSearchable: boolean;
  isDisabled: boolean;
  isRequired: boolean;
  isBlockLayout: boolean;
  isPopup: boolean;
  isMenu: boolean;
  /** Whether the list is as wide as its content. */
  fitsWidth: boolean;
  showsDividers: boolean;
  /** Takes the place of the selection and of `checked` in saying which rows have a check mark. */
  checkOf: ((row: ItemRow) => Check | undefined) | undefined;
  /** Whether an item with children is marked as leading somewhere. */
  showsChildren: boolean;
  /** Whose manner shortcuts are shown in. */
  platform: Platform;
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
  isPopup: false,
  isMenu: false,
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
};
