import type { ReactElement } from 'react';
import type { Result } from '../figures.ts';
import { groupBy, rounded, valueOf } from './tables.ts';

interface ChartProps {
  results: readonly Result[];
  measure: string;
}

const [WIDTH, HEIGHT, LEFT, EDGE] = [340, 190, 58, 22];
/** These colours can be told apart with any kind of colour vision. */
const COLORS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#777777'];
const compact = new Intl.NumberFormat('en', { notation: 'compact' });

function pointsOf(results: readonly Result[], measure: string): { size: number; value: number }[] {
  return results.flatMap((result) => {
    const value = valueOf(result, measure);
    return value === undefined ? [] : { size: result.size, value };
  });
}

function logScale(
  least: number,
  most: number,
  from: number,
  to: number,
): (value: number) => number {
  return (value) => from + ((to - from) * Math.log(value / least)) / Math.log(most / least);
}

/** A line for each subject over the sizes, with both axes logarithmic. */
function GrowthChart({ results, measure }: ChartProps): ReactElement {
  const values = pointsOf(results, measure)
    .map(({ value }) => value)
    .filter((value) => value > 0);
  const sizes = [...new Set(results.map(({ size }) => size))];
  const [low, high] = [
    Math.floor(Math.log10(Math.min(1, ...values))),
    Math.ceil(Math.log10(Math.max(10, ...values))),
  ];
  const x = logScale(Math.min(...sizes), Math.max(...sizes), LEFT, WIDTH - EDGE);
  const y = logScale(10 ** low, 10 ** high, HEIGHT - EDGE, 8);
  const subjects = groupBy(results, ({ subject }) => subject);
  return (
    <>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={measure}>
        {Array.from({ length: high - low + 1 }, (_, at) => 10 ** (low + at)).map((tick) => (
          <g key={tick}>
            <path d={`M${LEFT} ${y(tick)}H${WIDTH - EDGE}`} stroke="#8884" />
            <text x={LEFT - 6} y={y(tick) + 3} textAnchor="end">
              {tick < 1 ? rounded(tick) : compact.format(tick)}
            </text>
          </g>
        ))}
        {sizes.map((size) => (
          <text key={size} x={x(size)} y={HEIGHT - 6} textAnchor="middle">
            {compact.format(size)}
          </text>
        ))}
        {subjects.map(([subject, own], at) => {
          const points = pointsOf(own, measure).filter(({ value }) => value > 0);
          return (
            <g key={subject} fill={COLORS[at]}>
              <polyline
                points={points.map(({ size, value }) => `${x(size)},${y(value)}`).join(' ')}
                fill="none"
                stroke={COLORS[at]}
                strokeWidth={2}
              />
              {points.map(({ size, value }) => (
                <circle key={size} cx={x(size)} cy={y(value)} r={3}>
                  <title>{`${subject}: ${rounded(value)}`}</title>
                </circle>
              ))}
            </g>
          );
        })}
      </svg>
      {subjects.map(([subject], at) => (
        <small key={subject}>
          <span style={{ color: COLORS[at] }}>●</span> {subject}{' '}
        </small>
      ))}
    </>
  );
}

function BarChart({ results, measure }: ChartProps): ReactElement {
  const most = Math.max(...pointsOf(results, measure).map(({ value }) => value)) || 1;
  const shown = results.filter((result) => 'stopped' in result || measure in result.measures);
  return (
    <svg viewBox={`0 0 ${WIDTH} ${22 * shown.length}`} role="img" aria-label={measure}>
      {shown.map((result, at) => {
        const value = valueOf(result, measure);
        const length = (160 * (value ?? 0)) / most;
        return (
          <g key={result.subject} transform={`translate(125 ${22 * at})`}>
            <text x={-6} y={14} textAnchor="end">
              {result.subject}
            </text>
            <rect y={3} width={length} height={15} fill={COLORS[at]} />
            <text x={length + 5} y={14}>
              {value === undefined ? 'stopped' : rounded(value)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}

export function Chart(props: ChartProps): ReactElement {
  const hasSizes = props.results.some(({ size }) => size !== props.results[0].size);
  return (
    <figure>
      <figcaption>{props.measure}</figcaption>
      {hasSizes ? <GrowthChart {...props} /> : <BarChart {...props} />}
    </figure>
  );
}
