import { type Item, MyriadSelect } from 'myriad-menu';

function swatch(title: string): Item {
  const fill = /^[a-z]+$/.test(title) ? title : 'gray';
  const icon = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">
    <circle cx="8" cy="8" r="6" fill="${fill}" /></svg>`;
  return { title, icon };
}

const select = document.querySelector('#colours');
if (select instanceof MyriadSelect) {
  select.items = ['tomato', 'seagreen'].map(swatch);
  select.value = ['tomato'];
  select.createItem = (query) => query.match(/[^,\s]+/g)?.map(swatch);
}
