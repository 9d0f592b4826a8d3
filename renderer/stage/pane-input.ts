import type { Container, FederatedPointerEvent, FederatedWheelEvent } from 'pixi.js';
import type { Point } from '../../engine/menu/aim.ts';
import { typed } from '../../engine/typed.ts';
import { followLink } from '../dom/links.ts';
import type { DisplayedView } from '../list/display.ts';
import { boxOf } from './boxes.ts';
import { ScrollDriver } from './scroll-driver.ts';
import type { Scrollbar } from './scrollbar.ts';
import type { SearchField } from './search-field.ts';

/** A finger that moves further on the screen is scrolling. */
const MOST_DRIFT = 8;
const MIDDLE_BUTTON = 1;
const WHEEL_LINE = 28;
/** Pixi fires each of these apart from `pointerdown`, so each has to be stopped. */
const PRESS_ECHOES = ['mousedown', 'rightdown', 'touchstart'] as const;
const CLICKS = ['click', 'rightclick', 'tap', 'pointertap'] as const;

export interface PaneParts {
  container: Container;
  view: DisplayedView;
  field: SearchField;
  scrollbar: Scrollbar;
  buttons(): HTMLElement[];
}

export interface PointerHost {
  /** Whether an event's target is the host's canvas, and not something of the page's over it. */
  isCanvas(target: EventTarget | undefined): boolean;
  /** Called before a press is acted on. */
  pressed(event: PointerEvent): void;
}

/** What the rest of a press does. */
interface Gesture {
  move?(point: Point, event: FederatedPointerEvent): void;
  end?(event: FederatedPointerEvent): void;
  click?(point: Point, event: FederatedPointerEvent): void;
}

/** Passes the host's pointer events on to the hidden list, which then acts as if it had been pointed at. */
export class PaneInput {
  readonly #parts: PaneParts;
  readonly #host: PointerHost;
  readonly #driver: ScrollDriver;
  #press: { id: number; gesture: Gesture; isDown: boolean } | undefined;

