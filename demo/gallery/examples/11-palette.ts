import type { MyriadPalette } from 'myriad-menu';

export function setUp(palette: MyriadPalette): void {
  palette.items = ['Reload', { title: 'Theme', children: ['Light', 'Dark'] }];
  palette.modes = [{ prefix: '#', label: 'Tags', items: ['work', 'home'] }];
  palette.placeholder = 'Try "dark", or # for tags';
  palette.nextElementSibling?.addEventListener('click', () => palette.show());
}
