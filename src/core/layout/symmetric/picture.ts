import type { Points } from '../plane.ts';

/** A finished drawing, in the unit circle with y downward. */
export interface Picture {
  /** `circle`: a cycle with chords. `rings`: concentric circles. `free`: placed by stress or by Tutte's embedding. */
  readonly style: 'circle' | 'rings' | 'free' | 'rows' | 'tree' | 'pieces';
  readonly points: Points;
  /** A turn by one part in this many maps it onto itself. */
  readonly turns: number;
  /** Whether swapping left and right does too. */
  readonly mirrored: boolean;
  /** How many rings or pieces it has. */
  readonly parts?: number;
  readonly hasCentre?: boolean;
  /** What is known of the automorphisms: that there are some, that there are none, or neither. */
  readonly group?: 'some' | 'none' | 'unknown';
}
