import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { vi } from 'vitest';
import { PATIENCE } from './desktop.js';

const SETTINGS = {
  general: {
    enablePositionSpeaking: true,
    enableKeyEcho: false,
    enableBraille: false,
    enableSound: false,
    sayAllOnLoad: false,
    pageSummaryOnLoad: false,
  },
  profiles: { default: { profile: ['Default', 'default'] } },
  pronunciations: {},
  keybindings: {},
};

/** Orca reports every 50 ms. A browser sends the events of one change in batches, which may be this many reports apart. */
const RESTS = 5;

/** The Orca screen reader, and the log of what it says. */
export class Orca {
  #entries = [];
  #process;

  async start(desktop) {
    const folder = join(desktop.home, 'orca');
    const hooks = 'orca-customizations.py';
    mkdirSync(folder);
    writeFileSync(join(folder, 'user-settings.conf'), JSON.stringify(SETTINGS));
    copyFileSync(new URL(hooks, import.meta.url), join(folder, hooks));
    const debug = process.env.ORCA_DEBUG_FILE ? ['--debug-file', process.env.ORCA_DEBUG_FILE] : [];
    this.#process = desktop.start('orca', ['--user-prefs', folder, ...debug]);
    createInterface(this.#process.stdio[3]).on('line', (line) =>
      this.#entries.push(JSON.parse(line)),
    );
    await vi.waitUntil(() => this.#process.exitCode !== null || this.said, PATIENCE);
    // Its `--replace` would end the user's own screen reader.
    if (this.#process.exitCode !== null) {
      throw new Error('Orca ended at once. Is another running for this user?');
    }
  }

  /** All that Orca has begun to say since `forget`. */
  get said() {
    return textOf(this.#entries);
  }

  /** The end of that, which Orca has not cut off itself. */
  get heard() {
    return textOf(this.#entries.slice(this.#entries.findLastIndex(({ stops }) => stops) + 1));
  }

  forget() {
    this.#entries = [];
  }

  /** Waits until Orca has reported, several times running, that it has no event left to act on. */
  async rest() {
    const from = this.#entries.length;
    const isAtRest = () =>
      this.#entries
        .slice(from)
        .slice(-RESTS)
        .filter(({ rests }) => rests).length === RESTS;
    await vi.waitUntil(isAtRest, PATIENCE);
  }
}

function textOf(entries) {
  return entries.flatMap(({ said }) => said?.trim() || []).join(' ');
}
