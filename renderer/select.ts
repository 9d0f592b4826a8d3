import { define } from './elements/define.ts';
import { MyriadSelect } from './elements/myriad-select.ts';

define('myriad-select', MyriadSelect);

export { MyriadSelect };
export { CREATE_ID, type CreateItem } from './elements/creating-element.ts';
export type { Alignment, Side, Size } from './overlay/placing.ts';
export * from './shared-exports.ts';
