/** A line through points of a 16 by 16 square, which is drawn at the size of an icon. */
export interface Glyph {
  /** The coordinates of the points, with x and y alternating. */
  points: readonly number[];
  weight: number;
  /** Whether the glyph is mirrored in a right-to-left row. */
  isDirected?: boolean;
}

export const TICK: Glyph = { points: [4.4, 8.2, 7, 10.8, 11.8, 5.2], weight: 1.7 };
export const CHEVRON: Glyph = { points: [7, 4.5, 10.5, 8, 7, 11.5], weight: 1.3, isDirected: true };
export const PLUS: Glyph = { points: [8, 3.5, 8, 12.5, 8, 8, 3.5, 8, 12.5, 8], weight: 1.5 };
