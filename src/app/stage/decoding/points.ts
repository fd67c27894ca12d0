// Every curve's points, kept in this browser under its code and its settings. What is on screen has been stored.
import * as v from 'valibot';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Settings } from '../../../core/decoding/settings.ts';
import type { CurvePoint } from '../../../core/decoding/tally.ts';
import type { TestedCode } from '../../../jobs/analyses/decoding/tasks.ts';

/** Counts go on from where they were, so a change to the noise or to a decoder needs a new number here. */
const PREFIX = 'girth-explorer.curve.2 ';
/** Counted by version 1, whose decoders capped their messages. These are only ever read. */
const VERSION_1_PREFIX = 'girth-explorer.curve.1 ';
const MAX_CURVES = 300;
const SHOWN_EVERY_MS = 200;

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const example = v.optional(v.object({ frame: count, size: count }));
const STORED = v.array(
  v.object({
    ...v.entriesFromList(['frames', 'frameErrors', 'undetected', 'bitErrors', 'iterations'], count),
    ...v.entriesFromList(
      ['level', 'bitErrorSquares', 'fer', 'ferLow', 'ferHigh', 'ber', 'berLow', 'berHigh', 'meanIterations'],
      v.number(),
    ),
    smallest: example,
    lightest: example,
  }),
);

export type Points = readonly CurvePoint[];

const known = new Map<string, Points>();
const waiting = new Map<string, CurvePoint[]>();
/** Changes whenever `known` does. */
const useCurves = create(() => ({ isStored: true }));
let timer: ReturnType<typeof setTimeout> | undefined;

export function curveKey({ fingerprint }: TestedCode, settings: Settings): string {
  const { channel, decoder, factor, schedule, iterations, seed } = settings;
  return [PREFIX + fingerprint, channel, decoder, factor, schedule, iterations, seed].join(' ');
}

function stored(key: string): Points {
  try {
    return v.parse(STORED, JSON.parse(localStorage.getItem(key) ?? '[]'));
  } catch {
    return [];
  }
}

/** In ascending order of level. Two counts of one level share their frames, so the longer holds the other. */
function merged(points: Points): Points {
  const longest = new Map(
    points.toSorted((a, b) => a.frames - b.frames).map((point) => [point.level, point]),
  );
  return [...longest.values()].sort((a, b) => a.level - b.level);
}

/** Drops the curves that took the least work, which are the quickest to compute again. */
function makeRoom(): void {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  if (keys.length < MAX_CURVES) return;
  const work = (key: string): number => stored(key).reduce((sum, { iterations }) => sum + iterations, 0);
  const ranked = keys.map((key) => ({ key, work: work(key) })).sort((a, b) => a.work - b.work);
  for (const { key } of ranked.slice(0, MAX_CURVES / 3)) localStorage.removeItem(key);
}

function store(key: string, points: Points): boolean {
  try {
    if (localStorage.getItem(key) === null) makeRoom();
    localStorage.setItem(key, JSON.stringify(points));
    return true;
  } catch {
    return false;
  }
}

export function pointsOf(key: string): Points {
  const points = known.get(key) ?? stored(key);
  known.set(key, points);
  return points;
}

export const version1PointsOf = (key: string): Points => pointsOf(key.replace(PREFIX, VERSION_1_PREFIX));

/** Stores and shows what has been learned. Another tab may have got further meanwhile. */
export function flushPoints(): void {
  clearTimeout(timer);
  timer = undefined;
  for (const [key, news] of waiting) {
    const points = merged([...stored(key), ...pointsOf(key), ...news]);
    known.set(key, points);
    useCurves.setState({ isStored: store(key, points) });
  }
  waiting.clear();
}

export function learnPoints(key: string, points: Points): void {
  waiting.set(key, [...(waiting.get(key) ?? []), ...points]);
  timer ??= setTimeout(flushPoints, SHOWN_EVERY_MS);
}

export const usePoints = (keys: readonly string[]): readonly Points[] =>
  useCurves(useShallow(() => keys.map(pointsOf)));

/** False while the browser refuses to store them. */
export const useIsStored = (): boolean => useCurves((state) => state.isStored);
