import { define } from './elements/define.ts';
import { MyriadActionButton } from './elements/myriad-action-button.ts';
import { MyriadMenubar } from './elements/myriad-menubar.ts';
import { MyriadToolbar } from './elements/myriad-toolbar.ts';

define('myriad-action-button', MyriadActionButton);
define('myriad-toolbar', MyriadToolbar);
define('myriad-menubar', MyriadMenubar);

export { MyriadActionButton, MyriadMenubar, MyriadToolbar };
export type { GroupChoice } from '../engine/actions/group-choice.ts';
export type { Orientation } from './elements/myriad-toolbar.ts';
export * from './shared-exports.ts';
