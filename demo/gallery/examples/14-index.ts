import { createIndex } from 'myriad-menu/engine';

const titles = ['Open File', 'Открыть файл', 'ファイルを開く', '파일 열기', 'فتح ملف', 'Résumé'];
const index = createIndex(titles);

const field = document.querySelector<HTMLInputElement>('#finder input');
const status = document.querySelector('#finder p');

function show(): void {
  const { hits } = index.search(field?.value ?? '');
  status?.replaceChildren(hits.map((hit) => titles[hit.index]).join(' · '));
}

field?.addEventListener('input', show);
show();
