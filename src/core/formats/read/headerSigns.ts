/** Fewer rows may follow a rule by chance. */
const MIN_ROWS = 12;
/** With fewer on the left, the rows may be a star or a book, whose spine is the edge from 0 to 1. */
const MIN_LEFT = 4;

/**
 * pandas heads unnamed columns with "0 1", which is also the commonest first edge of all. It is in doubt only where
 * every other row follows a rule that it breaks. Those rows are added here, a block at a time.
 */
export class HeaderSigns {
  private rows = 0;
  private rising = 0;
  private lastLeft = 0;
  private firstRight = 2 ** 31 - 1;
  /** Of a hash that changes sign when an edge is turned round. */
  private sum = 0;

  add(ends: Int32Array): void {
    let { rising, lastLeft, firstRight, sum } = this;
    for (let i = 0; i < ends.length; i += 2) {
      const u = ends[i];
      const v = ends[i + 1];
      rising += Number(u < v);
      lastLeft = Math.max(lastLeft, u);
      firstRight = Math.min(firstRight, v);
      sum = (sum + Math.imul(u - v, Math.imul(u + 7, v + 7) | 1)) | 0;
    }
    Object.assign(this, { rising, lastLeft, firstRight, sum, rows: this.rows + ends.length / 2 });
  }

  /** The rule, if there is one. */
  rule(vertices: number): string | undefined {
    const { rows, rising, lastLeft, firstRight, sum } = this;
    if (rows < MIN_ROWS) return undefined;
    if (rising === 0) return 'no other row has its smaller end first';
    if (2 * rising === rows && sum === 0) return 'every other edge is listed both ways';
    const hasSides = lastLeft + 1 >= MIN_LEFT && lastLeft < firstRight && rows >= vertices;
    return hasSides ? `every other row joins a vertex up to ${lastLeft} to a later one` : undefined;
  }
}
