import { expect, test } from 'vitest';
import { chartFigure } from './chartFigure.ts';

const line = (label, height) => ({
  label,
  kind: 'line',
  colour: 'blue',
  points: [0, 1, 2, 3].map((x) => [x, height + x / 10]),
});

test('each line and rule is named beside itself, inside the chart, and no two names collide', () => {
  const names = ['Low', 'Just above', 'High', 'Limit'];
  const spec = {
    x: { label: 'x' },
    y: { label: 'y' },
    series: [line('Low', 1), line('Just above', 1.05), line('High', 4)],
    rules: [{ axis: 'y', at: 5, colour: 'muted', label: 'Limit' }],
  };
  const { marks, legend } = chartFigure(spec, { width: 400, height: 240 });
  const [low, above, high, limit] = names.map((name) => marks.find(({ text }) => text === name));
  expect(legend.map(({ onFigure }) => onFigure)).toEqual([true, true, true, true]);
  expect(limit.y < high.y && high.y < Math.min(low.y, above.y)).toBe(true);
  expect(Math.abs(low.y - above.y) >= 12 || Math.abs(low.x - above.x) >= 70).toBe(true);
  for (const { x, y } of [low, above, high, limit]) expect(x > 0 && x <= 400 && y > 0 && y < 240).toBe(true);
});
