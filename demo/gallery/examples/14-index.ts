import { createIndex } from 'myriad-menu/engine';

const titles = ['Open File', 'Открыть файл', 'ファイルを開く', '파일 열기', 'فتح ملف', 'Résumé'];
const index = createIndex(titles);

export function setUp(area: HTMLElement): void {
  const [field, status] = [area.querySelector('input'), area.querySelector('p')];
  const show = (): void => {
    const { hits } = index.search(field?.value ?? '');
    status?.replaceChildren(hits.map((hit) => titles[hit.index]).join(' · '));
  };
  area.addEventListener('input', show);
  show();
}
