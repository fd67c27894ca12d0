// What version 1.0 gave to links and programs, as recorded from its build.
// No link or graph in the record may change, and a name only with an upgrade step in the changelog.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../../src/index.ts';
import { loadMode } from '../../src/jobs/modes/table.ts';
import { readLink, VIEW_KEYS } from '../../src/jobs/request/link.ts';
import { BUILT_COMMAND, succeed } from '../../src/testing/command.ts';
import released from './1.0.json' with { type: 'json' };

const missing = (wanted, present) => wanted.split(' ').filter((name) => !present.includes(name));

const fingerprint = (graph) =>
  createHash('sha256')
    .update(JSON.stringify([graph.vertices, library.edgePairs(graph), graph.labels, graph.variables]))
    .digest('hex')
    .slice(0, 16);

/** Nested keys as "bounds.girthLower". A list stands for its first entry, and numbers are not names. */
function keysOf(value, prefix = '') {
  if (typeof value !== 'object' || value === null) return [];
  if (Array.isArray(value)) return keysOf(value[0], prefix);
  return Object.entries(value).flatMap(([key, inner]) =>
    /^\d/.test(key) ? [] : [prefix + key, ...keysOf(inner, `${prefix}${key}.`)],
  );
}

test.each(Object.entries(released.keys))('%s links keep their graphs and JSON keys', async (mode, keys) => {
  const links = Object.keys(released.graphs).filter((link) => readLink(link).mode === mode);
  const found = [];
  for (const link of mode === 'sweep' ? ['?mode=sweep&p=5&q=3..17'] : links) {
    const { report, graph } = await library.run(link);
    if (mode !== 'sweep') expect(fingerprint(graph()), link).toBe(released.graphs[link]);
    found.push(...keysOf(JSON.parse(JSON.stringify(report))));
  }
  expect(missing(keys, found)).toEqual([]);
});

test.each(Object.entries(released.flags))('girth %s keeps its flags', async (command, flags) => {
  const help = await succeed(process.execPath, [BUILT_COMMAND, ...(command ? [command] : []), '--help']);
  expect(missing(flags, help.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm))).toEqual([]);
});

test.each(Object.entries(released.choices))('%s keeps its choices', async (which, choices) => {
  const [mode, name] = which.split(' ');
  const parameter = (await loadMode(mode)).parameters[name];
  for (const choice of choices.split(' ')) expect(String(parameter.read(choice, name))).toBe(choice);
});

test('the view state keeps its names', () => {
  expect(missing(released.viewKeys, VIEW_KEYS)).toEqual([]);
});

test('the library keeps its functions and types', () => {
  expect(missing(released.functions, Object.keys(library))).toEqual([]);
  expect(missing(released.types, readFileSync('dist/lib/src/index.d.ts', 'utf8').match(/\w+/g))).toEqual([]);
});
