import { cities, commands, type DataSet, readOwnFile } from './data/sets.ts';

export interface Plan {
  /** In rising order. */
  sizes: readonly number[];
  /** Beyond every peer, and so for Myriad alone. */
  ownSize: number | undefined;
  /** Known items for each way of asking. */
  samples: number;
  limitMs: number;
  file: string | undefined;
  /** Whether it keeps to commands and titles. */
  isQuick: boolean;
}

/** The sets with each of their sizes, or the user's file in their place. */
export function dataSets(
  { sizes, file, isQuick }: Plan,
  names: readonly DataSet['name'][],
  wanted = sizes,
): DataSet[] {
  if (file) return [{ name: 'own file', size: readOwnFile(file).length, file }];
  return names
    .filter((name) => !isQuick || name === 'commands' || name === 'titles')
    .flatMap((name): DataSet[] => {
      const real = name === 'commands' ? commands() : name === 'cities' ? cities() : undefined;
      return (real ? [real.length] : wanted).map((size) => ({ name, size }));
    });
}
