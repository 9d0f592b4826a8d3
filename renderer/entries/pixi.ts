import { define } from '../dom/define.ts';
import { MyriadList } from '../widgets/list/myriad-list.ts';
import { MyriadMenu } from '../widgets/menu/myriad-menu.ts';

define('myriad-list', MyriadList);
define('myriad-menu', MyriadMenu);

export { MyriadList, MyriadMenu };
export { StageView, type StageViewOptions } from '../stage/stage-view.ts';
export type { StageTheme } from '../stage/theme.ts';
export * from '../widgets/shared-exports.ts';
