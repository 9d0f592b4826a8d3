import { MyriadList } from 'myriad-menu';

const list = document.querySelector('#rows');
if (list instanceof MyriadList) {
  list.items = Array.from({ length: 100_000 }, (_, at) => `Row ${at + 1}`);
}
