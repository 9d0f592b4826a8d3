import { MyriadItem, MyriadList, MyriadMenu, MyriadSelect } from 'myriad-menu/react';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

const users = [
  { id: 0, title: 'Nobody', email: '' },
  { id: 7, title: 'Owner', email: 'owner@example.com' },
];
const TAGS = ['bug', 'docs', 'design'];

function App() {
  const [user, setUser] = useState<number | null>(0);
  const [email, setEmail] = useState('');
  const [tags, setTags] = useState(['bug']);
  const [applied, setApplied] = useState<string[] | null>(null);
  const [isLocked, setLocked] = useState(false);
  return (
    <StrictMode>
      <MyriadList
        id="user"
        selection="single"
        searchable
        items={users}
        value={user}
        formatItem={(item) => ({ trailing: item.email })}
        onChange={(event) => setUser(event.currentTarget.value)}
        onItemActivated={(event) => setEmail(event.detail.item.email)}
      />
      <MyriadSelect
        id="tags"
        multiple
        creatable
        showSelectAll={false}
        items={TAGS}
        value={tags}
        onInput={(event) => setTags(event.currentTarget.value)}
      />
      <MyriadSelect
        id="applied"
        multiple
        confirm
        items={TAGS}
        value={applied}
        onChange={(event) => setApplied(event.currentTarget.value)}
      />
      <MyriadMenu id="menu">
        <MyriadItem disabled={isLocked} danger={false}>
          Rename
        </MyriadItem>
        <MyriadItem checked={isLocked} keepOpen={false}>
          Locked
        </MyriadItem>
      </MyriadMenu>
      <button id="push" onClick={() => setTags([...tags, 'design'])}>
        Push
      </button>
      <button id="clear" onClick={() => setUser(null)}>
        Clear
      </button>
      <button id="lock" onClick={() => setLocked(true)}>
        Lock
      </button>
      <output>{JSON.stringify({ user, email, tags, applied })}</output>
    </StrictMode>
  );
}

createRoot(document.getElementsByTagName('main')[0]).render(<App />);
