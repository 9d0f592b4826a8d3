import { LiveAction } from '../../engine/actions/action.ts';
import { scopesOf } from '../../engine/actions/group-scopes.ts';
import type { Scope } from '../../engine/actions/registered.ts';
import { Registry } from '../../engine/actions/registry.ts';
import { ScopeChain, type ActionEnvironment } from '../../engine/actions/scope-chain.ts';
import type { Action, ActionContext, ActionDefinition } from '../../engine/actions/types.ts';
import {
  expectOneOf,
  expectOptional,
  expectString,
  isRecord,
  wrongShape,
} from '../../engine/expect.ts';
import { writeKeymap } from '../../engine/keymap/files/write-keymap.ts';
import { labelShortcut, type ShortcutLabels } from '../../engine/keymap/labels.ts';
import type { KeymapLayer } from '../../engine/keymap/layers.ts';
import { readPress } from '../../engine/keymap/press.ts';
import { type Platform, PLATFORMS } from '../../engine/keymap/stroke.ts';
import { emptyTable } from '../../engine/keymap/table.ts';
import type { Context } from '../../engine/keymap/when.ts';
import { LONGEST_TIMER_MS } from '../../engine/limits.ts';
import { emitError } from '../dom/events.ts';
import { isElement } from '../dom/focus.ts';
import { detectPlatform } from '../dom/platform.ts';
import { Dispatcher } from './dispatcher.ts';
import { type Conflict, Keymap } from './keymap.ts';
import { Listeners } from './listeners.ts';
import { Recorder, type RecordOptions } from './recorder.ts';
import { type ElementScope, ScopeTree } from './scope-tree.ts';

export interface ActionSystemOptions {
  /** The platform whose keys and labels are used. It is detected by default. */
  platform?: Platform;
  /** How many milliseconds a chord waits for its next stroke. 5,000 by default. */
  chordTimeout?: number;
}

export interface ScopeOptions {
  /** Takes keys before the elements inside see them, as an editor like Monaco needs. */
  capture?: boolean;
}

export interface ActionScope {
  /** Replaces the scope's actions. */
  update(definitions: readonly ActionDefinition[]): void;
  dispose(): void;
}

const NO_ACTIONS = new Registry([]);

type GroupOpener = (system: ActionSystem, group: ActionDefinition, context: ActionContext) => void;

let openGroup: GroupOpener | undefined;

/**
 * @internal Sets how a group with no handler is performed. The entry point passes the menu in, so
 * actions do not depend on it.
 */
export function setGroupOpener(opener: GroupOpener): void {
  openGroup = opener;
}

// This interface only narrows a method that every event target has.
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging
export interface ActionSystem {
  addEventListener(
    type: 'error',
    listener: (event: ErrorEvent) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
}

/** Actions in scopes on elements, and the keymap that runs them. Fires `error` when one fails. */
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging
export class ActionSystem extends EventTarget {
  readonly platform: Platform;
  /** @internal A counter that goes up with each change that subscribers are told of. */
  revision = 0;
  readonly #environment: ActionEnvironment;
  readonly #tree = new ScopeTree();
  readonly #keymap: Keymap;
  readonly #dispatcher: Dispatcher;
  readonly #listeners: Listeners;
  readonly #subscribers = new Set<() => void>();
  #recorder: Recorder | undefined;

