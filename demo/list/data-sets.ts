import bell from '@vscode/codicons/src/icons/bell.svg?raw';
import bookmark from '@vscode/codicons/src/icons/bookmark.svg?raw';
import calendar from '@vscode/codicons/src/icons/calendar.svg?raw';
import cloud from '@vscode/codicons/src/icons/cloud.svg?raw';
import compass from '@vscode/codicons/src/icons/compass.svg?raw';
import copy from '@vscode/codicons/src/icons/copy.svg?raw';
import file from '@vscode/codicons/src/icons/file.svg?raw';
import location from '@vscode/codicons/src/icons/location.svg?raw';
import map from '@vscode/codicons/src/icons/map.svg?raw';
import type { Entry, Item, SearchOptions } from 'myriad-menu';
import { fetchData, generate } from '../data.ts';
import type { City, EmojiGroup } from '../serve-data.ts';

export interface DataSet {
  entries: readonly Entry[];
  /** Where the items come from. */
  note: string;
  search?: SearchOptions;
}

const MILLION = 1_000_000;
const BY_POPULATION: SearchOptions = { boost: 'population' };

const CITY_ACTIONS: readonly (readonly [verb: string, icon: string, shortcut?: string])[] = [
  ['Go to', location, 'mod+g'],
  ['Show Weather in', cloud],
  ['Open Map of', map, 'mod+shift+m'],
  ['Get Directions to', compass],
  ['Plan Trip to', calendar],
  ['Bookmark', bookmark, 'mod+d'],
  ['Toggle Alerts for', bell],
  ['Copy Coordinates of', copy],
];

const countries = new Intl.DisplayNames('en', { type: 'region' });
const compact = new Intl.NumberFormat('en', { notation: 'compact' });

function counted(count: number): string {
  return count.toLocaleString('en');
}

type Place = Item & { population: number };

async function fetchCities(): Promise<Place[]> {
  const cities = await fetchData<City[]>('cities');
  const names = new Map<string, string | undefined>();
  return generate(cities.length, (at) => {
    const [title, country, population] = cities[at];
    if (!names.has(country)) names.set(country, countries.of(country));
    const trailing = population > 0 ? compact.format(population) : undefined;
    return {
      id: String(at),
      title,
      description: names.get(country),
      trailing,
      icon: location,
      population,
    };
  });
}

async function cityActions(size: number): Promise<DataSet> {
  const cities = await fetchCities();
  const entries = await generate(size, (at): Place => {
    const [verb, icon, shortcut] = CITY_ACTIONS[at % CITY_ACTIONS.length];
    const { title, description, population } =
      cities[Math.floor(at / CITY_ACTIONS.length) % cities.length];
    const isFirstCity = at < CITY_ACTIONS.length;
    return {
      id: String(at),
      title: `${verb} ${title}`,
      description,
      population,
      icon,
      shortcut: isFirstCity ? shortcut : undefined,
    };
  });
  const repeats = size > cities.length * CITY_ACTIONS.length ? ' and repeated' : '';
  const note = `${counted(cities.length)} real cities from GeoNames, multiplied by ${CITY_ACTIONS.length} made-up verbs${repeats} to reach ${counted(size)}.`;
  return { entries, note, search: BY_POPULATION };
}

export const DATA_SETS: Record<string, () => Promise<DataSet>> = {
  '1,000,000 city actions': () => cityActions(MILLION),

  '5,000,000 city actions': () => cityActions(5 * MILLION),

  async '1,000,000 file paths'() {
    const paths = await fetchData<string[]>('files');
    const entries = await generate(MILLION, (at) => ({
      title: `checkout-${Math.floor(at / paths.length) + 1}/${paths[at % paths.length]}`,
      icon: file,
    }));
    return {
      entries,
      note: `The ${counted(paths.length)} files installed for this demo, repeated under numbered folders to reach a million.`,
    };
  },

  async Cities() {
    return {
      entries: await fetchCities(),
      note: 'Real cities from GeoNames, with their populations.',
      search: BY_POPULATION,
    };
  },

  async 'Emoji, in sections'() {
    const groups = await fetchData<EmojiGroup[]>('emoji');
    const entries = groups.map(({ name, emojis }): Entry => ({
      type: 'section',
      title: name,
      children: emojis.map((each) => `${each.emoji}  ${each.name}`),
    }));
    return { entries, note: 'Every emoji, with its name and group from Unicode.' };
  },
};
