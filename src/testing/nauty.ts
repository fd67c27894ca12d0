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