  constructor({ platform = detectPlatform(), chordTimeout = 5000 }: ActionSystemOptions = {}) {
    super();
    if (typeof chordTimeout !== 'number' || !(chordTimeout > 0)) {
      throw wrongShape('chordTimeout', 'a number above 0', chordTimeout);
    }
    this.platform = expectOneOf('platform', platform, PLATFORMS);
    this.#environment = {
      platform,
      context: new Map(
        Object.entries({
          isMac: platform === 'mac',
          isWindows: platform === 'windows',
          isLinux: platform === 'linux',
        }),
      ),
      table: emptyTable(),
      labelOf: (key) => this.label(key).text,
      openGroup: (group, context) => openGroup?.(this, group, context),
      scopesOf: (members) => scopesOf(members, (error) => emitError(this, error)),
      report: (error) => emitError(this, error),
    };
    this.#keymap = new Keymap(platform, (table) => {
      this.#environment.table = table;
      this.#listeners.hearWheel(table.bindsWheel);
      this.#dispatcher.interrupt();
      this.#notify();
    });
    this.#dispatcher = new Dispatcher({
      chordTimeout: Math.min(chordTimeout, LONGEST_TIMER_MS),
      chainOf: (event) => this.#chainOf(this.#tree.targetOf(event)),
      argsOf: (rule) => this.#keymap.argsOf(rule),
      pendingChanged: () => this.#notify(),
    });
    this.#listeners = new Listeners(platform, {
      handle: (input) => (this.#recorder ?? this.#dispatcher).handle(input),
      interrupt: () => (this.#recorder ?? this.#dispatcher).interrupt(),
    });
  }

  /** The strokes of a chord that is waiting for its next, such as `ctrl+k`. */
  get pendingChord(): string | undefined {
    return this.#dispatcher.pending;
  }

  /** @internal */
  get scopes(): Scope[] {
    return this.#tree.all;
  }

  /**
   * Makes actions available in an element and its descendants. Of two scopes on one element, the
   * later counts as the inner one.
   */
  provide(
    element: Element,
    definitions: readonly ActionDefinition[],
    { capture }: ScopeOptions = {},
  ): ActionScope {
    if (!isElement(element)) throw wrongShape('element', 'an element', element);
    expectOptional('capture', capture, 'boolean');
    const scope = {
      element,
      captures: capture ?? false,
      registry: new Registry(definitions),
      isDisposed: false,
    };
    const release = this.#listeners.retain(element);
    this.#tree.add(scope);
    this.#notify();
    return {
      update: (next) => {
        if (scope.isDisposed) return;
        scope.registry = new Registry(next);
        this.#notify();
      },
      dispose: () => {
        if (scope.isDisposed) return;
        Object.assign(scope, { isDisposed: true, registry: NO_ACTIONS });
        this.#tree.delete(scope);
        release();
        this.#notify();
      },
    };
  }

  /**
   * Returns the innermost enabled action with the id, or else a disabled one. The search starts at
   * the focus by default.
   */
  get(id: string, from?: Element | null): Action | undefined {
    expectString('id', id);
    const chain = this.chainAt(from);
    const found = chain.find(id);
    return found && new LiveAction(found, chain);
  }

  /** Returns the action that `get` finds for each id, innermost first, including actions inside groups. */
  availableFor(element?: Element | null): Action[] {
    const chain = this.chainAt(element);
    return Array.from(chain.findAll(), (found) => new LiveAction(found, chain));
  }

  /** Resolves to whether an enabled action was found and ran without an error. */
  perform(id: string, context?: Partial<ActionContext>): Promise<boolean> {
    return this.get(id, context?.element)?.perform(context) ?? Promise.resolve(false);
  }

  /** Sets values for `when` clauses, and leaves the others as they are. */
  setContext(values: Readonly<Record<string, unknown>>): void {
    if (!isRecord(values satisfies object)) throw wrongShape('context', 'an object', values);
    const { context } = this.#environment;
    const changes = Object.entries(values).filter(
      ([name, value]) => !Object.is(value, context.get(name)),
    );
    if (changes.length === 0) return;
    this.#environment.context = new Map([...context, ...changes]);
    this.#notify();
  }

  /**
   * Calls back after a change to the scopes, context, keymap or pending chord. Returns a function
   * that unsubscribes.
   */
  subscribe(listener: () => void): () => void {
    if (typeof listener !== 'function') throw wrongShape('listener', 'a function', listener);
    const subscription = (): void => listener();
    this.#subscribers.add(subscription);
    return () => void this.#subscribers.delete(subscription);
  }

  /** Replaces the keymap. Later layers win. If a layer is invalid, the call rejects and the previous keymap stays. */
  setKeymap(...layers: readonly KeymapLayer[]): Promise<void> {
    return this.#keymap.set(layers);
  }

  conflicts(): Promise<Conflict[]> {
    return this.#keymap.conflicts();
  }

  /** How a shortcut is shown, spoken and given to ARIA on this platform. */
  label(shortcut: string): ShortcutLabels {
    expectString('shortcut', shortcut);
    return labelShortcut(shortcut, this.platform);
  }

  /** Resolves to the shortcut that the user presses next, or to undefined if they cancel. No action runs meanwhile. */
  recordShortcut(options: RecordOptions = {}): Promise<string | undefined> {
    (this.#recorder ?? this.#dispatcher).interrupt();
    if (options.signal?.aborted) return Promise.resolve(undefined);
    const release = this.#listeners.retain(null);
    return new Promise((resolve) => {
      this.#recorder = new Recorder(options, (key) => {
        this.#recorder = undefined;
        release();
        resolve(key);
      });
    });
  }

  /** A layer as the text of VS Code's `keybindings.json`, which `readKeymap` reads back. */
  writeKeymap(layer: KeymapLayer): string {
    return writeKeymap(layer, this.platform);
  }

  /** @internal Runs the action that a key is bound to in a scope chain, unless the key edits text or navigates. */
  runShortcut(
    event: KeyboardEvent,
    { element, context }: ScopeChain,
    beforeRunning: () => void,
  ): void {
    const press = readPress(event, this.platform);
    const isCommand = event.ctrlKey || event.metaKey || event.altKey || /^F\d/.test(event.key);
    if (!isCommand || press?.effect !== 'none' || event.repeat || this.#recorder) return;
    const input = {
      kind: 'key',
      press,
      event,
      isRepeat: false,
      startedAt: event.timeStamp,
    } as const;
    this.#dispatcher.handleFor(input, this.#chainOf(element, context), beforeRunning);
  }

  /** @internal */
  chainAt(element?: Element | null, context?: Context): ScopeChain {
    if (element != null && !isElement(element)) throw wrongShape('element', 'an element', element);
    return this.#chainOf(element ?? this.#tree.focusedIn(this.#listeners.focusedDocument), context);
  }

  #chainOf(element: Element | null, context?: Context): ScopeChain<ElementScope> {
    return new ScopeChain(this.#environment, element, this.#tree.around(element), context);
  }

  #notify(): void {
    this.revision++;
    for (const subscriber of Array.from(this.#subscribers)) {
      try {
        subscriber();
      } catch (error) {
        emitError(this, error);
      }
    }
  }
}
