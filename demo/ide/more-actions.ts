import type { ActionDefinition, Binding } from 'myriad-menu';
import { fetchData, generate } from '../data.ts';
import type { City } from '../serve-data.ts';
import type { Editor } from './editor.ts';

const COUNT = 100_000;

/** The chords of the first nine city actions. */
export const MORE_BINDINGS: Binding[] = Array.from({ length: 9 }, (_, at) => ({
  key: `mod+k c ${at + 1}`,
  command: `insert.city.${at}`,
}));

/** Makes an action for each of the world's largest cities, which types the city's name. */
export async function moreActions(editor: Editor): Promise<ActionDefinition[]> {
  const cities = await fetchData<City[]>('cities');
  const countries = new Intl.DisplayNames('en', { type: 'region' });
  const names = new Map(
    Array.from(new Set(cities.map(([, code]) => code)), (code) => [code, countries.of(code)]),
  );
  return generate(COUNT, (at) => {
    const [name, country] = cities[at];
    return {
      id: `insert.city.${at}`,
      category: 'Insert City',
      title: name,
      description: names.get(country),
      actionPerformed() {
        editor.focus();
        editor.trigger('keyboard', 'type', { text: name });
      },
    };
  });
}
