import { MyriadPalette } from 'myriad-menu';

const palette = document.querySelector('#grep');
if (palette instanceof MyriadPalette) {
  palette.source = async function* ({ query, signal }) {
    if (query === '') return;
    for (let file = 1; file <= 8 && !signal.aborted; file++) {
      await new Promise((resolve) => setTimeout(resolve, 250));
      yield [{ id: String(file), title: `…${query}…`, description: `chapter-${file}.md` }];
    }
  };
  document.querySelector('#find')?.addEventListener('click', () => palette.show());
}
