import type { SelectionMode } from '../../../engine/list/selection.ts';
import type { ListHost } from '../../controllers/list.ts';

/** The members of a select or a combobox that its picker follows. */
export interface PickerHost extends ListHost {
  readonly selection: SelectionMode;
  readonly multiple: boolean;
  readonly open: boolean;
  readonly size: string;
  readonly confirm: boolean | undefined;
  readonly creatable: boolean | undefined;
  readonly createItem: unknown;
  readonly heading: string | undefined;
  readonly subtitle: string | undefined;
  readonly clearable: boolean | undefined;
  readonly invalid: boolean | undefined;
  readonly maxChips: number | undefined;
  readonly selectedFirst: boolean | undefined;
  readonly showSelectAll: boolean | undefined;
  show(): void;
  hide(): void;
  apply(): void;
}
