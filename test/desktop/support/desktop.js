import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { vi } from 'vitest';

/** The limit only ends a wait that would never end. */
export const PATIENCE = { timeout: 60_000, interval: 20 };

/** A screen, a session bus and a window manager of the tests' own, with a home folder. It ends only what it has started. */
export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'myriad-desktop-'));
  #children = [];

  constructor(env) {
    const runtime = join(this.home, 'run');
    mkdirSync(runtime, { mode: 0o700 });
    this.env = {
      PATH: process.env.PATH,
      HOME: this.home,
      XDG_RUNTIME_DIR: runtime,
      LANG: 'C.UTF-8',
      GSETTINGS_BACKEND: 'memory',
      ...env,
    };
    // The programs are in groups of their own, which a signal to the tests does not reach.
    process.once('exit', () => this.#kill('SIGKILL'));
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  }

  async open() {
    const screen = [
      '-displayfd',
      '3',
      '-screen',
      '0',
      '1100x900x24',
      '-nolisten',
      'tcp',
      '-noreset',
    ];
    this.env.DISPLAY = `:${await this.#ask('Xvfb', screen)}`;
    const bus = ['--session', '--nofork', '--print-address=3'];
    this.env.DBUS_SESSION_BUS_ADDRESS = await this.#ask('dbus-daemon', bus);
    this.start('openbox', []);
    // Only a window manager has desktops.
    await vi.waitFor(() => this.xdotool('get_num_desktops'), PATIENCE);
  }

  /** Starts a program in a process group of its own, so that its children end with it. */
  start(command, args) {
    const stdio = ['ignore', 'ignore', 'ignore', 'pipe'];
    const child = spawn(command, args, { env: this.env, detached: true, stdio });
    this.#children.push(child);
    return child;
  }

  /** Sends input through the X server, where a screen reader can intercept it. */
  async xdotool(...args) {
    await promisify(execFile)('xdotool', args.map(String), { env: this.env });
  }

  async close() {
    const running = this.#children.filter((child) => child.exitCode === null && !child.signalCode);
    const ended = Promise.all(running.map((child) => once(child, 'exit')));
    this.#kill('SIGTERM');
    await ended;
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Starts a program, and returns the line that it writes to its descriptor 3 once it is ready. */
  #ask(command, args) {
    const child = this.start(command, args);
    return new Promise((resolve, reject) => {
      child.stdio[3].once('data', (line) => resolve(String(line).trim()));
      child.once('error', reject);
      child.once('exit', (code) => reject(new Error(`${command} ended with code ${code}`)));
    });
  }

  #kill(signal) {
    for (const { pid, spawnfile } of this.#children.splice(0).toReversed()) {
      try {
        // Orca acts on SIGTERM only when an event wakes it.
        process.kill(-pid, spawnfile === 'orca' ? 'SIGKILL' : signal);
      } catch {
        // The group has ended already.
      }
    }
  }
}
