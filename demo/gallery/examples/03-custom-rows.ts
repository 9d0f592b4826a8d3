import { MyriadList } from 'myriad-menu';

const star = (fill: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16" stroke="currentColor">
    <path fill="${fill}" d="m8 2 2 4 4 .5-3 3 .8 4.5L8 12l-3.8 2L5 9.5l-3-3L6 6z" />
  </svg>`;

const list = new MyriadList<{ city: string }>();
list.label = 'Airports';
list.searchable = true;
list.selection = 'multiple';
list.descriptionLayout = 'block';
list.items = [
  { id: 'AMS', title: 'Schiphol', city: 'Amsterdam' },
  { id: 'LHR', title: 'Heathrow', city: 'London' },
  { id: 'CDG', title: 'Charles de Gaulle', city: 'Paris' },
];
list.search = { keys: ['title', 'id', { name: 'city', weight: 0.5 }] };
list.formatItem = (item, { selected }) => {
  if (typeof item === 'string') return null;
  const indicator = star(selected ? 'currentColor' : 'none');
  return { description: item.city, trailing: item.id, indicator };
};
list.drawItem = (context, _, { query, score }, { x, width, height }) => {
  if (query) context.fillRect(x, height - 2, width * score, 1);
  return false;
};
document.querySelector('#airports')?.append(list);
