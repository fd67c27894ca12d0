// Labels that would be one after trimming, case folding, or reading them as numbers.
import { edgeEnds } from '../../../graph/graph.ts';
import { countOf, quote } from '../../../text.ts';
import { nameIn, VertexNames } from '../names.ts';
import { question, type Reading, type ReadOptions } from '../reading.ts';
import { withoutPoint } from '../sheet/sheet.ts';

/** Most labels are their own folded form, and are passed over at the cost of this test. */
const MAY_FOLD = /[^!-@[-~ ]|^ | $| {2}|\.$|^[+0]\d|^-?\d+[.e][\de+.]*$/;

function folded(label: string): string {
  const text = label
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase()
    .replace(/(?<=.)\.$/, '');
  // A sign and leading zeros are spellings too.
  const [, sign, digits = text] = /^([+-]?)0*(\d.*)$/.exec(text) ?? [];
  const number = withoutPoint(nameIn(digits));
  return typeof number === 'number' ? String(sign === '-' ? -number : number) : text;
}

export function withDistinctLabels(reading: Reading, answer: ReadOptions['labels']): Reading {
  const { labels } = reading.graph;
  if (answer === 'exact' || !labels?.some((label) => MAY_FOLD.test(label))) return reading;
  const keys = labels.map((label) => (MAY_FOLD.test(label) ? folded(label) : label));
  const firstSpelling = new Map<string, string>();
  keys.forEach((key, v) => void (firstSpelling.has(key) || firstSpelling.set(key, labels[v])));
  const twin = keys.findIndex((key, v) => firstSpelling.get(key) !== labels[v]);
  if (twin < 0) return reading;
  const pair = `${quote(firstSpelling.get(keys[twin]) as string)} and ${quote(labels[twin])}`;
  if (!answer) {
    throw question(`The labels ${pair} differ only in case, spacing or the way a number is written.`, [
      { label: 'Such labels are one vertex', parameters: { labels: 'merged' } },
      { label: 'Every spelling is its own vertex', parameters: { labels: 'exact' } },
    ]);
  }
  const vertices = new VertexNames();
  const merged = keys.map((key) =>
    vertices.vertex(
      typeof nameIn(key) === 'number' ? nameIn(key) : (firstSpelling.get(key) as string).trim(),
    ),
  );
  const warning = `Merged ${countOf(labels.length - firstSpelling.size, 'label')} with another spelling, such as ${pair}.`;
  const graph = vertices.toGraph(edgeEnds(reading.graph).map((v) => merged[v]));
  return { ...reading, graph, warnings: [...reading.warnings, warning] };
}
