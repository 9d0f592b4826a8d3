/* oxlint-disable typescript/no-unsafe-type-assertion */
// Nothing here runs. It is checked against the types of React 18 and of React 19.
import type * as myriad from 'myriad-menu';
import { MyriadItem, MyriadList, MyriadMenu, MyriadPalette, MyriadSelect } from 'myriad-menu/react';
import { type ComponentProps, type RefObject, useState } from 'react';

interface User {
  id: number;
  title: string;
  email: string;
}
interface Folder {
  title: string;
  path: string;
  children?: Folder[];
}
declare const users: User[];
declare const folders: Folder[];
declare const entries: myriad.Entry<{ line: number }>[];
declare const names: string[];
declare const element: RefObject<myriad.MyriadSelect>;
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters
declare function take<T>(value: T): void;

export function OwnTypes({ isMultiple }: { isMultiple: boolean }) {
  const [city, setCity] = useState<string | null>(null);
  const [ids, setIds] = useState<number[]>([]);
  return (
    <>
      <MyriadSelect items={names} value={city} onChange={(e) => setCity(e.currentTarget.value)} />
      <MyriadSelect value={city} onChange={(e) => setCity(e.currentTarget.value)}>
        <MyriadItem value={1}>One</MyriadItem>
      </MyriadSelect>
      <MyriadSelect
        multiple
        ref={element}
        items={users}
        value={ids}
        filter={(user, query) => user.email.includes(query)}
        filterList={(all) => all.filter((user) => user.email)}
        onChange={(e) => setIds(e.currentTarget.value)}
        onItemActivated={({ detail }) => take<[User, number]>([detail.item, detail.id])}
        onActiveChange={({ detail }) => take<User | null>(detail.item)}
      />
      <MyriadSelect
        multiple={isMultiple}
        items={users}
        formatItem={(u) => ({ trailing: u.email })}
      />
      <MyriadSelect<User>
        items={users}
        formatItem={(u) => u.email}
        onChange={({ currentTarget }) =>
          take<string[]>([
            ...currentTarget.selectedItems.map((u) => u.email),
            currentTarget.getItem(1)?.email ?? '',
          ])
        }
      />
      <MyriadSelect multiple creatable onChange={(e) => take<string[]>(e.currentTarget.value)} />
      <MyriadList items={names} formatItem={(name) => ({ title: name.toUpperCase() })} />
      <MyriadList
        source={async () => ({ items: users })}
        onItemActivated={({ detail }) => take<string>(detail.item.email)}
      />
      <MyriadMenu
        controlled
        items={[{ type: 'section', title: 'All', children: folders }, { type: 'divider' }]}
        onItemActivated={({ detail }) => take<Folder[]>([detail.item, ...(detail.parents ?? [])])}
      />
      <MyriadPalette
        modes={[{ prefix: '@', items: async () => users }]}
        onItemActivated={({ detail }) => take<User>(detail.item)}
      />
      {/* @ts-expect-error A multiple value is no string. */}
      <MyriadSelect multiple onChange={(e) => setCity(e.currentTarget.value)} />
      {/* @ts-expect-error A user has no phone. */}
      <MyriadList items={users} onItemActivated={({ detail }) => detail.item.phone} />
      {/* @ts-expect-error A created item is a string. */}
      <MyriadSelect creatable items={users} onItemActivated={({ detail }) => detail.item.email} />
    </>
  );
}

/** Programs that take every item for a string or an object, and every value for an id or an array. */
export function WideTypes<T>(props: {
  items: myriad.Entry<T>[];
  pick(item: myriad.ItemValue<T>): void;
}) {
  const [value, setValue] = useState<string | readonly string[] | null>(null);
  const passed: ComponentProps<typeof MyriadSelect> = { items: names, value, multiple: true };
  return (
    <>
      <MyriadList items={props.items} onItemActivated={({ detail }) => props.pick(detail.item)} />
      <MyriadList<T> items={props.items} formatItem={(item) => (props.pick(item), null)} />
      <MyriadList
        items={names}
        filter={(item) => (typeof item === 'string' ? item : item.title) !== ''}
      />
      <MyriadList
        items={[]}
        filter={(item) => (typeof item === 'string' ? item : item.title) !== ''}
      />
      <MyriadList
        items={folders}
        filter={(item) =>
          (typeof item === 'string' ? item.trim() : (item.description ?? item.path)) !== ''
        }
        onItemActivated={({ detail }) => take<myriad.ActivationDetail<Folder>>(detail)}
      />
      <MyriadList
        items={JSON.parse('[]')}
        onItemActivated={({ detail }) => take<string>(detail.id)}
      />
      <MyriadList
        items={entries}
        ref={(list) => take<myriad.MyriadList<{ line: number }> | null>(list)}
      />
      <MyriadList items={folders} ref={(list) => take<myriad.MyriadList<Folder> | null>(list)} />
      <MyriadList
        items={entries}
        onItemActivated={({ detail }) => take<myriad.ActivationDetail<{ line: number }>>(detail)}
      />
      <MyriadSelect items={folders} creatable createItem={(query) => query} />
      <MyriadSelect items={folders} createItem={(query) => query} />
      <MyriadSelect onChange={(e) => take(e.currentTarget.value as string[])} />
      <MyriadSelect {...passed} />
      <MyriadSelect
        value={value}
        onChange={({ currentTarget: { value: next } }) =>
          setValue(typeof next === 'string' ? next : (next?.join() ?? null))
        }
      />
      <MyriadSelect onChange={(e) => take(e.currentTarget.value as readonly string[])} />
      <MyriadSelect
        multiple
        ref={(select) => take<myriad.MyriadSelect | null>(select)}
        onChange={({ currentTarget }) => {
          take(currentTarget.value as string);
          currentTarget.value = null;
        }}
      />
    </>
  );
}

export function Numbered<T extends { id: number; title: string }>({
  items,
  first,
}: {
  items: T[];
  first: T;
}) {
  return (
    <MyriadList
      items={items}
      value={first.id}
      onItemActivated={({ detail }) => take<number>(detail.id)}
    />
  );
}

export const idOfItem = ({ value }: ComponentProps<typeof MyriadItem>): string | undefined => value;

export function useNumbers(select: myriad.MyriadSelect<User, number>): number | null {
  select.items = users;
  Object.assign(document.createElement('myriad-select'), { items: users }).value = 0;
  document.createElement('myriad-list').items = [{ id: 0, title: 'None' }];
  select.updateItem(7, { email: '' });
  return select.activeId;
}
