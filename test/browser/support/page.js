// Runs in the test page, and gives it the globals that tests use there.
import { ActionSystem, BACK, configure, readKeymap } from '../../../dist/index.js';

Object.assign(window, { ActionSystem, BACK, configure, readKeymap });
window.events = [];
window.numbered = (count, prefix = 'Row') =>
  Array.from({ length: count }, (_, at) => `${prefix} ${at}`);

/** The ids of the actions that have run, and what the last was given. */
window.ran = [];
window.action = (id, more) => ({
  id,
  title: id,
  actionPerformed(context) {
    window.ran.push(more?.as ?? id);
    window.given = context;
  },
  ...more,
});
window.group = (id, menuPresentation, ...children) => ({
  id,
  title: id,
  menuPresentation,
  children,
});
window.idsAt = (element) => window.actions.availableFor(element).map(({ id }) => id);
window.$ = (selector) => document.querySelector(selector);

window.addList = (attributes, parent) => window.addWidget('myriad-list', attributes, parent);

window.addWidget = (tag, attributes = {}, parent = document.querySelector('main')) => {
  const list = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) list.setAttribute(name, value);
  for (const type of [
    'itemActivated',
    'itemButtonActivated',
    'change',
    'queryChange',
    'activeChange',
  ]) {
    list.addEventListener(type, ({ detail }) => window.events.push({ type, ...detail }));
  }
  list.addEventListener('error', (event) => {
    event.preventDefault();
    window.events.push({ type: 'error', name: event.error.name, message: event.message });
  });
  return parent.appendChild(list);
};

/** Starts the real worker behind a gate that can hold back what the page sends it. */
window.gateWorker = () => {
  let held = [];
  let holds;
  const answered = [];
  configure({
    createWorker() {
      const worker = new Worker('/dist/worker.js');
      const post = worker.postMessage.bind(worker);
      const asked = new Map();
      worker.postMessage = (message, transfer) => {
        if (message.path?.at(-1) === 'firstRows') {
          asked.set(message.id, message.argumentList[2].value.query);
        }
        if (holds?.(message)) held.push(() => post(message, transfer));
        else post(message, transfer);
      };
      worker.addEventListener('message', ({ data }) => {
        if (asked.has(data.id) && data.value) answered.push(asked.get(data.id));
      });
      return worker;
    },
  });
  return {
    /** The queries whose first rows the worker has sent. */
    answered,
    close: (which = () => true) => (holds = which),
    open() {
      holds = undefined;
      for (const send of held) send();
      held = [];
    },
    get heldCount() {
      return held.length;
    },
  };
};

window.passFrames = async (count) => {
  for (let left = count; left > 0; left--) await new Promise(requestAnimationFrame);
};
