import { expectOptional, isRecord, wrongShape } from '../expect.ts';
import { readId } from '../items/id.ts';
import type { Entry, Id } from '../items/types.ts';
import type { SourceOf } from '../sources/source.ts';
import { checkSupply, type Supply } from './modes.ts';

/** What `pick()` and `ask()` resolve to when the user goes back. */
export const BACK: unique symbol = Symbol.for('myriad:back');

export interface StepOptions {
  /** The heading above the field, which also names it. */
  title?: string;
  placeholder?: string;
  /** The text that the field starts with, selected. */
  value?: string;
  /** Whether the step has a Back button, which resolves it to `BACK`. */
  back?: boolean;
}

/** `E` is the type of the host's entries, so that the answer has the type of its items. */
export interface PickOptions<E = Entry<unknown, Id>>
  extends StepOptions, Pick<Supply, 'fetchDelay'> {
  items?: readonly E[] | (() => readonly E[] | Promise<readonly E[]>);
  source?: SourceOf<E>;
  /** The item that is active at first. */
  activeId?: Id;
}

/** A message that says why a text is refused, or nothing if it is accepted. */
export type Verdict = string | null | undefined | false;

export interface AskOptions extends StepOptions {
  validate?: (text: string) => Verdict | Promise<Verdict>;
}

/** What a step resolves to if it is left unanswered. `B` is the type of its `back`. */
export type Exit<B> = (true extends B ? typeof BACK : never) | undefined;

function checkStep(subject: string, options: unknown): asserts options is Record<string, unknown> {
  if (!isRecord(options)) throw wrongShape(subject, 'an object', options);
  for (const name of ['title', 'placeholder', 'value']) {
    expectOptional(`${subject}.${name}`, options[name], 'string');
  }
  expectOptional(`${subject}.back`, options.back, 'boolean');
}

export function checkPick(options: unknown): void {
  checkStep('pick(…)', options);
  checkSupply('pick(…)', options);
  if (!options.items && !options.source) throw new TypeError('pick(…) must have items or a source');
  if (options.activeId != null) readId('pick(…).activeId', options.activeId);
}

export function checkAsk(options: unknown): void {
  checkStep('ask(…)', options);
  expectOptional('ask(…).validate', options.validate, 'function');
}
