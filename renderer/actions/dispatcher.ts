import { LiveAction } from '../../engine/actions/action.ts';
import type { Found, ScopeChain } from '../../engine/actions/scope-chain.ts';
import { type Resolution, resolve } from '../../engine/keymap/resolve.ts';
import { isUnordered, releasedOf, type Rule } from '../../engine/keymap/table.ts';
import { consume } from '../dom/consume.ts';
import { isField } from '../dom/focus.ts';
import type { Input, InputHandler } from './input-listener.ts';
import type { ElementScope } from './scope-tree.ts';

/** The most time between the two taps of a modifier. */
export const DOUBLE_TAP_MS = 400;

/** The empty command has no action, and leaves its key to the page. */
type Target = Found<ElementScope> | { depth: 0 };
type Here = ScopeChain<ElementScope>;

export interface DispatchHost {
  readonly chordTimeout: number;
  chainOf(event: Event): Here;
  argsOf(rule: Rule): unknown;
  pendingChanged(): void;
}

/** Runs the action that an input is bound to, during the event, and keeps the chord in progress. */
export class Dispatcher implements InputHandler {
  readonly #host: DispatchHost;
  #chord: { keys: string[]; timer: ReturnType<typeof setTimeout> } | undefined;
  /** The first tap of a modifier. It is not a pending chord, since most taps mean nothing. */
  #tapped: { keys: string[]; at: number } | undefined;
  /** A chord stroke that may still be held down. Its repeats do not count as further strokes. */
  #heldStroke: string | undefined;
  #stopWaiting: (() => void) | undefined;

  constructor(host: DispatchHost) {
    this.#host = host;
  }

  get pending(): string | undefined {
    return this.#chord?.keys[0];
  }

  interrupt(): void {
    this.#tapped = undefined;
    this.#stopWaiting?.();
    this.#setChord(undefined);
  }

  handle(input: Input): void {
    const { kind, press, event, isRepeat } = input;
    const tapped = this.#tapped;
    this.#tapped = undefined;
    this.#stopWaiting?.();
    if (isRepeat && press.strokes[0] === this.#heldStroke) return consume(event);
    if (kind === 'key') this.#heldStroke = undefined;
    if (event.type === 'mousedown') this.#setChord(undefined);
    if (event.defaultPrevented) return;

    const here = this.#host.chainOf(event);
    if (this.#chord && kind !== 'mouse') return this.#continueChord(this.#chord.keys, input, here);
    const followsTap = tapped && kind !== 'mouse' && input.startedAt - tapped.at <= DOUBLE_TAP_MS;
    const outcome = this.#outcomesOf(input, here, followsTap ? tapped.keys : undefined).find(
      ({ type }) => type !== 'unbound',
    );
    if (outcome?.type === 'pending' && kind === 'tap') {
      this.#tapped = { keys: outcome.keys, at: event.timeStamp };
    } else if (outcome?.type === 'pending' && !isRepeat) {
      // The chord's action is not known yet, and may belong to a capturing scope.
      const scope =
        here.scopes.find(({ captures }) => captures) ?? here.scopes[outcome.target.depth];
      this.#atScope(scope, event, () => this.#carryOut(outcome, input, here));
    } else if (outcome?.type === 'found' && 'scope' in outcome.target) {
      this.#atScope(outcome.target.scope, event, () => this.#carryOut(outcome, input, here));
    }
  }

  /** Handles a key that is pressed in a menu but meant for the menu's target. */
  handleFor(input: Input, here: Here, beforeRunning: () => void): void {
    const [outcome] = this.#outcomesOf(input, here, undefined);
    if (outcome.type === 'unbound' || !('scope' in outcome.target)) return;
    beforeRunning();
    this.#carryOut(outcome, input, here);
  }

  /**
   * Returns the outcomes, preferred first. A second tap or click counts as a single one only if
   * nothing binds the pair.
   */
  #outcomesOf(input: Input, here: Here, tapped: string[] | undefined): Resolution<Target>[] {
    const { kind, press } = input;
    const isInField = press.effect !== 'none' && here.element !== null && isField(here.element);
    // A clause says where its key applies, which is how Tab or Enter can be bound in an editor.
    const mayFire = (rule: Rule): boolean =>
      !isInField || (press.effect === 'edits' && rule.when !== undefined);
    const judge = (rule: Rule): Target | undefined =>
      mayFire(rule) ? targetOf(rule, here) : undefined;
    const presses = kind === 'mouse' ? press.strokes.map((stroke) => [stroke]) : [press.strokes];
    return [
      ...(tapped ? [resolve(here.environment.table, tapped, press.strokes, judge)] : []),
      ...presses.map((strokes) => resolve(here.environment.table, undefined, strokes, judge)),
    ];
  }

  #continueChord(keys: string[], input: Input, here: Here): void {
    const { table } = here.environment;
    const { strokes } = input.press;
    const exact = resolve(table, keys, strokes, (rule) => targetOf(rule, here));
    const released = strokes.map((stroke) => releasedOf(stroke, keys[0]));
    const outcome =
      exact.type === 'unbound'
        ? resolve(table, keys, released, (rule) =>
            isUnordered(rule) ? targetOf(rule, here) : undefined,
          )
        : exact;
    if (input.kind === 'tap' && outcome.type === 'unbound') return;
    this.#heldStroke = input.press.strokes[0];
    this.#carryOut(outcome, input, here);
  }

  /** Consumes the stroke even if it ends a chord without a match, as Escape does, since it was not meant as text. */
  #carryOut(outcome: Resolution<Target>, { event, press, isRepeat }: Input, here: Here): void {
    if (
      outcome.type !== 'found' ||
      !('scope' in outcome.target) ||
      !letsThrough(outcome.rule, outcome.target)
    ) {
      consume(event);
    }
    if (outcome.type === 'pending') this.#heldStroke = press.strokes[0];
    this.#setChord(outcome.type === 'pending' ? outcome.keys : undefined);
    if (outcome.type !== 'found' || !('scope' in outcome.target)) return;
    if (isRepeat && outcome.target.action.definition.isRepeatable === false) return;
    void new LiveAction(outcome.target, here).perform({
      event,
      args: this.#host.argsOf(outcome.rule),
    });
  }

  /** A scope that does not capture lets the elements inside it have the event first. */
  #atScope(scope: ElementScope, event: Event, act: () => void): void {
    if (scope.captures) return act();
    const listener = (arrived: Event): void => {
      if (arrived !== event) return;
      this.#stopWaiting?.();
      if (!event.defaultPrevented && !scope.isDisposed) act();
    };
    scope.element.addEventListener(event.type, listener, { passive: false });
    this.#stopWaiting = () => {
      scope.element.removeEventListener(event.type, listener);
      this.#stopWaiting = undefined;
    };
  }

  #setChord(keys: string[] | undefined): void {
    if (!keys && !this.#chord) return;
    clearTimeout(this.#chord?.timer);
    this.#chord = keys && {
      keys,
      timer: setTimeout(() => this.#setChord(undefined), this.#host.chordTimeout),
    };
    this.#host.pendingChanged();
  }
}

function targetOf({ command, when, bubbles }: Rule, here: Here): Target | undefined {
  if (here.scopes.length === 0 || !here.holds(when)) return undefined;
  // An action's own id may start with the sign that otherwise lets the key through.
  const literal = bubbles ? here.targetOf(`^${command}`) : undefined;
  return literal ?? (command === '' ? { depth: 0 } : here.targetOf(command));
}

function letsThrough({ bubbles }: Rule, { action }: Found): boolean {
  return bubbles && !action.definition.id.startsWith('^');
}
