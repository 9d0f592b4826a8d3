import type { MyriadMenu } from 'myriad-menu';

async function loadCities(): Promise<{ title: string }[]> {
  const { items } = await (await fetch('/api/search?q=port')).json();
  return items;
}

export function setUp(menu: MyriadMenu): void {
  menu.items = ['Rename', { title: 'Move to', children: loadCities }];
}
