<script lang="ts">
  import type { SvelteHTMLElements } from 'svelte/elements';

  const users = [
    { id: 0, title: 'Nobody', email: '' },
    { id: 7, title: 'Owner', email: 'owner@example.com' },
  ];
  let user = $state<number | null>(0);
  let email = $state('');
  let tags = $state(['bug']);
  let applied = $state<string[] | null>(null);
  let isLocked = $state(false);
  const fruit = $state([{ title: 'Apple' }, { title: 'Cherry' }]);
  const search = $state({ keys: ['title'], thread: 'worker' as const });
  const TAGS = ['bug', 'docs', 'design'];

  // @ts-expect-error
  export const badMode: SvelteHTMLElements['myriad-list'] = { selection: 'many' };
  // @ts-expect-error
  export const badFlag: SvelteHTMLElements['myriad-item'] = { 'keep-open': 3 };
</script>

<myriad-list
  id="user"
  selection="single"
  searchable
  items={users}
  value={user}
  formatItem={(item) => ({ trailing: item.email })}
  oninput={(event) => (user = event.currentTarget.value)}
  onitemActivated={(event) => (email = event.detail.item.email)}
></myriad-list>
<myriad-select
  id="tags"
  multiple
  creatable
  show-select-all={false}
  items={TAGS}
  value={[...tags]}
  oninput={(event) => (tags = event.currentTarget.value)}
></myriad-select>
<myriad-select
  id="applied"
  multiple
  confirm
  items={TAGS}
  value={applied}
  oninput={(event) => (applied = event.currentTarget.value)}
></myriad-select>
<myriad-menu id="menu">
  <myriad-item disabled={isLocked} danger={false}>Rename</myriad-item>
  <myriad-item checked={isLocked} keep-open={false}>Locked</myriad-item>
</myriad-menu>
<myriad-list id="fruit" searchable items={fruit} {search}></myriad-list>
<myriad-list id="copies" items={$state.snapshot(fruit)}></myriad-list>
<button id="push" onclick={() => tags.push('design')}>Push</button>
<button id="clear" onclick={() => (user = null)}>Clear</button>
<button id="lock" onclick={() => (isLocked = true)}>Lock</button>
<button id="rename" onclick={() => (fruit[0].title = 'Zebra')}>Rename</button>
<output>{JSON.stringify({ user, email, tags, applied })}</output>
