import { degree, type Graph, neighbours } from '../../core/graph/graph.ts';

/** A path from the root, by its last vertex. */
export interface Branch {
  readonly vertex: number;
  readonly parent?: Branch;
  /** Its share of the width, from 0 to 1: where it starts, and how much. */
  from: number;
  width: number;
}

export interface Tree {
  readonly rows: readonly (readonly Branch[])[];
  /** How many pairs of branches in the last row end on one vertex, and the first of those pairs. */
  readonly meetings: number;
  readonly pairs: readonly (readonly [Branch, Branch])[];
}

const WIDEST_ROW = 8000;
const MAX_ROWS = 24;
const MAX_PAIRS = 1500;

function meetingsIn(row: readonly Branch[]): Omit<Tree, 'rows'> {
  const byVertex = new Map<number, Branch[]>();
  const pairs: [Branch, Branch][] = [];
  let meetings = 0;
  for (const branch of row) {
    const earlier = byVertex.get(branch.vertex) ?? [];
    meetings += earlier.length;
    for (const other of earlier.slice(0, MAX_PAIRS - pairs.length)) pairs.push([other, branch]);
    earlier.push(branch);
    byVertex.set(branch.vertex, earlier);
  }
  return { meetings, pairs };
}

/** Gives every leaf the same width, and every other branch that of its leaves. */
function shareOut(rows: readonly Branch[][]): void {
  for (const branch of rows.flat().reverse()) {
    branch.width ||= 1;
    if (branch.parent) branch.parent.width += branch.width;
  }
  const leaves = rows[0][0].width;
  rows.flat().forEach((branch, index, all) => {
    const before = all[index - 1];
    branch.width /= leaves;
    if (branch.parent)
      branch.from = before.parent === branch.parent ? before.from + before.width : branch.parent.from;
  });
}

/** The paths from a vertex that never turn back, as far as the first row in which two of them meet. */
export function unrolled(graph: Graph, root: number): Tree {
  const rows: Branch[][] = [[{ vertex: root, from: 0, width: 0 }]];
  let met = meetingsIn([]);
  while (met.meetings === 0 && rows.length < MAX_ROWS) {
    const last = rows[rows.length - 1];
    const size = last.reduce((sum, { vertex, parent }) => sum + degree(graph, vertex) - (parent ? 1 : 0), 0);
    if (size === 0 || size > WIDEST_ROW) break;
    const row = last.flatMap((parent) =>
      [...neighbours(graph, parent.vertex)]
        .filter((vertex) => vertex !== parent.parent?.vertex)
        .map((vertex) => ({ vertex, parent, from: 0, width: 0 })),
    );
    rows.push(row);
    met = meetingsIn(row);
  }
  shareOut(rows);
  return { rows, ...met };
}
