import { define } from '../dom/define.ts';
import { MyriadList } from '../widgets/list/myriad-list.ts';

define('myriad-list', MyriadList);

export { MyriadList };
export * from '../widgets/shared-exports.ts';
