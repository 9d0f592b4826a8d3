import { useVirtualizer } from '@tanstack/react-virtual';
import { go, type Snapshot, snapshot } from 'fuzzysort';
import { type ReactElement, useMemo, useRef, useState } from 'react';
import { Card } from './card.tsx';
import { mountReact } from './react-widget.ts';
import type { Mount } from './widget.ts';

/** The peer keeps only this many hits, which spares it sorting the rest. Myriad lists them all. */
const LIMIT = 100;

interface ListProps {
  texts: string[];
  targets: Snapshot;
  isRich: boolean | undefined;
}

function List({ texts, targets, isRich }: ListProps): ReactElement {
  const [query, setQuery] = useState('');
  const scroller = useRef<HTMLDivElement>(null);
  const hits = useMemo(
    () => (query === '' ? undefined : go(query, targets, { limit: LIMIT, threshold: 0 })),
    [query, targets],
  );
  const virtualizer = useVirtualizer({
    count: (hits ?? texts).length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 28,
  });
  return (
    <>
      <input
        autoFocus
        data-total={hits?.total ?? texts.length}
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      <div className="scroller" role="listbox" ref={scroller}>
        <div style={{ height: virtualizer.getTotalSize(), position: 'relative' }}>
          {virtualizer.getVirtualItems().map(({ index, start }) =>
            isRich ? (
              <div
                className="measured"
                role="option"
                key={index}
                data-index={index}
                ref={virtualizer.measureElement}
                style={{ translate: `0 ${start}px` }}
              >
                <Card title={hits ? hits[index].target : texts[index]} />
              </div>
            ) : (
              <div className="row" role="option" key={index} style={{ translate: `0 ${start}px` }}>
                {hits
                  ? hits[index].highlight((match, at) => <mark key={at}>{match}</mark>)
                  : texts[index]}
              </div>
            ),
          )}
        </div>
      </div>
    </>
  );
}

export const mount: Mount = (root, texts, { isRich }) =>
  mountReact(root, <List texts={texts} targets={snapshot(texts)} isRich={isRich} />, () =>
    Number(root.querySelector('input')?.dataset.total),
  );
