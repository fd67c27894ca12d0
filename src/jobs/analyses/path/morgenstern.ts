import type { Graph } from '../../../core/graph/graph.ts';
import type { RamanujanSpec } from '../../../core/graph/subject.ts';
import { construct, determinantIn, isSquareIn } from '../../../core/ramanujan/morgenstern/generators.ts';
import { fieldNumbering, wordAlong } from '../../../core/ramanujan/morgenstern/graph.ts';
import type { PathKeys } from './analysis.ts';
import { type Ends, type InvalidMatrix, OUTSIDE_PSL, SINGULAR, storedPathKeys } from './ends.ts';

export function morgensternPath(spec: RamanujanSpec, graph: Graph, ends: Ends): PathKeys {
  const construction = construct(spec);
  const { field, bipartite } = construction;
  const { vertexOf, label } = fieldNumbering(construction);
  const ofMatrix = (entries: readonly bigint[]): bigint | InvalidMatrix => {
    if (entries.some((entry) => entry < 0n || entry >= field.size)) {
      return {
        fault: `has an entry outside GF(${field.size})`,
        advice: `Its elements are numbered from 0 to ${field.size - 1}.`,
      };
    }
    const matrix = entries.map(Number);
    const det = determinantIn(field, matrix);
    if (det === 0) return SINGULAR;
    return bipartite || isSquareIn(field, det) ? BigInt(vertexOf(matrix)) : OUTSIDE_PSL;
  };
  const keys = storedPathKeys(graph, ends, label, ofMatrix);
  return { ...keys, pathWord: wordAlong(construction, keys.path as number[]).map(({ name }) => name) };
}
