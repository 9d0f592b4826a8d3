import type { ActionDefinition, ActionSystem, MyriadMenu } from 'myriad-menu';
import { fetchData, generate } from '../data.ts';
import { show } from '../page.ts';
import type { City } from '../serve-data.ts';

const COUNT = 100_000;
const KINDS = ['feature', 'fix', 'release', 'chore'];

function branch(name: string, at: number): ActionDefinition {
  return { id: `branch.${at}`, title: name, children: ['git.checkout', 'divider', 'git.copyName'] };
}

/** Made-up branches, named after real cities. Their scope is the menu, which keeps them out of the palette. */
export async function provideBranches(actions: ActionSystem, menu: MyriadMenu): Promise<void> {
  let chosen = '';
  menu.addEventListener('beforeItemActivated', ({ detail: { parents = [] } }) => {
    chosen = typeof parents[0] === 'object' ? parents[0].title : '';
  });
  const cities = await fetchData<City[]>('cities');
  const remote = await generate(COUNT - 2, (at) => {
    const place = cities[at][0].toLowerCase().replaceAll(' ', '-');
    return branch(`origin/${KINDS[at % KINDS.length]}/${place}`, at + 2);
  });
  actions.provide(menu, [
    { id: 'git.checkout', title: 'Check Out', actionPerformed: () => show('branch', chosen) },
    {
      id: 'git.copyName',
      title: 'Copy Name',
      actionPerformed: () => navigator.clipboard.writeText(chosen),
    },
    {
      id: 'git.branches',
      title: 'Branches',
      isSearchable: false,
      children: [
        {
          id: 'git.local',
          title: 'Local',
          menuPresentation: 'titledSection',
          children: ['main', 'develop'].map(branch),
        },
        { id: 'git.remote', title: 'Remote', menuPresentation: 'titledSection', children: remote },
      ],
    },
  ]);
}
