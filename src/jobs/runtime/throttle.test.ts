import { expect, test } from 'vitest';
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
