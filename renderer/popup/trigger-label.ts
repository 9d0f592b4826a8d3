import { setAttributes } from '../dom/nodes.ts';

function textNodeOf(trigger: Element): Node {
  const holder = trigger.querySelector('[data-label]') ?? trigger;
  const { ownerDocument } = trigger;
  const walker = ownerDocument.createTreeWalker(holder, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { nodeValue, parentElement } = walker.currentNode;
    if (nodeValue?.trim() && !parentElement?.closest('svg')) return walker.currentNode;
  }
  return holder.appendChild(ownerDocument.createTextNode(''));
}

/** Shows the choice on a host's trigger. It changes one text node, so icons and a framework's nodes stay. */
export class TriggerLabel {
  #borrowed: { trigger: Element; node: Node; text: string | null; name: string | null } | undefined;

  /** With no `text`, the trigger gets back what it had. */
  update(trigger: Element | undefined, text: string | undefined, spoken: string | undefined): void {
    if (this.#borrowed && (this.#borrowed.trigger !== trigger || text === undefined)) {
      this.#borrowed.node.nodeValue = this.#borrowed.text;
      setAttributes(this.#borrowed.trigger, { 'aria-label': this.#borrowed.name ?? undefined });
      this.#borrowed = undefined;
    }
    if (!trigger || text === undefined) return;
    if (!this.#borrowed) {
      const node = textNodeOf(trigger);
      this.#borrowed = {
        trigger,
        node,
        text: node.nodeValue,
        name: trigger.getAttribute('aria-label'),
      };
    }
    if (this.#borrowed.node.nodeValue !== text) this.#borrowed.node.nodeValue = text;
    setAttributes(trigger, { 'aria-label': spoken ?? this.#borrowed.name ?? undefined });
  }
}
