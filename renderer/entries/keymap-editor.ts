import { define } from '../dom/define.ts';
import { MyriadKeymapEditor } from '../widgets/keymap-editor/myriad-keymap-editor.ts';
import { MyriadList } from '../widgets/list/myriad-list.ts';

define('myriad-list', MyriadList);
define('myriad-keymap-editor', MyriadKeymapEditor);

export { MyriadKeymapEditor };
export type { KeymapEditorStrings } from '../widgets/keymap-editor/strings.ts';
export * from '../widgets/shared-exports.ts';
