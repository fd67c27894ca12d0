// A construction as a report has it. That of an LPS graph is here too, so that the command need load no group for it.
import { inverseMod } from '../arithmetic/modular.ts';
import type { RamanujanSpec } from '../graph/subject.ts';
import { writeMatrix } from '../groups/notation.ts';
import { listGenerators } from '../ramanujan/generators.ts';
import { isScalar, type Matrix, matrixMod } from '../ramanujan/matrix.ts';

export type Voltage = readonly [u: number, v: number, element: string];

/** As a report has it. */
export interface LiftText {
  /** The whole file. */
  readonly construction: string;
  /** Its first line, after the word "lift": "cyclic 5". */
  readonly group: string;
  /** Each base edge once, so without the inverses. */
  readonly voltages: readonly Voltage[];
}

export function liftText(group: string, voltages: readonly Voltage[]): LiftText {
  const isCayleyGraph = voltages.every(([u, v]) => u + v === 0);
  const lines = voltages.map((voltage) => (isCayleyGraph ? voltage[2] : voltage.join(' ')));
  return { construction: `lift ${group}\n${lines.join('\n')}\n`, group, voltages };
}

/** The same text for matrices that differ by a scalar. */
function projectiveKey(matrix: Matrix, q: bigint): string {
  const scale = inverseMod(matrix[0] || matrix[1], q);
  return String(matrixMod([matrix[0] * scale, matrix[1] * scale, matrix[2] * scale, matrix[3] * scale], q));
}

/** Of type 3 or 4. Nothing if it has loops or parallel edges. */
export function textOfLps(spec: RamanujanSpec): LiftText | undefined {
  const { p, q, reduce } = spec;
  const generators = listGenerators(spec);
  // Generators can coincide mod q, or vanish, only if q² ≤ 4p.
  const keys = generators.map(({ matrix }, index) => (q * q > 4 * p ? index : projectiveKey(matrix, q)));
  const met = new Set<number | string>();
  const voltages: Voltage[] = [];
  for (const [index, { matrix, inverse }] of generators.entries()) {
    if (isScalar(matrix) || met.has(keys[index])) continue;
    met.add(keys[index]).add(keys[inverse]);
    voltages.push([0, 0, writeMatrix(matrix)]);
  }
  return reduce || met.size === generators.length ? liftText(`PGL ${q}`, voltages) : undefined;
}
