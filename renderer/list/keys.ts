import { isImeKey } from '../../engine/keymap/ime.ts';
import type { Move } from '../../engine/list/navigation.ts';
import { holdsMod } from '../dom/platform.ts';

export type KeyIntent =
  | { type: 'move'; move: Move; extendsSelection: boolean }
  | { type: 'jump'; character: string }
  | { type: 'activate' | 'pick' | 'selectRange' | 'selectAll' | 'clearQuery' }
  /** The key edits the query or moves the caret, so the user is back in the search box. */
  | { type: 'editQuery' };

export interface KeyContext {
  /** The search box, if that is where the key was pressed. */
  input: HTMLInputElement | undefined;
  /** Whether the last key moved through the rows, and not through the query. */
  isBrowsing: boolean;
  isJumping: boolean;
  /** Whether the search box is a form's field, whose text keeps Home and End. */
  isField: boolean;
  isMultiple: boolean;
  /** Whether Space in the search box is meant for the active row. */
  picksOnSpace: boolean;
}

const MOVES = new Map<string, Move>([
  ['ArrowDown', 'next'],
  ['ArrowUp', 'previous'],
  ['PageDown', 'pageDown'],
  ['PageUp', 'pageUp'],
  ['Home', 'first'],
  ['End', 'last'],
]);

const EDITING_KEYS = new Set(['ArrowLeft', 'ArrowRight', 'Backspace', 'Delete', 'Home', 'End']);

/** Home and End go to the search box first, and to the rows once the caret has nowhere to go. */
function movesCaret({ key }: KeyboardEvent, { input, isBrowsing }: KeyContext): boolean {
  if (!input || isBrowsing || (key !== 'Home' && key !== 'End')) return false;
  const edge = key === 'Home' ? 0 : input.value.length;
  return input.selectionStart !== edge || input.selectionEnd !== edge;
}

function selectsAllRows(
  event: KeyboardEvent,
  { input, isBrowsing, isMultiple }: KeyContext,
): boolean {
  const isLatin = /^[a-z]$/i.test(event.key);
  const isA = isLatin ? event.key.toLowerCase() === 'a' : event.code === 'KeyA';
  if (!isA || !holdsMod(event) || event.altKey || event.shiftKey || !isMultiple) return false;
  return (
    !input ||
    isBrowsing ||
    (input.selectionStart === 0 && input.selectionEnd === input.value.length)
  );
}

export function typesCharacter(event: KeyboardEvent): boolean {
  const isShortcut =
    (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
  return Array.from(event.key).length === 1 && !isShortcut;
}

export function intentOf(event: KeyboardEvent, context: KeyContext): KeyIntent | undefined {
  if (isImeKey(event) || event.defaultPrevented) return undefined;
  const { key, shiftKey } = event;
  const { input, isMultiple } = context;
  const move = context.isField && (key === 'Home' || key === 'End') ? undefined : MOVES.get(key);
  if (move && !event.altKey && (holdsMod(event) || !movesCaret(event, context))) {
    return { type: 'move', move, extendsSelection: shiftKey };
  }
  if (key === 'Enter') return { type: shiftKey && isMultiple ? 'selectRange' : 'activate' };
  if (selectsAllRows(event, context)) return { type: 'selectAll' };
  if (input) {
    if (key === ' ' && context.picksOnSpace) return { type: 'pick' };
    if (key === 'Escape' && input.value !== '') return { type: 'clearQuery' };
    return EDITING_KEYS.has(key) ? { type: 'editQuery' } : undefined;
  }
  if (key === ' ' && !context.isJumping) {
    return { type: shiftKey && isMultiple ? 'selectRange' : 'pick' };
  }
  return typesCharacter(event) ? { type: 'jump', character: key } : undefined;
}
