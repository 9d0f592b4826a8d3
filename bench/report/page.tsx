import type { ReactElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import type { Run } from '../figures.ts';
import { Chart } from './charts.tsx';
import { growthTable, ratioTable } from './ratios.ts';
import { groupBy, measuresIn, rounded, type Table, tablesOf } from './tables.ts';

const STYLE = `
  :root { color-scheme: light dark; font: 14px system-ui, sans-serif }
  body { max-width: 76rem; margin: 2rem auto; padding: 0 1rem }
  table { margin-block: 1.5rem; border-collapse: collapse; font-variant-numeric: tabular-nums }
  caption, figcaption { margin-bottom: 0.4rem; font-weight: 600; text-align: start }
  th, td { padding: 0.25rem 1.2rem 0.25rem 0; border-bottom: 1px solid #8884; text-align: start }
  .charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(21rem, 1fr)); gap: 1.5rem }
  figure { margin: 0 }
  text { fill: currentColor; font-size: 10px }
  summary { margin-top: 1rem }`;

function Grid({ title, rows: [head, ...body] }: Table): ReactElement | null {
  return body.length === 0 ? null : (
    <table>
      <caption>{title}</caption>
      <thead>
        <tr>
          {head.map((cell, at) => (
            <th key={at}>{cell}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {body.map((row, place) => (
          <tr key={place}>
            {row.map((cell, at) => (
              <td key={at}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Renders the report as one HTML file with no script. */
export function toHtml({ date, setting, results }: Run): string {
  const page = (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <title>Myriad benchmarks</title>
        <style>{STYLE}</style>
      </head>
      <body>
        <h1>Myriad benchmarks</h1>
        <Grid title="Setting" rows={[[], ['Date', date], ...Object.entries(setting)]} />
        <p>
          Peers match differently, so the sections below give the number of matches beside each
          time. Software GL says nothing about a real GPU. cmdk and Blueprint put every item in the
          DOM, and are left out of flings, of paths and of large cold pages. Myriad gains on its
          peers as lists grow: at a few thousand items, expect no lead over a virtualized DOM list.
        </p>
        <Grid {...ratioTable(results)} />
        <Grid {...growthTable(results)} />
        {groupBy(results, ({ part, set }) => `${part}: ${set}`).map(([title, own]) => (
          <section key={title}>
            <h2>
              {title} ({[...new Set(own.map(({ size }) => rounded(size)))].join('; ')} items)
            </h2>
            <div className="charts">
              {measuresIn(own).map((measure) => (
                <Chart key={measure} results={own} measure={measure} />
              ))}
            </div>
            <details>
              <summary>Figures, and what was stopped</summary>
              {tablesOf(own).map((table) => (
                <Grid key={table.title} {...table} />
              ))}
            </details>
          </section>
        ))}
      </body>
    </html>
  );
  return `<!doctype html>${renderToStaticMarkup(page)}`;
}
