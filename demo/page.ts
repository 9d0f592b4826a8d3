export function find<T extends Element>(selector: string, type: new () => T): T {
  const element = document.querySelector(selector);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${selector}`);
}

export function create<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function show(id: string, text: string): void {
  find(`#${id}`, HTMLElement).textContent = text;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Hands over the files that are dropped on the page or chosen in the picker. */
export function onFiles(picker: HTMLInputElement, take: (files: File[]) => void): void {
  picker.addEventListener('change', () => {
    take(Array.from(picker.files ?? []));
    // Clearing the picker lets the user pick the same file again after fixing it.
    picker.value = '';
  });
  const listen = (type: 'dragover' | 'drop'): void =>
    addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        event.stopPropagation();
        if (type === 'drop') take(Array.from(event.dataTransfer.files));
      },
      // Capturing gets the file before an editor on the page can take it.
      { capture: true },
    );
  listen('dragover');
  listen('drop');
}
