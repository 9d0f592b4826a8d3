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

export function setUp(area: HTMLElement): void {
  const [field, status] = [area.querySelector('textarea'), area.querySelector('p')];
  const show = (): void => status?.replaceChildren(describe(field?.value ?? ''));
  area.addEventListener('input', show);
  show();
}
