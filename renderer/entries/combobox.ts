import { define } from '../dom/define.ts';
import { MyriadCombobox } from '../widgets/combobox/myriad-combobox.ts';

define('myriad-combobox', MyriadCombobox);

export { MyriadCombobox };
export { CREATE_ID, type CreateItem } from '../../engine/select/creation.ts';
export type { Alignment, Side, Size } from '../popup/placement.ts';
export * from '../widgets/shared-exports.ts';
