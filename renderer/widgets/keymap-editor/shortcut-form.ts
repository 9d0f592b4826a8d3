import { html, nothing, type TemplateResult } from 'lit';
import { messageOf } from '../../../engine/expect.ts';
import { type KeymapEntry, meets } from '../../../engine/keymap/editor/entries.ts';
import { isImeKey } from '../../../engine/keymap/ime.ts';
import { Prover } from '../../../engine/keymap/implication.ts';
import { parseWhen } from '../../../engine/keymap/parse-when.ts';
import type { ActionSystem } from '../../actions/action-system.ts';
import { create, setAttributes } from '../../dom/nodes.ts';
import { KeyField } from './key-field.ts';
import type { KeymapEditorStrings } from './strings.ts';

const MOST_NAMED = 4;
const CONTROL_KEYS = /^(enter|space|(shift\+)?tab)( |$)/;

export interface FormHost {
  readonly actions: ActionSystem;
  /** The entries that have a shortcut. */
  readonly bound: readonly KeymapEntry[];
  strings(): KeymapEditorStrings;
  changed(): void;
  save(key: string, when: string, hasConflict: boolean): void;
  cancel(): void;
}

/** The form for one shortcut. It says what the keys would conflict with before anything is saved. */
export class ShortcutForm {
  readonly #entry: KeymapEntry;
  readonly #host: FormHost;
  readonly #when = create('input', {
    type: 'text',
    part: 'when',
    autocomplete: 'off',
    spellcheck: 'false',
    'aria-describedby': 'verdict',
  });
  readonly #save = create('button', {
    type: 'button',
    class: 'button primary',
    part: 'save',
    'aria-describedby': 'verdict',
  });
  readonly #field: KeyField;

  /** If the entry has a shortcut, the form starts from it. */
  constructor(entry: KeymapEntry, host: FormHost) {
    const { bound } = entry;
    this.#entry = entry;
    this.#host = host;
    const field = (this.#field = new KeyField({
      changed: () => host.changed(),
      ended: (isCancelled) => {
        host.changed();
        if (!isCancelled) this.#save.focus();
      },
    }));
    field.keys = bound && {
      key: bound.rule.key,
      pressed: bound.rule.key.split(' ').map((stroke) => [stroke]),
    };
    field.element.addEventListener('click', () => this.record());
    field.element.addEventListener(
      'keydown',
      (event) => event.key === 'Enter' && !event.repeat && !event.defaultPrevented && this.record(),
    );
    this.#when.value = bound?.binding.when ?? '';
    this.#when.addEventListener('input', () => host.changed());
    this.#when.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || isImeKey(event)) return;
      event.preventDefault();
      this.#submit();
    });
    this.#save.addEventListener('click', () => this.#submit());
  }

  get isRecording(): boolean {
    return this.#field.isRecording;
  }

  record(): void {
    this.#field.element.focus();
    void this.#field.record(this.#host.actions);
  }

  stop(): void {
    this.#field.stop();
  }

  template(): TemplateResult {
    const strings = this.#host.strings();
    const { element, keys, isRecording } = this.#field;
    const { text, fault, hasConflict } = this.#verdict(strings);
    const label = keys && this.#host.actions.label(keys.key);
    element.value = label?.text ?? '';
    element.classList.toggle('recording', isRecording);
    setAttributes(element, { 'aria-describedby': 'hint' });
    setAttributes(this.#when, { 'aria-invalid': fault || undefined });
    setAttributes(this.#save, { 'aria-disabled': !keys || fault || undefined });
    this.#save.textContent = strings.save;
    return html`
      <div class="form" part="form" role="group" aria-labelledby="title">
        <b id="title">${this.#entry.title || strings.noAction}</b>
        <label>${strings.shortcut}${element}</label>
        <label>${strings.when}${this.#when}</label>
        <p id="hint">${isRecording ? strings.pressKeys : strings.pressAgain}</p>
        <p
          id="verdict"
          part="conflicts"
          class=${fault || hasConflict ? 'warning' : nothing}
          aria-live="polite"
        >
          ${label && !fault ? html`<span class="unseen">${label.spoken}. </span>` : nothing}${text}
        </p>
        <div class="buttons">
          ${this.#save}
          <button type="button" class="button" part="cancel" @click=${() => this.#host.cancel()}>
            ${strings.cancel}
          </button>
        </div>
      </div>
    `;
  }

  #submit(): void {
    const { keys } = this.#field;
    const { fault, hasConflict = false } = this.#verdict(this.#host.strings());
    if (!keys) this.record();
    else if (fault) this.#when.focus();
    else this.#host.save(keys.key, this.#when.value.trim(), hasConflict);
  }

  #verdict(strings: KeymapEditorStrings): { text: string; fault?: boolean; hasConflict?: boolean } {
    const { keys } = this.#field;
    const { actions } = this.#host;
    try {
      const when = parseWhen(this.#when.value);
      if (!keys) return { text: '' };
      if (!when && CONTROL_KEYS.test(keys.key)) {
        return { text: strings.takesControlKey, hasConflict: true };
      }
      const ownArgs = JSON.stringify(this.#entry.bound?.binding.args);
      const prover = new Prover(actions.platform);
      const rivals = this.#host.bound.filter(
        ({ command, bound }) =>
          bound &&
          (command !== this.#entry.command || JSON.stringify(bound.binding.args) !== ownArgs) &&
          meets(bound.rule, keys.pressed) &&
          (prover.isTired || prover.overlap(when, bound.rule.when)),
      );
      const titles = rivals.slice(0, MOST_NAMED).map(({ title, bound }) => {
        const clause = bound?.binding.when ? ` ${strings.clause(bound.binding.when)}` : '';
        return `${title || strings.noAction} (${actions.label(bound?.rule.key ?? '').text}${clause})`;
      });
      if (rivals.length > MOST_NAMED) titles.push(strings.andMore(rivals.length - MOST_NAMED));
      return rivals.length === 0
        ? { text: strings.noConflicts }
        : { text: strings.conflicts(titles.join(', ')), hasConflict: true };
    } catch (error) {
      return { text: messageOf(error), fault: true };
    }
  }
}
