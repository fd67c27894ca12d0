import { findComponents } from '../../../core/graph/search.ts';
import type { Extra } from '../extra.ts';
import { networkFigures } from './figures.ts';
import { FULL } from './plan.ts';

export const part: Extra = (graph, { seed = 1 }, { progress, forDisplay }) => {
  if (graph.vertices < 2 || findComponents(graph).sizes.length > 1) {
    return {
      warnings: ['The network figures are left out: they need a connected graph of two vertices or more.'],
    };
  }
  // On the page the panel measures them, after the picture is drawn.
  return forDisplay ? {} : { keys: networkFigures(graph, seed, FULL, { progress }) };
};
