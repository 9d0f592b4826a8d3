import { define } from '../dom/define.ts';
import { MyriadPalette } from '../widgets/palette/myriad-palette.ts';

define('myriad-palette', MyriadPalette);

export { MyriadPalette };
export type { PaletteMode } from '../../engine/palette/modes.ts';
export { type AskOptions, BACK, type PickOptions } from '../../engine/palette/steps.ts';
export * from '../widgets/shared-exports.ts';
