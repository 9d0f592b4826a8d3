import { typed } from '../../../engine/typed.ts';
import { isField } from '../../dom/focus.ts';

/** Submits a form as Enter in one of its text fields does. A field in a shadow root has no form to do that with. */
export function submitImplicitly(form: HTMLFormElement): void {
  const controls: Element[] = [...Reflect.get(HTMLFormElement.prototype, 'elements', form)];
  const button = controls.find(
    (control): control is HTMLElement => Reflect.get(control, 'type') === 'submit',
  );
  const hasOtherField = controls.some(
    (control) =>
      control.localName === 'input' &&
      Reflect.get(control, 'type') !== 'hidden' &&
      isField(control),
  );
  if (button) button.click();
  else if (!hasOtherField) HTMLFormElement.prototype.requestSubmit.call(form);
}

/** Keeps a form from being sent without a value that is on its way. Returns a function that sends it, if that was tried. */
export function holdSubmission(form: HTMLFormElement): () => void {
  const root = Node.prototype.getRootNode.call(form);
  let held: SubmitEvent | undefined;
  const hold = (event: Event): void => {
    if (event.target !== form) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    held = typed(event);
  };
  root.addEventListener('submit', hold, true);
  return () => {
    root.removeEventListener('submit', hold, true);
    if (!held) return;
    const submitter = held.submitter?.isConnected ? held.submitter : null;
    HTMLFormElement.prototype.requestSubmit.call(form, submitter);
  };
}
