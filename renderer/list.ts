import { define } from './elements/define.ts';
import { MyriadList } from './elements/myriad-list.ts';

define('myriad-list', MyriadList);

export { MyriadList };
export * from './shared-exports.ts';
