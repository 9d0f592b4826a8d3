import {
  Component,
  createElement,
  type ReactElement,
  type ReactNode,
  type RefObject,
  Suspense,
  useReducer,
} from 'react';
import { createPortal, flushSync } from 'react-dom';
import { fieldsOf, idOf } from '../../engine/items/item.ts';
import type { ItemValue } from '../../engine/items/types.ts';
import { emitError } from '../dom/events.ts';
import { create } from '../dom/nodes.ts';
import { COMMIT, type RenderItem, type RowState } from '../rows/content.ts';
import { useCommit } from './latest.ts';

export type RenderNode = (item: ItemValue, state: RowState) => ReactNode;

/** A node that React renders into, and that takes no part in layout. */
export function createHolder(): HTMLElement {
  const holder = create('div');
  holder.style.display = 'contents';
  return holder;
}

interface GuardProps {
  title: string;
  failed: (error: unknown) => void;
  children?: ReactNode;
}

/** A row whose content throws shows its title. Without this, React would take down the whole app. */
class RowGuard extends Component<GuardProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): object {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.failed(error);
  }

  override render(): ReactNode {
    const { title, children } = this.props;
    return this.state.hasFailed ? title : createElement(Suspense, { fallback: title }, children);
  }
}

/** Turns a `renderItem` that returns React nodes into one that returns DOM nodes, which portals fill. */
export class RowPortals {
  /** Renders the portals again. */
  update: (() => void) | undefined;
  readonly #host: RefObject<Element | null>;
  readonly #portals = new Map<Node, ReactElement>();
  readonly #keys = new WeakMap<Node, string>();
  #holderCount = 0;
  #hasNews = false;
  #last: { render: RenderNode; adapted: RenderItem } | undefined;

  constructor(host: RefObject<Element | null>) {
    this.#host = host;
  }

  get elements(): ReactElement[] {
    return [...this.#portals.values()];
  }

  adapt(render: RenderNode): RenderItem {
    if (render !== this.#last?.render) {
      const adapted: RenderItem = (item, state, spare) =>
        this.#hold(render(item, state), item, spare);
      this.#last = { render, adapted: Object.assign(adapted, { [COMMIT]: () => this.#commit() }) };
    }
    return this.#last.adapted;
  }

  #hold(node: ReactNode, item: ItemValue, spare: HTMLElement | undefined): Node | undefined {
    if (node == null || typeof node === 'boolean') return undefined;
    const holder = spare && this.#keys.has(spare) ? spare : createHolder();
    if (!this.#keys.has(holder)) this.#keys.set(holder, String(this.#holderCount++));
    // The key keeps one item's state from passing to the next that gets the holder.
    const props = { key: idOf(item), title: fieldsOf(item).title, failed: this.#report };
    this.#portals.set(
      holder,
      createPortal(createElement(RowGuard, props, node), holder, this.#keys.get(holder)),
    );
    this.#hasNews = true;
    return holder;
  }

  readonly #report = (error: unknown): void => {
    if (this.#host.current) emitError(this.#host.current, error);
  };

  /** New content is rendered at once, since it has to be measured in this frame. */
  #commit(): void {
    const { size } = this.#portals;
    for (const holder of this.#portals.keys()) {
      if (!holder.parentNode?.parentNode) this.#portals.delete(holder);
    }
    if (this.#hasNews) flushSync(() => this.update?.());
    else if (this.#portals.size < size) this.update?.();
    this.#hasNews = false;
  }
}

/** This is a component of its own, so that a scroll renders nothing but the rows that come into view. */
export function Portals({ portals }: { portals: RowPortals }): ReactNode {
  const [, update] = useReducer((count: number) => count + 1, 0);
  useCommit(() => {
    portals.update = update;
  }, [portals]);
  return portals.elements;
}
