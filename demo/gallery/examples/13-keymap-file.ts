import { readKeymap } from 'myriad-menu';

function describe(text: string): string {
  try {
    const { bindings, problems } = readKeymap(text);
    const faults = problems.map(({ line, message }) => ` Line ${line}: ${message}`);
    return `Bindings: ${bindings.length}.${faults.join('')}`;
  } catch (error) {
    return String(error);
  }
}

const field = document.querySelector<HTMLTextAreaElement>('#keymap textarea');
const status = document.querySelector('#keymap p');
const show = (): void => status?.replaceChildren(describe(field?.value ?? ''));
field?.addEventListener('input', show);
show();
