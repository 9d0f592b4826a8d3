import { typed } from '../../engine/typed.ts';

/**
 * Gives an element's internals. happy-dom 21 has none, and those of jsdom 26 know nothing of forms, so
 * there a stand-in keeps the labels and the validity. Remove it once both have them.
 */
export function internalsOf(host: HTMLElement): ElementInternals {
  const own = host.attachInternals?.();
  return own && Reflect.has(own, 'setFormValue') ? own : typed(standInFor(host));
}

function standInFor(host: HTMLElement): object {
  const standIn = {
    states: new Set(),
    willValidate: true,
    validity: { valid: true },
    validationMessage: '',
    get form() {
      return host.closest('form');
    },
    get labels() {
      return Array.from(host.ownerDocument.querySelectorAll('label')).filter((label) =>
        label.htmlFor ? label.htmlFor === host.id : label.contains(host),
      );
    },
    setFormValue() {},
    setValidity(faults: ValidityStateFlags, message: string): void {
      const valid = !Object.values(faults).includes(true);
      standIn.validity = { ...faults, valid };
      standIn.validationMessage = valid ? '' : message;
    },
    checkValidity(): boolean {
      if (!standIn.validity.valid) host.dispatchEvent(new Event('invalid', { cancelable: true }));
      return standIn.validity.valid;
    },
    reportValidity: (): boolean => standIn.checkValidity(),
  };
  return standIn;
}
