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
