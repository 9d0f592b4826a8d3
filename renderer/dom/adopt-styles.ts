import type { ReactiveElement } from 'lit';
import { windowOf } from './owner.ts';

/**
 * Gives an element its styles again after a move to another document, which drops adopted sheets.
 * Lit 3.3 makes each sheet once, for its own document. Remove this once Lit follows such a move.
 */
export function adoptStylesAgain(element: ReactiveElement): void {
  const { shadowRoot, ownerDocument } = element;
  if (!ownerDocument.defaultView || !shadowRoot?.adoptedStyleSheets) return;
  const styles: unknown[] = Reflect.get(element.constructor, 'elementStyles');
  const sheet = new (windowOf(element).CSSStyleSheet)();
  sheet.replaceSync(styles.join(''));
  shadowRoot.adoptedStyleSheets = [sheet];
}
