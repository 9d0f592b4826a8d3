import { setGroupOpener } from '../actions/action-system.ts';
import { openGroupPopup } from '../widgets/menu/group-popup.ts';

setGroupOpener(openGroupPopup);

export * from './combobox.ts';
export * from './keymap-editor.ts';
export * from './list.ts';
export * from './menu.ts';
export * from './palette.ts';
export * from './select.ts';
export * from './toolbar.ts';

export type {
  Action,
  ActionContext,
  ActionDefinition,
  MenuPresentation,
} from '../../engine/actions/types.ts';
export { readKeymap } from '../../engine/index.ts';
export type {
  Binding,
  KeymapFile,
  KeymapLayer,
  KeymapProblem,
  ReadKeymapOptions,
} from '../../engine/index.ts';
export type { ShortcutLabels } from '../../engine/keymap/labels.ts';
export type { Platform } from '../../engine/keymap/stroke.ts';
export { ActionSystem } from '../actions/action-system.ts';
export type { ActionScope, ActionSystemOptions, ScopeOptions } from '../actions/action-system.ts';
export type { Conflict, LayeredBinding } from '../actions/keymap.ts';
export type { RecordOptions } from '../actions/recorder.ts';