  constructor(parts: PaneParts, host: PointerHost) {
    const { container, view } = parts;
    this.#parts = parts;
    this.#host = host;
    this.#driver = new ScrollDriver(view.controls.listbox);
    Object.assign(container, { eventMode: 'static', interactiveChildren: false });
    for (const type of [...PRESS_ECHOES, ...CLICKS]) {
      container.on(type, (event) => event.stopPropagation());
    }
    container
      .on('pointerdown', (event) => this.#begin(event))
      .on('pointermove', (event) => this.#hover(event))
      .on('globalpointermove', (event) =>
        this.#gestureOf(event)?.move?.(this.#pointOf(event), event),
      )
      .on('pointerup', (event) => this.#end(event, true))
      .on('pointerupoutside', (event) => this.#end(event, false))
      .on(
        'pointertap',
        (event) =>
          this.#press?.id === event.pointerId &&
          this.#press.gesture.click?.(this.#pointOf(event), event),
      )
      .on('pointerleave', (event) =>
        this.#send('pointerleave', event, view.controls.element.parentNode),
      )
      .on('wheel', (event) => this.#wheel(event));
  }

  stop(): void {
    this.#driver.stop();
    this.#press = undefined;
  }

  #pointOf(event: FederatedPointerEvent): Point {
    return event.getLocalPosition(this.#parts.container);
  }

  #gestureOf({ pointerId }: FederatedPointerEvent): Gesture | undefined {
    return this.#press?.isDown && this.#press.id === pointerId ? this.#press.gesture : undefined;
  }

  /** The copy stays inside the shadow root, so the page does not hear the pointer twice. */
  #send(
    type: string,
    { nativeEvent }: FederatedPointerEvent,
    target: EventTarget | null = this.#parts.view.controls.listbox,
    extra: PointerEventInit = {},
  ): void {
    const original: PointerEvent = typed(nativeEvent);
    const {
      clientX,
      clientY,
      screenX,
      screenY,
      button,
      buttons,
      pointerType,
      shiftKey,
      ctrlKey,
      altKey,
      metaKey,
    } = original;
    const place = { clientX, clientY, screenX, screenY };
    const held = { button, buttons, pointerType, shiftKey, ctrlKey, altKey, metaKey };
    target?.dispatchEvent(
      new PointerEvent(type, {
        ...place,
        ...held,
        bubbles: type !== 'pointerleave',
        cancelable: true,
        ...extra,
      }),
    );
  }

  #hover(event: FederatedPointerEvent): void {
    const { container, field } = this.#parts;
    const native: PointerEvent = typed(event.nativeEvent);
    const point = this.#pointOf(event);
    container.cursor = field.contains(point) && !field.isOnClear(point) ? 'text' : 'default';
    // Pixi hears moves over the whole page, and makes up more of them.
    const isReal = this.#host.isCanvas(native.composedPath()[0]);
    if (isReal && !this.#gestureOf(event)?.move) this.#send('pointermove', event);
  }

  #wheel(event: FederatedWheelEvent): void {
    if (event.ctrlKey) return;
    const unit = [1, WHEEL_LINE, this.#parts.view.controls.listbox.clientHeight][event.deltaMode];
    event.stopPropagation();
    this.#driver.stop();
    this.#driver.scrollBy(event.deltaY * unit);
  }

  #begin(event: FederatedPointerEvent): void {
    event.stopPropagation();
    if (!event.isPrimary) return;
    const wasCoasting = this.#driver.isCoasting;
    this.#driver.stop();
    this.#host.pressed(typed(event.nativeEvent));
    const gesture =
      event.button === 0
        ? this.#gestureAt(this.#pointOf(event), event, wasCoasting)
        : { click: (_: Point, release: FederatedPointerEvent) => this.#openInNewTab(release) };
    this.#press = { id: event.pointerId, gesture, isDown: true };
  }

  #gestureAt(point: Point, event: FederatedPointerEvent, wasCoasting: boolean): Gesture {
    const { field, scrollbar, view } = this.#parts;
    const button = this.#parts.buttons().find((each) => boxOf(each).contains(point.x, point.y));
    if (button) return { click: () => button.click() };
    if (field.contains(point)) {
      this.#send('pointerdown', event, view.controls.searchBox);
      field.press(point, event.shiftKey);
      return { move: (to) => field.drag(to), click: (at, { detail }) => field.click(at, detail) };
    }
    this.#send('pointerdown', event);
    if (event.pointerType === 'touch') return this.#touchAt(point, event, wasCoasting);
    this.#send('mousedown', event);
    const shareAt = scrollbar.grab(point);
    if (shareAt) {
      this.#driver.scrollToShare(shareAt(point));
      return { move: (to) => this.#driver.scrollToShare(shareAt(to)) };
    }
    return { click: (_, release) => this.#clickRow(release) };
  }

  /** A tap that stops a fling picks nothing. */
  #touchAt(
    start: Point,
    { client, timeStamp }: FederatedPointerEvent,
    wasCoasting: boolean,
  ): Gesture {
    const from = client.clone();
    let isScrolling = wasCoasting;
    const driver = this.#driver;
    const timeOf = ({ nativeEvent }: FederatedPointerEvent): number =>
      Reflect.get(nativeEvent, 'timeStamp') ?? timeStamp;
    if (wasCoasting) driver.drag(start.y, timeStamp);
    return {
      move: ({ y }, event) => {
        isScrolling ||= Math.hypot(event.client.x - from.x, event.client.y - from.y) > MOST_DRIFT;
        if (isScrolling) driver.drag(y, timeOf(event));
      },
      end: (event) => driver.release(timeOf(event)),
      click: (_, event) => {
        if (isScrolling) return;
        this.#send('mousedown', event);
        this.#clickRow(event);
      },
    };
  }

  #end(event: FederatedPointerEvent, isInside: boolean): void {
    const gesture = this.#gestureOf(event);
    gesture?.end?.(event);
    if (this.#press && gesture) this.#press.isDown = false;
    // A menu picks the row on which the button that opened it is let go.
    else if (isInside) this.#send('pointerup', event);
  }

  #openInNewTab({ button, nativeEvent }: FederatedPointerEvent): void {
    const { view } = this.#parts;
    const link = button === MIDDLE_BUTTON && view.contentAt(typed(nativeEvent))?.link;
    if (link) followLink(link, true, view.controls.element);
  }

  /** A link is followed by a click on its own node, which a router has to hear. */
  #clickRow(event: FederatedPointerEvent): void {
    const { view } = this.#parts;
    const content = view.contentAt(typed(event.nativeEvent));
    const link = content?.link && view.mirror.nodeOf(content.row);
    this.#send('click', event, link, { detail: 1, composed: Boolean(link) });
  }
}
