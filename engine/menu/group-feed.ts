import type { ListingContext } from '../actions/action-item.ts';
import { type GroupChoice, groupFinder } from '../actions/group-choice.ts';
import type { ScopeChain } from '../actions/scope-chain.ts';
import type { Collection, ListState } from '../list/list-state.ts';
import { createChildList, type ChildList } from './child-list-cache.ts';

/** Fills a menu's top level from a group of actions. */
export class GroupFeed {
  listingContext: ListingContext | undefined;
  /** The group's title, as of the last `see`. */
  title = '';
  isMissing = false;
  readonly #state: ListState;
  #childList: ChildList | undefined;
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

  /** Returns the collection to show: the group as found in `chain`, or else the menu's own items. */
  see(chain: ScopeChain | undefined, hidesDisabled: boolean): Collection {
    this.isMissing = false;
    if (!chain || !this.#find) return this.#state.home;
    this.listingContext = Object.assign(this.listingContext ?? {}, { chain, hidesDisabled });
    const { collection, loader } = (this.#childList ??= createChildList(this.#state));
    const group = this.#find(chain);
    this.isMissing = !group;
    this.title = group?.action.definition.title ?? '';
    if (group) loader.followGroup(group, this.listingContext);
    else loader.follow({ title: '' });
    return collection;
  }
}
