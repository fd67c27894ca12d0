import { expect } from 'vitest';
import type { OnProgress, Progress } from '../core/progress.ts';

/** Every report of some work, unthrottled. */
export async function reportsOf(work: (listeners: { progress: OnProgress }) => unknown): Promise<Progress[]> {
  const reports: Progress[] = [];
  await work({ progress: (report) => void reports.push(report) });
  return reports;
}

/** A stage tells its time left only if its fractions rise, from 0 to 1. They must get past `least`. */
export function expectRising(reports: readonly Progress[], stage: string, least = 0.5): void {
  const fractions = reports.filter((one) => one.stage === stage).map(({ fraction = -1 }) => fraction);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(new Set(fractions).size).toBeGreaterThan(1);
  expect(fractions[0]).toBeGreaterThanOrEqual(0);
  expect(fractions.at(-1)).toBeGreaterThan(least);
  expect(fractions.at(-1)).toBeLessThanOrEqual(1);
}
