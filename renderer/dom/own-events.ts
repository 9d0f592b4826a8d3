// A page cannot tell our search box from any other element, since a shadow root hides it, and takes a
// popup for part of whatever holds its trigger. So input that is ours ends at the widget's element.
import { typed } from '../../engine/typed.ts';
import { dialogAround, isElement } from './focus.ts';

const POPUP = '.panel:not(.inline), dialog';
const LINK = 'a[href]';
const PRESSES = ['pointerdown', 'mousedown', 'touchstart'];
const RELEASES = ['pointerup', 'mouseup', 'touchend'];
const CLICKS = ['click', 'auxclick', 'dblclick', 'contextmenu'];
const EDITS = [
  'beforeinput',
  'cut',
  'copy',
  'paste',
  'compositionstart',
  'compositionupdate',
  'compositionend',
];

/** Returns the widget's own elements that an event has passed, or none if it came from slotted content. */
function ownPathOf(event: Event, host: Element): Element[] {
  const path = event.composedPath();
  const inside = path.slice(0, path.indexOf(host)).filter(isElement);
  return inside.some(({ parentNode }) => parentNode === host) ? [] : inside;
}

function passes(path: readonly Element[], selector: string): boolean {
  return path.some((element) => element.matches(selector));
}

function isOwnKey(event: KeyboardEvent, [origin, ...path]: readonly Element[]): boolean {
  const { key, ctrlKey, metaKey, altKey, defaultPrevented } = event;
  // Autofill sends key events that have no key.
  if (typeof key !== 'string') return false;
  // A dialog's focus trap sees one element, and would take Tab between a panel's buttons for leaving it.
  if (key === 'Tab') return passes(path, '#panel, dialog');
  if (!origin || ((ctrlKey || metaKey || altKey) && !event.getModifierState('AltGraph'))) {
    return false;
  }
  const isCharacter = Array.from(key).length === 1;
  if (origin.localName !== 'input') {
    return isCharacter && (defaultPrevented || origin.matches('[role=combobox]'));
  }
  const movesCaret = /^Arrow(Left|Right)$/.test(key) && Reflect.get(origin, 'value') !== '';
  return isCharacter || movesCaret || key === 'Backspace' || key === 'Delete';
}

/** Keeps a widget's own input from acting on the page around it. Listeners on the element still hear it. */
export function keepOwnEvents(host: HTMLElement): void {
  const stopIf = (types: string[], test: (path: Element[], event: Event) => boolean): void => {
    const listener = (event: Event): void => {
      if (test(ownPathOf(event, host), event)) event.stopPropagation();
    };
    for (const type of types) host.addEventListener(type, listener, { passive: true });
  };
  let wasPressedInPopup = false;
  stopIf(PRESSES, (path, { type }) => {
    wasPressedInPopup = passes(path, POPUP);
    // Radix notes a press inside its dialog on the way down, and has to see it again on the way up.
    return wasPressedInPopup && !(type === 'pointerdown' && dialogAround(host));
  });
  // Whoever saw a button go down must see it come up.
  stopIf(RELEASES, (path) => wasPressedInPopup && passes(path, POPUP));
  // A router has to hear the click on a link.
  stopIf(CLICKS, (path) => passes(path, POPUP) && !passes(path, LINK));
  stopIf(EDITS, ([origin]) => origin?.localName === 'input');
  stopIf(['keydown', 'keypress'], (path, event) => isOwnKey(typed(event), path));
  // A link, label or summary around the widget would otherwise act on its clicks.
  host.addEventListener('click', (event) => {
    const path = ownPathOf(event, host);
    const isOwn = path.length > 0 || event.composedPath()[0] === host;
    if (isOwn && !passes(path, LINK)) event.preventDefault();
  });
}
