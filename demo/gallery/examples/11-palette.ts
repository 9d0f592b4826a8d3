import { MyriadPalette } from 'myriad-menu';

const palette = document.querySelector('#settings');
if (palette instanceof MyriadPalette) {
  palette.items = ['Reload', { title: 'Theme', children: ['Light', 'Dark'] }];
  palette.modes = [{ prefix: '#', label: 'Tags', items: ['work', 'home'] }];
  palette.placeholder = 'Try "dark", or # for tags';
  document.querySelector('#open')?.addEventListener('click', () => palette.show());
}
