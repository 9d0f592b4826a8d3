import { MyriadSelect } from 'myriad-menu/select';
import { find } from '../page.ts';

find('#from', MyriadSelect).search = { boost: 'population' };

const via = find('#via', MyriadSelect);
const breaker = find('#break', HTMLInputElement);

breaker.addEventListener('change', () => {
  via.src = breaker.checked ? '/api/search?broken' : '/api/search';
});
