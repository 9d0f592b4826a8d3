import './menu.ts';
import { define } from '../dom/define.ts';
import { MyriadActionButton } from '../widgets/bars/myriad-action-button.ts';
import { MyriadMenubar } from '../widgets/bars/myriad-menubar.ts';
import { MyriadToolbar } from '../widgets/bars/myriad-toolbar.ts';

define('myriad-action-button', MyriadActionButton);
define('myriad-toolbar', MyriadToolbar);
define('myriad-menubar', MyriadMenubar);

export { MyriadActionButton, MyriadMenubar, MyriadToolbar };
export type { GroupChoice } from '../../engine/actions/group-choice.ts';
export type { Orientation } from '../widgets/bars/myriad-toolbar.ts';
export * from '../widgets/shared-exports.ts';
