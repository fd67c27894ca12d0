// The floors that have been estimated, under the keys of their curves. They take seconds, so they are not stored.
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { FloorAt } from '../../../jobs/analyses/decoding/floors.ts';

/** Ranking the sets of a larger code would hold a thread for minutes. */
export const MAX_FLOOR_EDGES = 300_000;

export type Floors = readonly FloorAt[];
export type Supported = FloorAt & Record<'floor' | 'floorLow' | 'floorHigh', number>;

const NONE: Floors = [];
const useKnown = create<Record<string, Floors>>(() => ({}));

export const floorsOf = (key: string): Floors => useKnown.getState()[key] ?? NONE;

export function learnFloor(key: string, point: FloorAt): void {
  const others = floorsOf(key).filter(({ level }) => level !== point.level);
  useKnown.setState({ [key]: [...others, point].sort((a, b) => a.level - b.level) });
}

export const useFloors = (keys: readonly string[]): readonly Floors[] =>
  useKnown(useShallow(() => keys.map(floorsOf)));

export const supported = (floors: Floors = NONE): Supported[] =>
  floors.filter((point): point is Supported => point.floor !== null);

/** The first point at which most failures begin near a small set. */
export const floorOnset = (floors?: Floors): Supported | undefined =>
  supported(floors).find(({ causes }) => (causes.find(({ a }) => a === 0)?.share ?? 0) < 0.5);
