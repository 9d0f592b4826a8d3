import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import { PATIENCE } from './desktop.js';

/** WebDriver's code points for the keys that type no character. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  F10: '\uE03A',
};

const key = (type, name) => ({ type, value: KEYS[name] ?? name });

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function findMiniBrowser() {
  const paths = readdirSync('/usr/lib').map(
    (folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`,
  );
  return paths.find(existsSync);
}

async function request(url, body, method = body ? 'POST' : 'GET') {
  const reply = await fetch(url, body ? { method, body: JSON.stringify(body) } : { method });
  const { value } = await reply.json();
  if (!reply.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

/** Opens WebKitGTK's browser. Its page has those members of Puppeteer's that the tests' page objects use. */
export async function launchWebKit(desktop) {
  const port = await freePort();
  const driver = `http://127.0.0.1:${port}`;
  desktop.start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`]);
  await vi.waitFor(() => request(`${driver}/status`), PATIENCE);
  const alwaysMatch = {
    timeouts: { script: PATIENCE.timeout },
    'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] },
  };
  const { sessionId } = await request(`${driver}/session`, { capabilities: { alwaysMatch } });
  const send = (path, ...rest) => request(`${driver}/session/${sessionId}${path}`, ...rest);
  const act = (type, ...actions) => send('/actions', { actions: [{ type, id: type, actions }] });
  let pointer = { x: 0, y: 0 };

  const mouse = {
    move(x, y) {
      pointer = { x: Math.round(x), y: Math.round(y) };
      return act('pointer', { type: 'pointerMove', ...pointer });
    },
    async click(x, y) {
      await mouse.move(x, y);
      await act('pointer', { type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 });
    },
    wheel: ({ deltaY }) => act('wheel', { type: 'scroll', ...pointer, deltaX: 0, deltaY }),
  };
  return {
    mouse,
    keyboard: {
      down: (name) => act('key', key('keyDown', name)),
      up: (name) => act('key', key('keyUp', name)),
      type: (text) =>
        act(
          'key',
          ...Array.from(text).flatMap((name) => [key('keyDown', name), key('keyUp', name)]),
        ),
    },
    async goto(url) {
      // The driver takes each turn of the wheel relative to the last, until its input is released.
      await send('/actions', undefined, 'DELETE');
      await send('/url', { url });
    },
    evaluate: (script, ...args) =>
      send('/execute/sync', { script: `return (${String(script)})(...arguments)`, args }),
    async screenshot() {
      // The driver takes what was last composited, which may be a frame or two old.
      await send('/execute/sync', { script: 'return passFrames(3)', args: [] });
      return Buffer.from(await send('/screenshot'), 'base64');
    },
    close: () => send('', undefined, 'DELETE'),
  };
}
