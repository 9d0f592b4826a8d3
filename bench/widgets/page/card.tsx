import type { ReactElement } from 'react';

/** The content of a rich row, for Myriad and its peer alike. A long title gets a second line, so heights differ. */
export function Card({ title }: { title: string }): ReactElement {
  return (
    <div className="card">
      <i>{title[0]}</i>
      <b>{title}</b>
      <small>{title.length}</small>
      {title.length % 3 === 0 && <p>{title.toLowerCase()}</p>}
    </div>
  );
}
