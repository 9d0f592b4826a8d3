import { ActionSystem } from 'myriad-menu';

const area = document.querySelector('#editor');
const field = area?.querySelector('textarea');
if (area && field) {
  const actions = new ActionSystem();
  const upper = (): string => (field.value = field.value.toUpperCase());
  const lower = (): string => (field.value = field.value.toLowerCase());
  const children = [
    { id: 'upper', title: 'Upper Case', actionPerformed: upper },
    { id: 'lower', title: 'Lower Case', actionPerformed: lower },
  ];
  actions.provide(area, [
    { id: 'bar', title: 'Bar', children: [{ id: 'text', title: 'Text', children }] },
  ]);
  for (const bar of area.querySelectorAll('[group]')) Object.assign(bar, { actions });
  void actions.setKeymap({ upper: ['alt+u'], lower: ['alt+k l'] });
}
