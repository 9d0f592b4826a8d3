import { BACK, MyriadPalette } from 'myriad-menu';

const validate = (name: string): string | false => !/^\w+$/.test(name) && 'Use letters and digits';

async function askForFile(palette: MyriadPalette): Promise<string | undefined> {
  const kind = await palette.pick({ title: 'Kind of file', items: ['.ts', '.md'] });
  if (typeof kind !== 'string') return undefined;
  const name = await palette.ask({ title: 'Name', value: 'untitled', validate, back: true });
  return name === BACK ? askForFile(palette) : name && name + kind;
}

const palette = document.querySelector('#wizard');
const button = document.querySelector('#new-file');
button?.addEventListener('click', async () => {
  const file = palette instanceof MyriadPalette && (await askForFile(palette));
  if (file) button.textContent = `Made ${file}. Another?`;
});
