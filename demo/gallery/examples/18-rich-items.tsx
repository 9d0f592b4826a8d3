import { MyriadItem, MyriadMenu } from 'myriad-menu/react';
import { type ReactElement, useState } from 'react';
import { createRoot } from 'react-dom/client';

function Labels(): ReactElement {
  const [count, setCount] = useState(0);
  return (
    <MyriadMenu>
      <button slot="trigger">Reactions</button>
      <MyriadItem rich keepOpen value="like" onSelect={() => setCount(count + 1)}>
        Like <mark>{count}</mark>
      </MyriadItem>
      <MyriadItem onSelect={() => setCount(0)}>Take them back</MyriadItem>
    </MyriadMenu>
  );
}

const root = document.querySelector('#labels');
if (root) createRoot(root).render(<Labels />);
