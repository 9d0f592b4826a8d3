import { isElement } from '../dom/focus.ts';
import { styleOf } from '../dom/owner.ts';

function canScroll(element: Element, { deltaX, deltaY }: WheelEvent): boolean {
  const overflows =
    Math.abs(deltaX) > Math.abs(deltaY)
      ? element.scrollWidth > element.clientWidth
      : element.scrollHeight > element.clientHeight;
  return overflows && /auto|scroll/.test(styleOf(element).overflow);
}

/** Keeps scrolling in a popup from moving the page behind it, and a page's scroll lock from stopping it. */
export function containScrolling(popup: HTMLElement): void {
  const isInline = (): boolean => popup.classList.contains('inline');
  popup.addEventListener('touchmove', (event) => isInline() || event.stopPropagation(), {
    passive: true,
  });
  popup.addEventListener('wheel', (event) => {
    if (isInline()) return;
    event.stopPropagation();
    // With Control the wheel zooms. Where something can scroll, `overscroll-behavior` keeps the wheel there.
    if (event.ctrlKey || !event.cancelable) return;
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(popup)).filter(isElement);
    if (!inside.some((element) => canScroll(element, event))) event.preventDefault();
  });
}
