import { MyriadSelect } from 'myriad-menu';
import { find } from '../page.ts';

find('#from', MyriadSelect).search = { boost: 'population' };

const via = find('#via', MyriadSelect);
const breaker = find('#break', HTMLInputElement);

breaker.addEventListener('change', () => {
  via.src = breaker.checked ? '/api/search?broken' : '/api/search';
});
