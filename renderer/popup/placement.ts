export const SIDES = [
  'outside-bottom',
  'outside-top',
  'outside-left',
  'outside-right',
  'inside-top',
  'inside-bottom',
  'inside-left',
  'inside-right',
  'inside-center',
] as const;
export type Side = (typeof SIDES)[number];

export const ALIGNMENTS = ['start', 'center', 'end'] as const;
export type Alignment = (typeof ALIGNMENTS)[number];

export const SIZES = ['auto', 'small', 'medium', 'medium-portrait', 'large', 'xlarge'] as const;
export type Size = (typeof SIZES)[number];

/** An element, a pointer event, or a point in the viewport. */
export type Anchor = Element | MouseEvent | { x: number; y: number };

/** An element, or a box that moves with one. */
export type Reference = Element | { getBoundingClientRect(): DOMRect };

export interface PanelPlacement {
  reference: Reference;
  side: Side;
  align: Alignment;
  /** The distance from the reference, in CSS pixels. */
  gap: number;
  /** The offset along the reference's side. */
  skid?: number;
  /** Whether the panel may take any corner of a point that fits, or else slide over the point rather than shrink. */
  mayCover?: boolean;
  /** Whether the panel becomes a sheet at the bottom edge of a narrow screen. */
  mayBeSheet?: boolean;
  /** Called if the reference is scrolled out of sight. */
  onLost?: () => void;
}

export function pointAt(x: number, y: number): Reference {
  return { getBoundingClientRect: () => new DOMRect(x, y, 0, 0) };
}
