import fc from 'fast-check';
import { expect, it } from 'vitest';
import { regularDemand } from '../../../testing/tanner.ts';
import { Repair } from '../../degrees/repair.ts';
import { graphFromEnds } from '../../graph/graph.ts';
import { createRng } from '../../rng.ts';
import { firstReading } from '../read.ts';
import { writeGraph } from '../write.ts';
import { readPlainAlist } from './plainAlist.ts';

const repair = new Repair(regularDemand(200, 3, 6, 2), createRng(1));
repair.advance(Infinity);
// Without its first edge, so that two lists are padded.
const graph = graphFromEnds(300, repair.graph.ends().slice(2), { variables: 200 });
const { text } = writeGraph(graph, 'alist');

const encode = (file) => new TextEncoder().encode(file);
const plain = (file, options = {}) => [...(readPlainAlist(encode(file), options)?.graphs ?? [])][0]?.();
const general = (file) => firstReading(encode(file), { encoding: 'utf-8' });
const reversed = (line) => line.replace(/ 0$/, '').split(' ').reverse().join(' ');

it.each([
  ['as it is written', text],
  ['with CRLF, tabs and blank lines below', `${text.replaceAll(' ', '\t')}\n`.replaceAll('\n', ' \r\n')],
  [
    'unpadded, unsorted and with no last line end',
    text
      .trimEnd()
      .split('\n')
      .map((line, index) => (index < 4 ? line : reversed(line)))
      .join('\n'),
  ],
])('reads an alist %s', (_, file) => {
  expect(plain(file).graph).toEqual(graph);
  expect(general(file)).toMatchObject(plain(file));
});

it('gives what the general reader gives of a changed file, or nothing', () => {
  const place = fc.oneof(fc.nat(14), fc.nat(text.length));
  const typed = fc.constantFrom('', '0', '1', '7', ' ', '\n', '\r', ' 0', '-', '#', '99999999999');
  fc.assert(
    fc.property(place, fc.nat(2), typed, (at, cut, added) => {
      const file = text.slice(0, at) + added + text.slice(at + cut);
      const reading = plain(file);
      if (reading) expect(general(file)).toMatchObject(reading);
    }),
    { numRuns: 200, seed: 1 },
  );
});

it('leaves settings and other formats to the general readers', () => {
  for (const options of [{ first: 'rows' }, { puncture: '1' }, { as: 'graph' }, { format: 'edges' }])
    expect(plain(text, options)).toBeUndefined();
});
