// Runs in the test page, and gives it the globals that tests use there.
import { configure } from '../../../dist/index.js';

window.configure = configure;
window.events = [];
window.numbered = (count, prefix = 'Row') =>
  Array.from({ length: count }, (_, at) => `${prefix} ${at}`);

window.addList = (attributes, parent = document.querySelector('main')) => {
  const list = document.createElement('myriad-list');
  for (const [name, value] of Object.entries(attributes)) list.setAttribute(name, value);
  for (const type of ['itemActivated', 'change', 'queryChange', 'activeChange']) {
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
  configure({
    createWorker() {
      const worker = new Worker('/dist/worker.js');
      const post = worker.postMessage.bind(worker);
      worker.postMessage = (message, transfer) =>
        holds?.(message) ? held.push(() => post(message, transfer)) : post(message, transfer);
      return worker;
    },
  });
  return {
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
