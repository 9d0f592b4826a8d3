export type { Divider, Entry, Icon, Id, Item, ItemValue, Section } from './items/types.ts';
export { createIndex } from './search/create-index.ts';
export type { Hit, SearchIndex, SearchPage, SearchResult } from './search/create-index.ts';
export type { FileLocation } from './search/text/location.ts';
export type { SearchOptions, WeightedKey } from './search/options.ts';
export type { MatchRange, MatchRanges } from './search/text/ranges.ts';
export { readKeymap } from './keymap/files/read-keymap.ts';
export type { KeymapFile, KeymapProblem, ReadKeymapOptions } from './keymap/files/types.ts';
export type { Binding, KeymapLayer } from './keymap/layers.ts';
