import { ActionSystem } from 'myriad-menu';

export async function setUp(area: HTMLElement): Promise<void> {
  const actions = new ActionSystem();
  const field = area.querySelector('textarea');
  const edit = (change: (text: string) => string) => () =>
    field && (field.value = change(field.value));
  const children = [
    { id: 'upper', title: 'Upper Case', actionPerformed: edit((text) => text.toUpperCase()) },
    { id: 'lower', title: 'Lower Case', actionPerformed: edit((text) => text.toLowerCase()) },
  ];
  actions.provide(area, [
    { id: 'bar', title: 'Bar', children: [{ id: 'text', title: 'Text', children }] },
  ]);
  for (const bar of area.querySelectorAll('[group]')) Object.assign(bar, { actions });
  await actions.setKeymap({ upper: ['alt+u'], lower: ['alt+k l'] });
}
