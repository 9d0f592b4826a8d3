import { define } from './elements/define.ts';
import { MyriadMenu } from './elements/myriad-menu.ts';

define('myriad-menu', MyriadMenu);

export { MyriadMenu };
export type { GroupChoice } from '../engine/actions/group-choice.ts';
export type { Submission } from '../engine/items/types.ts';
export type { InitialFocus } from './elements/myriad-menu.ts';
export type { SubmenuBehavior } from './menu/menu-input.ts';
export type { Alignment, Side, Size } from './overlay/placing.ts';
export * from './shared-exports.ts';
