// The rows of a type 3 or 4 graph, written in place and in order: what `numberingOf` does for one vertex, in bulk.
// The first row of a matrix is b times the second plus a row fixed by (c, a), so a step only adds a constant to b.
import { type SmallField, smallField } from '../arithmetic/field.ts';
import { sqrtMod } from '../arithmetic/modular.ts';
import type { Graph } from '../graph/graph.ts';
import type { RamanujanSpec } from '../graph/subject.ts';
import { listGenerators } from './generators.ts';
import { determinant, isScalar } from './matrix.ts';
import { type LineAction, lineAction } from './projectiveLine.ts';

/** Rows whose runs out of order are longer than this go to the engine's sort. */
const LONGEST_INSERTED = 24;

interface Step extends LineAction {
  readonly entries: number[];
  /** The determinant, or in type 3 its root. */
  readonly factor: number;
}

/** Sorts each row of `degree` entries between two places. No entry is more than `run` from where it belongs. */
export function sortRows(targets: Int32Array, from: number, to: number, degree: number, run: number): void {
  for (let row = from; row < to; row += degree) {
    if (run > LONGEST_INSERTED) targets.subarray(row, row + degree).sort();
    else {
      for (let at = row + 1; at < row + degree; at++) {
        const entry = targets[at];
        let place = at;
        for (; place > row && targets[place - 1] > entry; place--) targets[place] = targets[place - 1];
        targets[place] = entry;
      }
    }
  }
}

export function evenOffsets(vertices: number, degree: number): Int32Array {
  const offsets = new Int32Array(vertices + 1);
  for (let v = 1; v <= vertices; v++) offsets[v] = v * degree;
  return offsets;
}

/** Where one step takes the vertices (c, 0, a), for every a, and where the block that they land in ends. */
function firstSteps(
  targets: Int32Array,
  ends: Int32Array,
  degree: number,
  c: number,
  { image, multiplier, entries, factor }: Step,
  { q, inverse }: SmallField,
  count: number,
): void {
  const byRoot = count < q - 1;
  const scale = inverse[multiplier[c]];
  const column = image[c] < q ? 0 : 1;
  const shiftPerDet = (scale * (c < q ? q - entries[2 + column] : entries[column])) % q;
  const perA = (factor * (byRoot ? scale : (scale * scale) % q)) % q;
  const start = image[c] * q * count;
  for (let a = 1, at = 0; a <= count; a++, at += degree) {
    const scaled = (a * perA) % q;
    const b = ((byRoot ? a * a : a) * shiftPerDet) % q;
    targets[at] = start + b * count + (scaled > count ? q - scaled : scaled) - 1;
    ends[at] = start + q * count;
  }
}

/** The rows for b + 1 from those for b, which are the `ends.length` entries before `at`. */
function nextB(targets: Int32Array, at: number, ends: Int32Array, count: number, block: number): void {
  const width = ends.length;
  for (let index = 0; index < width; index++, at++) {
    const next = targets[at - width] + count;
    targets[at] = next < ends[index] ? next : next - block;
  }
}

export function cayleyGraph(spec: RamanujanSpec): Graph {
  const field = smallField(Number(spec.q));
  const { q } = field;
  const count = spec.type === 3 ? (q - 1) >> 1 : q - 1;
  // A scalar generator and its inverse are one loop, which stands once in its row.
  const generators = listGenerators(spec).filter(
    ({ matrix, inverse }, index) => inverse >= index || !isScalar(matrix),
  );
  const steps = generators.map(({ matrix }): Step => {
    const det = determinant(matrix, spec.q);
    const { image, multiplier } = lineAction(matrix, field);
    const factor = Number(spec.type === 3 ? sqrtMod(det, spec.q) : det);
    return { image, multiplier, entries: matrix.map(Number), factor };
  });
  const degree = steps.length;
  const block = q * count;
  const vertices = (q + 1) * block;
  const targets = new Int32Array(vertices * degree);
  const ends = new Int32Array(count * degree);
  for (let c = 0; c <= q; c++) {
    // In the order of the blocks that they lead to, the steps give sorted rows unless two lead to the same.
    steps.sort((one, other) => one.image[c] - other.image[c]);
    const start = c * block * degree;
    let longest = 1;
    for (let index = 0, run = 0; index < degree; index++) {
      firstSteps(
        targets.subarray(start + index),
        ends.subarray(index),
        degree,
        c,
        steps[index],
        field,
        count,
      );
      run = index > 0 && steps[index].image[c] === steps[index - 1].image[c] ? run + 1 : 1;
      if (run > longest) longest = run;
    }
    for (let b = 1; b < q; b++) nextB(targets, start + b * ends.length, ends, count, block);
    if (longest > 1) sortRows(targets, start, start + block * degree, degree, longest);
  }
  const loops = generators.filter(({ matrix }) => isScalar(matrix)).length;
  return {
    vertices,
    edges: (vertices * (degree + loops)) / 2,
    offsets: evenOffsets(vertices, degree),
    targets,
  };
}
