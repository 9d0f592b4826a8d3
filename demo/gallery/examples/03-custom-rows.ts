import star from '@vscode/codicons/src/icons/star-empty.svg?raw';
import fullStar from '@vscode/codicons/src/icons/star-full.svg?raw';
import type { MyriadList } from 'myriad-menu';

export function setUp(list: MyriadList<{ city: string }>): void {
  list.items = [
    { id: 'AMS', title: 'Schiphol', city: 'Amsterdam' },
    { id: 'LHR', title: 'Heathrow', city: 'London' },
    { id: 'CDG', title: 'Charles de Gaulle', city: 'Paris' },
  ];
  list.search = { keys: ['title', 'id', { name: 'city', weight: 0.5 }] };
  list.formatItem = (item, { selected }) =>
    typeof item === 'string'
      ? null
      : { description: item.city, trailing: item.id, indicator: selected ? fullStar : star };
  list.drawItem = (context, _, { query, score }, { x, width, height }) => {
    if (query) context.fillRect(x, height - 2, width * score, 1);
    return false;
  };
}
