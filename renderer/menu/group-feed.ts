import type { Viewpoint } from '../../engine/actions/action-item.ts';
import { type GroupChoice, groupFinder } from '../../engine/actions/group-choice.ts';
import type { Situation } from '../../engine/actions/situation.ts';
import type { Collection, ListState } from '../../engine/list/list-state.ts';
import { newShelf, type Shelf } from '../../engine/menu/shelves.ts';

/** Fills a menu's top level from a group of actions. */
export class GroupFeed {
  viewpoint: Viewpoint | undefined;
  /** The group's own, where it was last found. */
  title = '';
  isMissing = false;
  readonly #state: ListState;
  #shelf: Shelf | undefined;
  #choice: GroupChoice | undefined;
  #find: ReturnType<typeof groupFinder> | undefined;

  constructor(state: ListState) {
    this.#state = state;
  }

  get choice(): GroupChoice | undefined {
    return this.#choice;
  }

  set choice(choice: GroupChoice | undefined) {
    if (choice === this.#choice) return;
    this.#find = choice === undefined ? undefined : groupFinder(choice);
    this.#choice = choice;
  }

  /** Returns what the menu should show: the group as it is there, or else its own items. */
  see(situation: Situation | undefined, hidesDisabled: boolean): Collection {
    this.isMissing = false;
    if (!situation || !this.#find) return this.#state.home;
    this.viewpoint = Object.assign(this.viewpoint ?? {}, { situation, hidesDisabled });
    const { collection, branch } = (this.#shelf ??= newShelf(this.#state));
    const group = this.#find(situation);
    this.isMissing = !group;
    this.title = group?.action.definition.title ?? '';
    if (group) branch.followGroup(group, this.viewpoint);
    else branch.follow({ title: '' });
    return collection;
  }
}
