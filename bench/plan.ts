import { cities, commands, type DataSet, readOwnFile } from './data/sets.ts';

export interface Plan {
  /** The sizes of the data sets, in rising order. */
  sizes: readonly number[];
  /** A size that is too large for every peer, and is run for Myriad alone. */
  ownSize: number | undefined;
  /** The number of known items for each way of asking. */
  samples: number;
  limitMs: number;
  file: string | undefined;
  /** Whether the run uses only the commands and titles sets. */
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
