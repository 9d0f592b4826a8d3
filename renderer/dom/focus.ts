/** A root's `activeElement`. happy-dom 21 throws if that is read while another shadow root has the focus. */
export function activeIn(root: Node): Element | null {
  const mayHaveFocus = !isShadowRoot(root) || activeIn(root.host.getRootNode()) === root.host;
  return (mayHaveFocus && Reflect.get(root, 'activeElement')) || null;
}

/** The focused element, inside any open shadow roots. */
export function focusedElement(root: Document | ShadowRoot): Element | null {
  const activeElement = activeIn(root);
  return (activeElement?.shadowRoot && focusedElement(activeElement.shadowRoot)) ?? activeElement;
}

/** The element that an event would bubble to next. */
export function parentOf({ assignedSlot, parentElement, parentNode }: Element): Element | null {
  return assignedSlot ?? parentElement ?? (isShadowRoot(parentNode) ? parentNode.host : null);
}

/** The dialog that holds an element, whether it is native or a library's. */
export function dialogAround(element: Element | null): Element | null {
  const isFound = !element || element.matches('dialog, [role=dialog], [role=alertdialog]');
  return isFound ? element : dialogAround(parentOf(element));
}

// `instanceof` would fail for a node in another frame.
export function isShadowRoot(node: Node | null): node is ShadowRoot {
  return node?.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node;
}

export function isElement(value: unknown): value is Element {
  return (
    typeof value === 'object' &&
    value !== null &&
    Reflect.get(value, 'nodeType') === Node.ELEMENT_NODE
  );
}

export function isEditor(element: Element | null): boolean {
  return Boolean(element && Reflect.get(element, 'isContentEditable'));
}

/** Lets a dialog's focus trap find a widget. Traps look for tab stops in the light DOM alone. */
export function showAsTabStop(host: HTMLElement): void {
  if (!host.hasAttribute('tabindex')) host.tabIndex = 0;
}

const BUTTON_TYPES = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;

/** Whether keys type into the element. Monaco takes its text through an `EditContext`. */
export function isField(element: Element): boolean {
  const property = (name: string): unknown => Reflect.get(element, name);
  if (isEditor(element) || property('editContext')) return true;
  const isControl = element.matches('input, textarea, select');
  return isControl && !property('readOnly') && !BUTTON_TYPES.test(String(property('type')));
}

/** Gives the focus back to an element, if it can still take it. */
export function refocus(element: Element | null | undefined): void {
  const focus: unknown = element?.isConnected && Reflect.get(element, 'focus');
  if (typeof focus === 'function') focus.call(element, { preventScroll: true });
}

/** Whether the focus is inside an element. Unlike `:focus-within`, this sees into a popover. */
export function holdsFocus(element: Element): boolean {
  const root = element.getRootNode();
  // A shadow root does not report the focus when a slotted element has it.
  const focused =
    (isShadowRoot(root) && focusedElement(root)) || focusedElement(element.ownerDocument);
  for (let at = focused; at; at = parentOf(at)) if (at === element) return true;
  return false;
}
