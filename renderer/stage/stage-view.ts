import { Container, type DestroyOptions, type Renderer } from 'pixi.js';
import type { Id } from '../../engine/items/types.ts';
import { typed } from '../../engine/typed.ts';
import type { MyriadList } from '../widgets/list/myriad-list.ts';
import type { MyriadMenu } from '../widgets/menu/myriad-menu.ts';
import { checkHost, expectLength } from './check-host.ts';
import { Staging } from './staging.ts';
import { readTheme, type StageTheme } from './theme.ts';

const DEFAULT_WIDTH = 320;

export interface StageViewOptions {
  /** The renderer that draws the stage. */
  renderer: Renderer;
  /** A list's width in the stage's units. The default is 320. */
  width?: number;
  /** A list's height. By default it fits the rows, up to the theme's `listHeight`. */
  height?: number;
  theme?: StageTheme;
  /** Called when the view looks different, for a host that renders on demand. */
  requestRender?: () => void;
}

/** Shows a list or a menu in a Pixi stage. The element keeps its whole API, and stays on the page unseen. */
export class StageView<T = unknown, I extends Id = string> extends Container {
  /** Pixi may hold on to a destroyed container, which must not keep the element's items alive. */
  #living: Staging | undefined;
  #theme: StageTheme = {};

  constructor(element: MyriadList<T, I> | MyriadMenu<T, I>, options: StageViewOptions) {
    checkHost(element, options);
    readTheme(options.theme ?? {});
    super();
    this.#living = new Staging(element, this, options.renderer, options.requestRender);
    this.theme = options.theme;
    this.resize(options.width ?? DEFAULT_WIDTH, options.height);
    this.#staging.follow();
  }

  get element(): MyriadList<T, I> | MyriadMenu<T, I> {
    return typed(this.#staging.element);
  }

  get theme(): StageTheme {
    return this.#theme;
  }

  set theme(theme: StageTheme | null | undefined) {
    const { style } = this.#staging.holder.box;
    for (const [property, value] of readTheme(theme ?? {})) style.setProperty(property, value);
    this.#theme = theme ?? {};
  }

  /** Lays the list out at another size. Setting `width` or `height` would stretch it, as in any container. */
  resize(width: number, height?: number): void {
    expectLength('width', width);
    expectLength('height', height);
    Object.assign(this.#staging.holder.box.style, {
      width: `${width}px`,
      height: height ? `${height}px` : 'auto',
    });
  }

  /** Frees all that the view made, and takes the element off the page. The element can be used again. */
  override destroy(options?: DestroyOptions): void {
    this.#living?.destroy();
    this.#living = undefined;
    super.destroy(options);
  }

  get #staging(): Staging {
    if (!this.#living) throw new Error('The StageView has been destroyed');
    return this.#living;
  }
}
