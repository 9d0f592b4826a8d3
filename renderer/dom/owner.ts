// The one place that says which document and window a node is in. A widget can be moved into a
// frame or another window, so the rest of the renderer asks here and never reads those globals.

/** Returns a node's document, or ours for a template's clone, which has no window until it is inserted. */
export function documentOf(node: Node | null | undefined): Document {
  const own = node?.ownerDocument;
  return own?.defaultView ? own : homeDocument();
}

export function windowOf(node: Node | null | undefined): Window & typeof globalThis {
  return documentOf(node).defaultView ?? window;
}

export function isInFrame(node: Node): boolean {
  const view = windowOf(node);
  return view.parent !== view;
}

export function isFirefox(node: Node): boolean {
  return 'mozInnerScreenX' in windowOf(node);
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

/** Whether the DOM computes layout. It does not on a server or in jsdom. */
export function hasLayout(): boolean {
  return typeof ResizeObserver !== 'undefined' && typeof Path2D !== 'undefined';
}
