import { csvParseRows } from 'd3-dsv';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { captioned } from '../../../figures/captioned.ts';
import { chartFigure } from '../../../figures/charts/chartFigure.ts';
import { latexText } from '../../../figures/latexText.ts';
import { toSvg } from '../../../figures/svg.ts';
import { fitsTikz, toTikz } from '../../../figures/tikz.ts';
import { toCsv, toLatex } from './tables.ts';

const ADDRESS = 'https://example.org/?p=2&q=17';
const NASTY = [
  '</text><script>alert(1)</script>',
  '\\input{/etc/passwd}',
  '}; \\end{tikzpicture} %',
  '^^5c$&#_~',
  '"a",\n=b',
];
const anyLabel = fc.oneof(fc.constantFrom(...NASTY), fc.string({ unit: 'binary' }), fc.string());

const sheetWith = (text, address = ADDRESS) =>
  captioned(
    {
      width: 400,
      height: 300,
      marks: [
        { kind: 'dots', points: [10, 10, 20, 20], radius: 3, colour: 0.5 },
        { kind: 'text', text, x: 10, y: 10, colour: 'ink' },
        { kind: 'text', text: 'crowded', x: 10, y: 10, colour: 'ink', minScale: 3 },
      ],
      legend: [{ label: 'Shortest cycle', colour: 'accent', symbol: 'line' }],
    },
    'Rings',
    address,
  );

function parse(svg) {
  const found = { tags: [], texts: [] };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => found.tags.push(name));
  parser.on('text', (text) => text.trim() && found.texts.push(text));
  parser.write(svg).close();
  return found;
}

test('an SVG carries its legend and its link, and no label that has no room', () => {
  expect(parse(toSvg(sheetWith('a<b'))).texts).toEqual(['Rings', ADDRESS, 'a<b', 'Shortest cycle', ADDRESS]);
});

test('a link too long to print is still in the file', () => {
  const address = `${ADDRESS}#graph=${'x'.repeat(5000)}`;
  const sheet = sheetWith('a', address);
  expect(sheet.height).toBeLessThan(400);
  expect(parse(toSvg(sheet)).texts).toContain(address);
  expect(toTikz(sheet)).toContain(address);
});

test('no label changes the structure of an SVG', () => {
  const plain = parse(toSvg(sheetWith('a'))).tags;
  fc.assert(
    fc.property(anyLabel, (label) => void expect(parse(toSvg(sheetWith(label))).tags).toEqual(plain)),
  );
});

test('LaTeX is given no command, group, comment or line break from a label', () => {
  const ours = /\\text[a-z]+\{\}|\\texttt\{\\char34\}|\\[#$%&_{}]|\{[[\]*]\}/g;
  const ascii = fc.oneof(fc.constantFrom(...NASTY), fc.string({ unit: 'binary-ascii' }));
  fc.assert(
    fc.property(
      ascii,
      (label) => void expect(latexText(label).replace(ours, '')).not.toMatch(/[\\{}$%&#^_~\r\n]/),
    ),
  );
  expect(latexText('b⁻¹ a₁₂ λ ≤ 5%')).toBe(String.raw`b$${'{}'}^{-1}$ a$${'{}'}_{12}$ $\lambda$ $\le$ 5\%`);
  expect(toTikz(sheetWith(NASTY[2])).match(/\\end\{tikzpicture\}/g)).toHaveLength(1);
});

test('TikZ is offered for small figures only', () => {
  const dots = (count) => ({ marks: [{ kind: 'dots', points: new Float32Array(2 * count) }] });
  expect([fitsTikz(dots(200)), fitsTikz(dots(4000))]).toEqual([true, false]);
});

test('tables keep their digits in CSV, and formulas stay text', () => {
  const table = {
    columns: ['Label', 'Value'],
    rows: [
      ['=1+1', -1 / 3],
      ['a,"b"', '123456789012345678901'],
      ['c', null],
    ],
  };
  expect(csvParseRows(toCsv(table))).toEqual([
    ['Label', 'Value'],
    ["'=1+1", String(-1 / 3)],
    ['a,"b"', '123456789012345678901'],
    ['c', ''],
  ]);
  expect(toLatex(table, ADDRESS)).toContain('=1+1 & $-$0.3333 \\\\');
});

test('a chart keeps every mark inside its frame, whatever its values', () => {
  const value = fc.oneof(fc.nat(), fc.double({ min: 0, max: 1e300, noNaN: true }).map(Math.round));
  fc.assert(
    fc.property(fc.array(value, { maxLength: 30 }), fc.boolean(), (values, log) => {
      const points = values.map((y, x) => [x, y]);
      const series = ['bars', 'line'].map((kind) => ({ label: kind, kind, points, colour: 'blue' }));
      const { marks } = chartFigure(
        { x: { label: 'x' }, y: { label: 'y', log }, series },
        { width: 300, height: 300 },
      );
      const coordinates = marks.flatMap(
        (mark) => mark.boxes ?? mark.points ?? mark.paths?.flat() ?? [mark.x, mark.y],
      );
      expect(coordinates.filter((at) => !(at >= 0 && at <= 300))).toEqual([]);
    }),
  );
});
