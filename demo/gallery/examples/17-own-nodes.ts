import { MyriadList } from 'myriad-menu';

const list = document.querySelector('#builds');
if (list instanceof MyriadList) {
  list.items = Array.from({ length: 10_000 }, (_, at) => `Build ${at + 1}`);
  list.renderItem = (item) => {
    const title = typeof item === 'string' ? item : item.title;
    const row = document.createElement('div');
    const progress = Object.assign(document.createElement('progress'), { max: 100 });
    progress.value = (Number(title.slice(6)) * 37) % 100;
    row.style.cssText = 'display: flex; align-items: center; justify-content: space-between';
    row.append(title, progress);
    return row;
  };
}
