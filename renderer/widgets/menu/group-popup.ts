import type { ActionContext } from '../../../engine/actions/types.ts';
import type { ActionSystem } from '../../actions/action-system.ts';
import { isElement, parentOf } from '../../dom/focus.ts';
import { create } from '../../dom/nodes.ts';
import { documentOf, windowOf } from '../../dom/owner.ts';
import { isMouseEvent } from '../../dom/pointer.ts';
import type { MyriadMenu } from './myriad-menu.ts';

/** Each action system has one popup, so that a large group is read only once. */
const popups = new WeakMap<ActionSystem, MyriadMenu>();

/** Everything outside a modal dialog is inert. */
function parentFor(element: Element | null): Element {
  for (let at = element; at; at = parentOf(at)) if (at.matches('dialog[open]')) return at;
  return documentOf(element).body;
}

function createPopup(actions: ActionSystem): MyriadMenu {
  const popup = Object.assign(create('myriad-menu'), { actions, searchable: true });
  popup.style.position = 'fixed';
  // The popup is removed after the activation that closed it has fired, unless that opened another group.
  popup.addEventListener('toggle', () => queueMicrotask(() => popup.open || popup.remove()));
  popups.set(actions, popup);
  return popup;
}

/** Lists a group's children in a speed-search popup: at what was clicked, or else in the middle of the window. */
export function openGroupPopup(
  actions: ActionSystem,
  { id, title }: { id: string; title: string },
  { element, event }: ActionContext,
): void {
  const popup = popups.get(actions) ?? createPopup(actions);
  const clicked = event?.type === 'click' ? (event.currentTarget ?? event.target) : undefined;
  const anchor = isElement(clicked) ? clicked : isMouseEvent(event) ? event : undefined;
  popup.hide();
  parentFor(element).append(popup);
  Object.assign(popup, {
    group: id,
    target: element,
    placeholder: title,
    align: anchor ? 'start' : 'center',
  });
  const { innerWidth, innerHeight } = windowOf(element);
  popup.show(anchor ?? { x: innerWidth / 2, y: innerHeight / 5 });
}
