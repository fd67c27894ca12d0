// The Fourier blocks of types 3 and 4. Write a vertex, up to scale, as the matrix with second row ŷ
// and first row D·ẑ + b·ŷ, where ŷ = (1, y) and ẑ = (0, −1), or ŷ = (0, 1) and ẑ = (1, 0) for y = q.
// Then D is its determinant, and a generator sends (y, D, b) to (y′, μD, b + βD), with μ and β fixed
// by y. So the functions exp(2πi·f·b/q)·φ(y, D) of each frequency f are mapped among themselves.
import { type SmallField, smallField } from '../arithmetic/field.ts';
import { inverseMod } from '../arithmetic/modular.ts';
import type { RamanujanSpec } from '../graph/subject.ts';
import { vertexCount } from '../ramanujan/family.ts';
import { listGenerators } from '../ramanujan/generators.ts';
import { determinant, isScalar, type Matrix, matrixMod } from '../ramanujan/matrix.ts';
import { lineAction } from '../ramanujan/projectiveLine.ts';
import { blockClasses, blockSize, MAX_DENSE_SIZE, stepLimit } from './limits.ts';
import type { Eigenproblem, Operator } from './problem.ts';
import { MOVE_SIZE, rotationOperator } from './rotations.ts';

/** The steps from a vertex. `reduce` leaves each group element once, and drops the identity. */
function stepsOf(spec: RamanujanSpec): Matrix[] {
  const matrices = listGenerators(spec).map(({ matrix }) => matrix);
  if (!spec.reduce) return matrices;
  const element = ([a, b, c, d]: Matrix): string => {
    const scale = inverseMod(a || b, spec.q);
    return String(matrixMod([a * scale, b * scale, c * scale, d * scale], spec.q));
  };
  const proper = matrices.filter((matrix) => !isScalar(matrix));
  return [...new Map(proper.map((matrix) => [element(matrix), matrix])).values()];
}

/**
 * With F = (q − 1)/2 and ω the primitive root: exp(2πi·ω^(2u + e)/q) is entry 2Fe + u, for e = 0 or 1
 * and u up to 2F − 1, so that a stretch of F entries never wraps. F ones follow, for β = 0.
 */
function phaseTable({ q, log }: SmallField): Float64Array {
  const width = (q - 1) / 2;
  const phases = new Float64Array(2 * 5 * width);
  for (let x = 1; x < q; x++) {
    const entry = 2 * width * (log[x] % 2) + (log[x] >> 1);
    const phase = [Math.cos((2 * Math.PI * x) / q), Math.sin((2 * Math.PI * x) / q)];
    phases.set(phase, 2 * entry);
    phases.set(phase, 2 * (entry + width));
  }
  for (let u = 0; u < width; u++) phases[2 * (4 * width + u)] = 1;
  return phases;
}

/** The moves of the rows y whose entries u stand for D = ω^(2u + parity), at frequency 0 or 1. */
function movesOf(steps: Matrix[], field: SmallField, parity: number, frequency: number): Int32Array {
  const { q, log } = field;
  const width = (q - 1) / 2;
  const moves = new Int32Array((q + 1) * steps.length * MOVE_SIZE);
  steps.forEach((step, index) => {
    const entries = step.map(Number);
    const logDeterminant = log[Number(determinant(step, BigInt(q)))];
    const { image, multiplier } = lineAction(step, field);
    for (let y = 0; y <= q; y++) {
      // ŷG = λŷ′, so μ = det G/λ², and β is the multiple of ŷ′ in ẑG/λ.
      const logInverse = q - 1 - log[multiplier[y]];
      const column = image[y] < q ? 0 : 1;
      const multiple = y < q ? (q - entries[2 + column]) % q : entries[column];
      const turn = (parity + log[multiple] + logInverse) % (q - 1);
      const at = (y * steps.length + index) * MOVE_SIZE;
      moves[at] = image[y];
      moves[at + 1] = (((parity + logDeterminant) >> 1) + logInverse) % width;
      moves[at + 2] = multiple * frequency === 0 ? 4 * width : 2 * width * (turn % 2) + (turn >> 1);
    }
  });
  return moves;
}

export function fourierProblem(spec: RamanujanSpec): Eigenproblem {
  const field = smallField(Number(spec.q));
  const steps = stepsOf(spec);
  const degree = steps.length;
  const bipartite = spec.type === 4;
  const shared = { rows: field.q + 1, width: (field.q - 1) / 2, degree, phases: phaseTable(field) };

  // In type 4 the parities of log D are the two sides. In type 3 all D are squares, and taking them
  // for non-squares instead gives the block of a non-square frequency.
  const block = (frequency: number, parity: number): Operator => {
    const parities = bipartite ? [1, 0] : [parity];
    return rotationOperator({
      ...shared,
      sides: parities.map((rows) => movesOf(steps, field, rows, frequency)),
    });
  };
  const blocks = Array.from({ length: blockClasses(spec) }, (_, parity) => block(1, parity));

  const allEigenvalues: Eigenproblem['allEigenvalues'] = ({ denseEigenvalues, mergeEigenvalues }, onShare) =>
    mergeEigenvalues(
      [block(0, 0), ...blocks].flatMap((one, index, all) => {
        const times = index === 0 ? 1 : (field.q - 1) / blocks.length;
        const found = denseEigenvalues(one, (share) => onShare?.((index + share) / all.length));
        // As a real matrix, a block has each of its eigenvalues twice.
        return found.map(({ value, multiplicity }) => ({ value, multiplicity: (multiplicity * times) / 2 }));
      }),
    );

  return {
    method: 'fourier',
    shape: {
      vertices: Number(vertexCount(spec)),
      minDegree: degree,
      maxDegree: degree,
      connected: true,
      bipartite,
      loops: steps.some(isScalar),
    },
    largest: degree,
    residual: 0,
    maxSteps: stepLimit(),
    blocks,
    allEigenvalues: blockSize(field.q) <= MAX_DENSE_SIZE ? allEigenvalues : undefined,
  };
}
