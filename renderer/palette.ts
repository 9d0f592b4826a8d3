import { define } from './elements/define.ts';
import { MyriadPalette } from './elements/myriad-palette.ts';

define('myriad-palette', MyriadPalette);

export { MyriadPalette };
export type { PaletteMode } from '../engine/palette/modes.ts';
export * from './shared-exports.ts';
