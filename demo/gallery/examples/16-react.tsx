import { ActionsProvider, MyriadActionButton, MyriadSelect } from 'myriad-menu/react';
import { type ReactElement, useState } from 'react';
import { createRoot } from 'react-dom/client';

const ENCODINGS = ['UTF-8', 'UTF-16 LE', 'Shift JIS', 'Windows 1252'];

function Encoding(): ReactElement {
  const [value, setValue] = useState<string | null>('UTF-8');
  const reset = { id: 'reset', title: 'Reset', actionPerformed: () => setValue('UTF-8') };
  return (
    <ActionsProvider actions={[reset]}>
      {({ shortcutHandlerProps }) => (
        <div {...shortcutHandlerProps}>
          <MyriadSelect
            label="Encoding"
            items={ENCODINGS}
            value={value}
            onChange={(event) => setValue(event.currentTarget.value)}
          />{' '}
          <MyriadActionButton action="reset" />
          <p id="encoding">Saves as {value}</p>
        </div>
      )}
    </ActionsProvider>
  );
}

const root = document.querySelector('#root');
if (root) createRoot(root).render(<Encoding />);
