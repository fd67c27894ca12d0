// Two formats of biologists: SIF, whose middle column is no vertex, and LGL, whose comments are vertices.
import { quote } from '../../../text.ts';
import { EdgeBuffer } from '../edgeBuffer.ts';
import { nameIn, VertexNames } from '../names.ts';
import { badLine, IGNORED_WEIGHTS } from '../reading.ts';
import { most, toNumber } from '../scanner.ts';
import { columnOf, isNumber } from '../sheet/sheet.ts';
import { FIT, type RowReader } from './candidate.ts';

const USUAL_RELATION = /^(p[pdrm]|rc|cr|gl|mp|interacts.*|[-<=>]+)$/i;

export const sif: RowReader = ({ sheet, isChosen }) => {
  const rows = sheet.head.filter(({ cells }) => cells.length > 1);
  const relations = new Set(columnOf(rows, 1));
  const sources = new Set(columnOf(sheet.head, 0));
  const targets = rows.flatMap(({ cells }) => cells.slice(2));
  const isUsual = [...relations].every((relation) => USUAL_RELATION.test(String(relation)));
  const meets = targets.some((target) => sources.has(target));
  if (!isChosen) {
    const isApart = ![...sources, ...targets].some((name) => relations.has(name));
    const areNumbers = [...relations].some(isNumber) && targets.some(isNumber);
    if (rows.length === 0 || sheet.kind === 'keyed' || !isApart || areNumbers || !(meets || isUsual))
      return undefined;
  }
  const vertices = new VertexNames();
  const edges = new EdgeBuffer();
  for (const { line, cells } of sheet.rows()) {
    if (cells.length === 2) throw badLine(line, `${quote(cells.join(' '))} has a relation but no target`);
    const source = vertices.vertex(cells[0]);
    for (let i = 2; i < cells.length; i++) if (cells[i] !== '') edges.add(source, vertices.vertex(cells[i]));
  }
  const what = 'SIF: a vertex, a relation, then its neighbours';
  const isWordsApart = targets.some(isNumber) && ![...sources].every(isNumber);
  const fit =
    isUsual || (2 * relations.size <= rows.length && !isWordsApart)
      ? FIT.proved
      : isWordsApart
        ? FIT.possible
        : FIT.likely;
  const outcome = {
    graph: vertices.toGraph(edges.ends),
    warnings: [],
    how: what,
    columns: [0, 2] as const,
  };
  return { format: 'sif', what: 'SIF, with a relation between the ends', fit, outcome };
};

/** `# vertex`, then a line for each neighbour, perhaps with a weight. */
export const lgl: RowReader = ({ text, isChosen }) => {
  if (text === undefined || (!isChosen && !/^\s*# ?\S+[ \t]*\n/.test(text.slice(0, 1000)))) return undefined;
  const vertices = new VertexNames();
  const edges = new EdgeBuffer();
  const hubs: number[] = [];
  const listed = new Set<number>();
  let [line, weighted] = [0, 0];
  for (const [found] of text.matchAll(/.*\n?/g)) {
    line++;
    const [name, weight, extra] = found.replace(/^\s*#/, '').trim().split(/\s+/);
    const isHub = /^\s*#/.test(found);
    if (!name) continue;
    if (extra || (weight && (isHub || Number.isNaN(toNumber(weight)))) || (!isHub && hubs.length === 0))
      throw badLine(line, 'LGL has lines “# vertex”, each followed by a line for each neighbour');
    const vertex = vertices.vertex(nameIn(name));
    if (isHub) hubs.push(vertex);
    else {
      // In an edge list, a comment may name the vertex whose edges follow.
      if (!isChosen && weight && (vertex === hubs.at(-1) || (hubs.length === 1 && listed.has(vertex))))
        return undefined;
      edges.add(hubs[hubs.length - 1], vertex);
      listed.add(vertex);
      if (weight) weighted++;
    }
  }
  const isLinked = hubs.length > 1 && most(hubs.slice(1), (hub) => listed.has(hub));
  const isAlike = new Set(vertices.names.map((name) => typeof name)).size === 1;
  const isBare = weighted === 0 && edges.count > 0 && !/[,;|:>]|\d-\d/.test(text.slice(0, 1000));
  if (!isChosen && !isBare && !isLinked && (!isAlike || weighted === 0)) return undefined;
  const isTextWithNumbers = typeof vertices.names[0] === 'string';
  const outcome = {
    graph: vertices.toGraph(edges.ends),
    warnings: weighted ? [IGNORED_WEIGHTS] : [],
    how: 'LGL',
  };
  const isSure = isBare || isLinked || (isTextWithNumbers && hubs.length > 1);
  return { format: 'lgl', what: 'LGL', fit: isSure ? FIT.certain : FIT.proved, outcome };
};
