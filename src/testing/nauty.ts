// nauty's dreadnaut, as a second opinion on automorphisms. GIRTH_DREADNAUT names it, if it is not on the path.
import { spawnSync } from 'node:child_process';
import { neighbours } from '../core/graph/graph.ts';

export const DREADNAUT = process.env.GIRTH_DREADNAUT ?? 'dreadnaut';

export const hasNauty = spawnSync(DREADNAUT, { input: 'q' }).status === 0;

/** The commands that enter a simple graph. */
export function dreadnautText(graph) {
  const rows = Array.from({ length: graph.vertices }, (_, v) =>
    neighbours(graph, v)
      .filter((w) => w > v)
      .join(' '),
  );
  return `n=${graph.vertices} g\n${rows.join(';\n')}.\n`;
}

/** nauty prints a large order rounded, so this multiplies the indices that it prints for each level. */
export function nautyGroups(graphs) {
  const input = `As -a +m\n${graphs.map((graph) => `${dreadnautText(graph)}x\n`).join('')}`;
  const { stdout } = spawnSync(DREADNAUT, { input, encoding: 'utf8', maxBuffer: Infinity });
  return stdout
    .split('cpu time')
    .slice(0, -1)
    .map((text) => ({
      order: [...text.matchAll(/index (\d+)/g)].reduce((order, [, index]) => order * BigInt(index), 1n),
      orbits: Number(/(\d+) orbits?; grpsize/.exec(text)[1]),
    }));
}

/** For each simple graph, the text of its canonical form: equal just for isomorphic graphs. */
export function nautyForms(graphs) {
  const input = `-a -m c l=0\n${graphs.map((graph) => `${dreadnautText(graph)}x b\n`).join('')}`;
  const { stdout } = spawnSync(DREADNAUT, { input, encoding: 'utf8', maxBuffer: Infinity });
  return stdout
    .split('cpu time')
    .slice(1)
    .map((text) => text.match(/^ *\d+ :.*;$/gm).join(''));
}

/** One of nauty's other programs, under Debian's name or its own, if it is on the path. */
export const nautyProgram = (name) =>
  [`nauty-${name}`, name].find((program) => !spawnSync(program, ['--help']).error);

/** How many graphs of a graph6 text have each "vertices edges components girth". A forest has girth 0. */
export function girthsByCountg(input) {
  const { stdout } = spawnSync(nautyProgram('countg'), ['-q', '-1', '--neccg'], { input, encoding: 'utf8' });
  return new Map([...stdout.matchAll(/^(.+) (\d+)$/gm)].map(([, key, count]) => [key, Number(count)]));
}

/** The same from the command's table. */
export function tableGirths(text) {
  const counts = new Map();
  for (const line of text.trimEnd().split('\n').slice(1)) {
    const key = line.trim().split(/ +/).slice(1).join(' ').replace('none', '0');
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}
