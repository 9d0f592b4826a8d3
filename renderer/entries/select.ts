import { define } from '../dom/define.ts';
import { MyriadSelect } from '../widgets/select/myriad-select.ts';

define('myriad-select', MyriadSelect);

export { MyriadSelect };
export { CREATE_ID, type CreateItem } from '../../engine/select/creation.ts';
export type { Alignment, Side, Size } from '../popup/placement.ts';
export * from '../widgets/shared-exports.ts';
