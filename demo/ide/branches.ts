import {
  type ActionDefinition,
  type ActionSystem,
  BACK,
  type MyriadMenu,
  type MyriadPalette,
} from 'myriad-menu';
import { fetchData, generate } from '../data.ts';
import { show } from '../page.ts';
import type { City } from '../serve-data.ts';

const COUNT = 100_000;
const KINDS = ['feature', 'fix', 'release', 'chore'];

function branch(name: string): ActionDefinition {
  return {
    id: `branch.${name}`,
    title: name,
    children: ['git.checkout', 'divider', 'git.copyName'],
  };
}

function faultOf(name: string, taken: readonly string[]): string | undefined {
  if (!/^\w[\w./-]*$/.test(name)) return 'Use letters and digits, with . _ - or / between them';
  return taken.includes(name) ? `There is a branch ${name} already` : undefined;
}

/** Resolves to a new branch's name and the branch that it starts from, unless the user gives up. */
async function askForBranch(
  palette: MyriadPalette,
  local: readonly string[],
  all: readonly string[],
): Promise<[name: string, base: string] | undefined> {
  let name: string | undefined;
  for (;;) {
    name = await palette.ask({
      title: 'Create a branch (1/2)',
      placeholder: 'Its name',
      value: name,
      validate: (text) => faultOf(text, local),
    });
    if (name === undefined) return undefined;
    const base = await palette.pick({
      title: 'Create a branch (2/2)',
      placeholder: `Start ${name} from…`,
      items: all,
      back: true,
    });
    if (base !== BACK) return typeof base === 'string' ? [name, base] : undefined;
  }
}

/** Made-up branches, named after real cities. Their scope is the menu, which keeps them out of the palette. */
export async function provideBranches(
  actions: ActionSystem,
  menu: MyriadMenu,
  palette: MyriadPalette,
): Promise<void> {
  let chosen = '';
  menu.addEventListener('beforeItemActivated', ({ detail: { parents = [] } }) => {
    chosen = typeof parents[0] === 'object' ? parents[0].title : '';
  });
  const cities = await fetchData<City[]>('cities');
  const remote = await generate(COUNT - 2, (at) => {
    const place = cities[at][0].toLowerCase().replaceAll(' ', '-');
    return { ...branch(`origin/${KINDS[at % KINDS.length]}/${place}`), id: `remote.${at}` };
  });
  const local = ['main', 'develop'];
  const definitions = (): ActionDefinition[] => [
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
          children: local.map(branch),
        },
        { id: 'git.remote', title: 'Remote', menuPresentation: 'titledSection', children: remote },
      ],
    },
  ];
  const scope = actions.provide(menu, definitions());

  async function create(): Promise<void> {
    const [name, base] =
      (await askForBranch(palette, local, [...local, ...remote.map(({ title }) => title)])) ?? [];
    if (!name) return;
    local.push(name);
    scope.update(definitions());
    show('branch', name);
    show('message', `Created ${name} from ${base}`);
  }
  actions.provide(
    document.body,
    [{ id: 'git.createBranch', title: 'Create Branch…', category: 'Git', actionPerformed: create }],
    { capture: true },
  );
}
