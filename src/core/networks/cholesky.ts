// Whether a symmetric matrix is positive definite, by Cholesky's factorisation in n³/6 steps.
import { kernel } from '../wasm/cholesky.generated.ts';
import { instantiate } from '../wasm/instantiate.ts';

/** Rows that are factored together, so that each number loaded serves several sums. They are stored equally wide. */
const PANEL = 4;

const widthOf = (row: number): number => row - (row % PANEL) + PANEL;
const startOf = (row: number): number => widthOf(row) * ((row + (row % PANEL)) / 2);

/** Takes from a panel's entries in an even column and the next their products with those two rows, over the columns before. */
type SubtractProducts = (
  panel: number,
  width: number,
  pair: number,
  pairWidth: number,
  column: number,
) => void;

const plainProducts =
  (cells: Float64Array): SubtractProducts =>
  (panel, width, pair, pairWidth, column) => {
    for (let row = panel; row < panel + PANEL * width; row += width) {
      for (let next = 0; next < 2; next++) {
        let sum = 0;
        for (let k = 0; k < column; k++) sum += cells[row + k] * cells[pair + next * pairWidth + k];
        cells[row + column + next] -= sum;
      }
    }
  };

/** Finishes the panel from row `top` on, given the rows before it. False at a pivot that is not positive. */
function factorPanel(cells: Float64Array, top: number, subtractProducts: SubtractProducts): boolean {
  const panel = startOf(top);
  const width = widthOf(top);
  for (let j = 0; j < width; j++) {
    const other = startOf(j);
    if (j % 2 === 0) subtractProducts(panel, width, other, widthOf(j), j);
    for (let i = Math.max(top, j); i < width; i++) {
      const at = panel + (i - top) * width + j;
      const rest = j % 2 === 0 ? cells[at] : cells[at] - cells[at - 1] * cells[other + j - 1];
      if (i === j && !(rest > 0)) return false;
      cells[at] = i === j ? Math.sqrt(rest) : rest / cells[other + j];
    }
  }
  return true;
}

/** `fillRow` writes row i up to its diagonal. */
export function hasCholeskyFactor(size: number, fillRow: (i: number, row: Float64Array) => void): boolean {
  const length = startOf(widthOf(size - 1));
  const instance = instantiate<{ subtractProducts: SubtractProducts }>(kernel, 8 * length);
  const cells = instance ? new Float64Array(instance.buffer, 0, length) : new Float64Array(length);
  const subtractProducts = instance?.exports.subtractProducts ?? plainProducts(cells);
  for (let top = 0; top < size; top += PANEL) {
    for (let i = top; i < top + PANEL; i++) {
      // The last panel is filled with rows of the identity.
      if (i < size) fillRow(i, cells.subarray(startOf(i), startOf(i) + i + 1));
      else cells[startOf(i) + i] = 1;
    }
    if (!factorPanel(cells, top, subtractProducts)) return false;
  }
  return true;
}
