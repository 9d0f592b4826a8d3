import { MyriadSelect } from 'myriad-menu/react';
import { createContext, type ReactElement, useContext } from 'react';
import { createRoot } from 'react-dom/client';
import { find } from '../page.ts';

interface Guide {
  title: string;
  price: number;
  extras: string[];
}

const GUIDES: Guide[] = [
  { title: 'No guide', price: 0, extras: [] },
  { title: 'Audio guide', price: 12, extras: ['offline', '9 languages'] },
  { title: 'Walking tour', price: 35, extras: ['3 hours', 'small group'] },
  { title: 'Private guide', price: 180, extras: ['whole day', 'tickets', 'car'] },
];

const Currency = createContext('USD');

function GuideRow({ guide: { title, price, extras } }: { guide: Guide }): ReactElement {
  const currency = useContext(Currency);
  return (
    <div className="guide">
      <b>{title}</b> <span>{price.toLocaleString('en', { style: 'currency', currency })}</span>
      {extras.length > 0 && (
        <div>
          {extras.map((extra) => (
            <small key={extra}>{extra} </small>
          ))}
        </div>
      )}
    </div>
  );
}

createRoot(find('#guide-root', HTMLElement)).render(
  <Currency value="EUR">
    <MyriadSelect
      id="guide"
      name="guide"
      items={GUIDES}
      defaultValue="No guide"
      renderItem={(guide) => <GuideRow guide={guide} />}
    />
  </Currency>,
);
