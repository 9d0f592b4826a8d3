// Works out, from the entries `E` that a host has given, the types in which they come back.
import type { Id, Item, ItemsIn } from '../../engine/items/types.ts';

/** Whether a type says nothing about the items, as `any[]` and `[]` do. */
type IsVague<E> = 0 extends 1 & E ? true : [ItemsIn<E>] extends [never] ? true : false;

type KindOfId<V> = V extends { id: number }
  ? number
  : V extends { id?: infer I }
    ? string | (I extends number ? number : never)
    : string;

export type IdIn<E> = Extract<IsVague<E> extends true ? string : KindOfId<ItemsIn<E>>, Id>;

/** Takes `Item<T> & T` back to its `T`, and leaves any other type as it is. */
type FieldsOf<V> = [V] extends [never]
  ? unknown
  : [V] extends [Item<infer T, Id>]
    ? [Item<T> & T] extends [V]
      ? T
      : V
    : V;

/** The host's own fields, as the elements' types take them. */
export type FieldsIn<E> = 0 extends 1 & E ? E : FieldsOf<Exclude<ItemsIn<E>, string>>;

type ObjectIn<E> = Item<FieldsIn<E>, IdIn<E>> & FieldsIn<E>;

/**
 * An item as a callback gets it. A program may test it with `typeof`, so the kind that cannot occur
 * stays in the union, joined to the members of the kind that does. Both branches then compile.
 */
export type ItemIn<E> =
  IsVague<E> extends true
    ? string | ObjectIn<E>
    : [ItemsIn<E>] extends [string]
      ? // oxlint-disable-next-line typescript/no-wrapper-object-types
        string | (Item & String)
      : [Extract<ItemsIn<E>, string>] extends [never]
        ? ObjectIn<E> | (string & ObjectIn<E>)
        : string | ObjectIn<E>;

/** Nothing is assignable to this while `E` depends on a type parameter, where the types above cannot be worked out. */
export type IfConcrete<E> = [E] extends [infer _] ? unknown : never;
