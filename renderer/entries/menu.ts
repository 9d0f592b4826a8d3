import { define } from '../dom/define.ts';
import { MyriadMenu } from '../widgets/menu/myriad-menu.ts';

define('myriad-menu', MyriadMenu);

export { MyriadMenu };
export type { GroupChoice } from '../../engine/actions/group-choice.ts';
export type { Submission } from '../../engine/items/types.ts';
export type { InitialFocus } from '../widgets/menu/myriad-menu.ts';
export type { SubmenuBehavior } from '../widgets/menu/menu-input.ts';
export type { Alignment, Side, Size } from '../popup/placement.ts';
export * from '../widgets/shared-exports.ts';
