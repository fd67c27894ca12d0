import { expect, it } from 'vitest';
import { readOne } from '../../../testing/files.ts';
import { refusalOf } from '../../../testing/refusals.ts';

const latin = (text) => Buffer.from(text, 'latin1');
const answersTo = (bytes) => refusalOf(() => readOne(bytes)).fixes.map(({ parameters }) => parameters);

it('reads an accent that comes late in a long file', () => {
  const text = `${'# a comment\n'.repeat(25_000)}a é\né è\n`;
  for (const bytes of [Buffer.from(text), latin(text)]) expect(readOne(bytes).edges).toBe('a–é è–é');
});

it('reads UTF-16 that has no mark', () =>
  expect(readOne(Buffer.from('source,target\nanna,zoé\n', 'utf16le')).edges).toBe('anna–zoé'));

it('asks where bytes do not decode, since two labels could merge', () => {
  const bytes = latin('\xEF\xBB\xBFa b\xE9\na b\xE8\n');
  expect(answersTo(bytes)).toEqual([{ encoding: 'windows-1252' }]);
  expect(readOne(bytes, { encoding: 'windows-1252' }).edges).toBe('a–bè a–bé');
});

it('takes an encoding that is given, and refuses an unknown one', () => {
  expect(readOne(latin('a \xB3\n'), { encoding: 'iso-8859-2' }).edges).toBe('a–ł');
  expect(readOne(latin('a \x93\x8C\n'), { encoding: 'shift_jis' }).edges).toBe('a–東');
  expect(refusalOf(() => readOne('a b', { encoding: 'runes' })).message).toMatch(/runes/);
});

it('follows the encoding that XML declares, unless the file has since been saved as UTF-8', () => {
  const xml = (id) =>
    `<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="${id}"/></graph></graphml>`;
  for (const bytes of [latin(xml('\xB3')), xml('ł')]) expect(readOne(bytes).graph.labels).toEqual(['ł']);
});
