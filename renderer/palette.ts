import { define } from './elements/define.ts';
import { MyriadPalette } from './elements/myriad-palette.ts';

define('myriad-palette', MyriadPalette);

export { MyriadPalette };
export type { ActionItem } from '../engine/actions/action-item.ts';
export type { PaletteMode } from '../engine/palette/modes.ts';
export type { Anchor } from './elements/popup-element.ts';
export * from './shared-exports.ts';
