// What the entry point of every widget exports besides its element.
export { type Configuration, configure } from './configure.ts';
export type {
  Divider,
  Entry,
  FileLocation,
  Icon,
  Id,
  Item,
  ItemValue,
  MatchRange,
  MatchRanges,
  SearchOptions,
  Section,
  WeightedKey,
} from '../../engine/index.ts';
export type { Filter, FilterList } from '../../engine/list/host-filter.ts';
export type { SelectionMode } from '../../engine/list/selection.ts';
export type { DescriptionLayout, ItemButton, Modifiers } from '../../engine/items/types.ts';
export type {
  AnySource,
  Cursor,
  FetchStrategy,
  Source,
  SourcePage,
  SourceRequest,
} from '../../engine/sources/source.ts';
export type { BannerVariant } from './list-element.ts';
export type { RendererChoice } from '../pixi/surface.ts';
export type {
  ActivationDetail,
  ActiveDetail,
  ButtonDetail,
  MyriadEventMap,
} from '../list/events.ts';
export type { Status } from './list-element.ts';
export type {
  DrawItem,
  FormatItem,
  RenderItem,
  RowBox,
  RowFormat,
  RowState,
} from '../rows/content.ts';
export type { HostStrings as Strings } from '../theme/strings.ts';
export type { ActionItem } from '../../engine/actions/action-item.ts';
export type { Anchor } from '../popup/placement.ts';
