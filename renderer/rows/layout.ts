import { type Brush, type Font, type Ink, plain } from './row-canvas.ts';

interface Cap {
  label: string;
  width: number;
  /** The space before it. */
  lead: number;
}

function layOut(
  brush: Brush,
  strokes: readonly string[][],
  font: Font,
): { caps: Cap[]; height: number; total: number } {
  const { snap, gap } = brush.look.metrics;
  const height = snap(font.size * 1.64);
  brush.useFont(font);
  const caps = strokes.flatMap((labels) =>
    labels.map((label, at) => ({
      label,
      width: snap(Math.max(height, brush.measure(label) + font.size * 0.85)),
      lead: at === 0 ? gap : snap(font.size * 0.25),
    })),
  );
  return { caps, height, total: caps.reduce((sum, { width, lead }) => sum + width + lead, 0) };
}

export function widthOfKeyCaps(brush: Brush, strokes: readonly string[][], font: Font): number {
  return layOut(brush, strokes, font).total;
}

/** Paints a shortcut at the end of a stretch, if it fits. Returns where the room for text now ends. */
export function paintKeyCaps(
  brush: Brush,
  strokes: readonly string[][],
  { start, end, middle }: { start: number; end: number; middle: number },
  font: Font,
  ink: Ink,
): number {
  const { colors } = brush.look.theme;
  const { gap } = brush.look.metrics;
  const { caps, height, total } = layOut(brush, strokes, font);
  if (total > end - start) {
    brush.hasCut = true;
    return end;
  }
  // Keys read from the left in every language, so a right-to-left row lays them out backwards.
  const { isRtl } = brush.look.theme;
  let x = end - total;
  for (const { label, width, lead } of caps) {
    x += lead;
    const at = isRtl ? 2 * end - total + gap - x - width : x;
    const shape = [at, middle - height / 2, width, height, 4] as const;
    brush.box(colors['key-background'], ...shape);
    brush.outline(colors.border, ...shape);
    brush.text(plain(label), at + (width - brush.measure(label)) / 2, brush.baseline(middle), ink);
    x += width;
  }
  return end - total;
}
