import { expect, test } from 'vitest';
import { formatTimeLeft } from '../../figures/format.ts';
import { throttled } from './throttle.ts';

function heard(stageAt) {
  const stages = [];
  let time = 0;
  const report = throttled(
    ({ stage }) => stages.push(stage),
    () => time,
  );
  for (; time < 1000; time++) report({ stage: stageAt(time) });
  return stages;
}

test('one stage is heard twenty times a second, and a new one at once', () => {
  const stages = heard((time) => (time < 999 ? 'long' : 'last'));
  expect(stages).toEqual([...Array(20).fill('long'), 'last']);
});

test('a flood of stages is throttled too', () => {
  expect(heard(String).length).toBeLessThanOrEqual(160);
});

/** What is said of the time left at each of so many whole seconds. */
function timesLeft(seconds, progressAt) {
  const said = [];
  let time = 0;
  const report = throttled(
    (progress) => time % 1000 === 0 && said.push(formatTimeLeft(progress)),
    () => time,
  );
  for (; time < 1000 * seconds; time += 125) report(progressAt(time / 1000));
  return said;
}

test('steady work gives its time left after a second, whatever numbers its stage has', () => {
  const said = timesLeft(4, (t) => ({
    stage: `Step ${t}, residual ${(9 - t).toExponential(0)}`,
    fraction: t / 32,
  }));
  expect(said).toEqual([undefined, 'about 31 s left', 'about 30 s left', 'about 29 s left']);
});

test('a new stage, or a fraction that falls, starts a new estimate', () => {
  const expected = [undefined, 'about 3 s left', undefined, 'about 3 s left'];
  expect(timesLeft(4, (t) => ({ stage: 'Same', fraction: (t % 2) / 4 }))).toEqual(expected);
  expect(timesLeft(4, (t) => ({ stage: t < 2 ? 'One' : 'Other', fraction: t / 4 }))[2]).toBeUndefined();
});

test('a search that stalls near its end gives its budget, and no estimate', () => {
  const said = timesLeft(9, (t) => ({
    stage: 'Edges',
    fraction: Math.min(t / 4, 0.99),
    maxSecondsLeft: 20 - t,
  }));
  expect([said[0], said[2], said[8]]).toEqual(['at most 20 s left', 'about 2 s left', 'at most 12 s left']);
});

test('the time left runs down between reports, and an estimate that has passed is dropped', () => {
  const said = [0, 4, 11].map((since) => formatTimeLeft({ stage: '', secondsLeft: 10 }, since));
  expect(said).toEqual(['about 10 s left', 'about 6 s left', undefined]);
});
