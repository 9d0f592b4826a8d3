// The one place that says which document and window a node is in. A widget can be moved into a
// frame or another window, so the rest of the renderer asks here and never reads those globals.

/** A node that was cloned from a template has no window until it is inserted, and borrows ours. */
export function documentOf(node: Node | null | undefined): Document {
  const own = node?.ownerDocument;
  return own?.defaultView ? own : homeDocument();
}

export function windowOf(node: Node | null | undefined): Window & typeof globalThis {
  return documentOf(node).defaultView ?? window;
}

/** The document that loaded the package. Nodes are made in it, and adopted wherever they are put. */
export function homeDocument(): Document {
  return document;
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return windowOf(element).getComputedStyle(element);
}

export function isRtl(element: Element): boolean {
  return styleOf(element).direction === 'rtl';
}

/** False on a server, and in a DOM that lays nothing out, such as jsdom. */
export function hasLayout(): boolean {
  return typeof ResizeObserver !== 'undefined' && typeof Path2D !== 'undefined';
}
