// Runs in the test page. Each host makes a place for widgets, and says whether they have disturbed it.
import { Dialog as MuiDialog } from '@mui/material';
import * as Radix from '@radix-ui/react-dialog';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import preflight from 'tailwindcss/preflight.css';

const BOX =
  'position: fixed; left: 20px; top: 20px; width: 320px; height: 380px; background: white';

function add(markup, parent = document.querySelector('main')) {
  parent.insertAdjacentHTML('beforeend', markup);
  return parent.lastElementChild;
}

function styled(css) {
  add(`<style>${css}</style>`);
  return { place: add('<div></div>') };
}

/** Renders a library's modal dialog, which closes when it asks to. */
function inReact(dialogWith) {
  return new Promise((resolve) => {
    const found = (place) => place && resolve({ place, isIntact: () => place.isConnected });
    function App() {
      const [isOpen, setOpen] = useState(true);
      return isOpen && dialogWith(<div ref={found} />, () => setOpen(false));
    }
    createRoot(add('<div></div>')).render(<App />);
  });
}

/** A host that acts on any click or press that reaches it from a popup. */
function clickable(outer, place, isIntact) {
  let wasReached = false;
  for (const type of ['pointerdown', 'mouseup', 'click']) {
    outer.addEventListener(type, (event) => {
      wasReached ||= event.composedPath().some((node) => node.matches?.('.panel, dialog'));
    });
  }
  return { place, isIntact: () => !wasReached && isIntact() };
}

function inWindow(view) {
  view.document.write('<!doctype html><body style="background: white"><div></div>');
  view.document.close();
  return { place: view.document.querySelector('div') };
}

export const hosts = {
  'a Radix dialog': () =>
    inReact((place, close) => (
      <Radix.Root open onOpenChange={close}>
        <Radix.Portal>
          <Radix.Overlay style={{ position: 'fixed', inset: 0 }} />
          <Radix.Content
            aria-describedby={undefined}
            ref={(node) => node?.setAttribute('style', `${BOX}; pointer-events: auto`)}
          >
            <Radix.Title hidden>Dialog</Radix.Title>
            {place}
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    )),
  'a MUI dialog': () =>
    inReact((place, close) => (
      <MuiDialog
        open
        onClose={close}
        transitionDuration={0}
        slotProps={{
          paper: { style: { position: 'fixed', left: 0, top: 0, width: 320, height: 380 } },
        }}
      >
        {place}
      </MuiDialog>
    )),
  'a native dialog'() {
    const dialog = add(`<dialog style="${BOX}; margin: 0"><div></div></dialog>`);
    dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close());
    dialog.showModal();
    return { place: dialog.firstChild, isIntact: () => dialog.open };
  },
  'an iframe'() {
    const style = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
    return inWindow(add(`<iframe style="${style}"></iframe>`).contentWindow);
  },
  'a pop-out window': () => inWindow(open()),
  'a shadow root'() {
    const root = add('<div></div>').attachShadow({ mode: 'open' });
    return { place: root.appendChild(document.createElement('div')) };
  },
  'CSS zoom': () => ({ ...styled('body { zoom: 1.5 }'), zoom: 1.5, popupZoom: 1.5 }),
  'a transform': () => ({ ...styled('main { scale: 1.5; transform-origin: 0 0 }'), zoom: 1.5 }),
  async 'a fullscreen canvas'() {
    const canvas = add('<canvas tabindex="0" style="background: white"></canvas>');
    await canvas.requestFullscreen();
    return {
      canvas,
      place: add('<div></div>'),
      isIntact: () => document.fullscreenElement === canvas,
    };
  },
  'Tailwind’s reset': () => styled(preflight),
  'inherited styles': () =>
    styled(`body { pointer-events: none; user-select: none; letter-spacing: 3px; text-transform: uppercase; text-indent: 2em }
      button, myriad-list, myriad-select::part(control), myriad-combobox::part(control) { pointer-events: auto }`),
  'a link'() {
    const link = add('<a href="#followed" style="display: block"></a>');
    return clickable(link, link, () => location.hash === '');
  },
  'a label'() {
    const label = add('<label><input type="checkbox"><div></div></label>');
    return clickable(label, label.lastChild, () => !label.control.checked);
  },
  'a summary'() {
    const details = add('<details><summary></summary></details>');
    return clickable(details, details.firstChild, () => !details.open);
  },
  'a contenteditable'() {
    const editor = add('<div contenteditable><p>Text</p><div></div></div>');
    let wasEdited = false;
    editor.addEventListener('beforeinput', () => (wasEdited = true));
    return { place: editor.lastChild, isIntact: () => !wasEdited };
  },
};
