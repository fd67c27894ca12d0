import { decodeHTMLStrict } from 'entities/decode';
import { checkLimit } from '../limits.ts';
import { DotTokens } from './dotTokens.ts';
import { EdgeBuffer } from './edgeBuffer.ts';
import { nameIn, VertexNames } from './names.ts';
import { IGNORED_DIRECTION, IGNORED_WEIGHTS, type Reading, type Readings } from './reading.ts';
import { CODE_ATTRIBUTES, type CodeAttributes, withCodeAttributes } from './sides.ts';

/** One end of an edge statement: some nodes, or a subgraph, which may be opened again by its name. */
interface Group {
  /** Stretches of the list of mentions that are not yet in `members`. They are read only if an edge needs them. */
  readonly pending: [start: number, end: number][];
  members?: Set<number>;
  subgraphs?: Map<string, Group>;
}

const KEPT_KEYS = ['label', 'weight', 'key', ...CODE_ATTRIBUTES];
type Attributes = Partial<Record<string, string>>;

/** Graphviz's escapes: \N is the node's name, and \n, \l and \r end a line. */
const expandLabel = (label: string, name: string): string =>
  decodeHTMLStrict(
    label.replace(/\\(.)/gs, (_, char: string) => (char === 'N' ? name : 'nlr'.includes(char) ? '\n' : char)),
  );

/** Each edge once, for a strict graph. A pair is packed into one double: vertices are below 2^24. */
function withoutRepeats(ends: Int32Array, directed: boolean): Int32Array {
  const pairs = Float64Array.from({ length: ends.length / 2 }, (_, edge) => {
    const [u, v] = [ends[2 * edge], ends[2 * edge + 1]];
    return directed || u < v ? u * 2 ** 24 + v : v * 2 ** 24 + u;
  }).sort();
  const distinct = new EdgeBuffer();
  pairs.forEach((pair, i) => {
    if (pair !== pairs[i - 1]) distinct.add(Math.floor(pair / 2 ** 24), pair % 2 ** 24);
  });
  return distinct.ends;
}

/** Recursive descent over one graph of the DOT grammar. */
class DotGraph {
  private readonly names = new VertexNames();
  private readonly edges = new EdgeBuffer();
  private readonly labels = new Map<number, string>();
  private readonly code = new Map<number, CodeAttributes>();
  private readonly warnings = new Set<string>();
  /** Every mention of a node, in order, so that a subgraph is a stretch of this list. */
  private readonly mentions: number[] = [];
  private readonly keyed = new Set<string>();
  private readonly strict: boolean;

  constructor(private readonly tokens: DotTokens) {
    this.strict = tokens.accept('strict');
    if (tokens.accept('digraph')) this.warnings.add(IGNORED_DIRECTION);
    else tokens.expect('graph');
    if (tokens.atId()) tokens.id();
    this.block({ pending: [] }, 1);
  }

  finish(): Reading {
    const { ends } = this.edges;
    const kept = this.strict ? withoutRepeats(ends, this.warnings.has(IGNORED_DIRECTION)) : ends.slice();
    const graph = this.names.toGraph(kept, this.labels);
    return withCodeAttributes({ graph, warnings: [...this.warnings] }, this.names, this.code);
  }

  private block(scope: Group, depth: number): void {
    checkLimit('levels of nesting', depth);
    this.tokens.expect('{');
    while (!this.tokens.accept('}')) if (!this.tokens.accept(';')) this.statement(scope, depth);
  }

  private statement(scope: Group, depth: number): void {
    const { tokens } = this;
    if (tokens.accept('graph') || tokens.accept('node') || tokens.accept('edge')) {
      this.attributes();
      return;
    }
    const name = tokens.atId() ? tokens.id() : undefined;
    if (name !== undefined && tokens.accept('=')) {
      tokens.id();
      return;
    }
    let group = name === undefined ? this.subgraph(scope, depth) : this.nodes(name);
    const firstEdge = this.edges.count;
    let isEdge = false;
    while (tokens.kind === '--' || tokens.kind === '->') {
      if (tokens.accept('->')) this.warnings.add(IGNORED_DIRECTION);
      else tokens.expect('--');
      const next = tokens.atId() ? this.nodes(tokens.id()) : this.subgraph(scope, depth);
      this.join(this.members(group), this.members(next));
      group = next;
      isEdge = true;
    }
    const { label, weight, key, ...code } = this.attributes();
    if (key !== undefined) this.dropKnown(firstEdge, key);
    if (isEdge && weight !== undefined && Number(weight) !== 1) this.warnings.add(IGNORED_WEIGHTS);
    if (isEdge || name === undefined) return;
    for (const vertex of this.members(group)) {
      if (label !== undefined) this.labels.set(vertex, expandLabel(label, String(this.names.names[vertex])));
      if (Object.keys(code).length > 0) this.code.set(vertex, { ...this.code.get(vertex), ...code });
    }
  }

  /** A key names an edge between its two ends, so a statement that repeats it adds no other. */
  private dropKnown(firstEdge: number, key: string): void {
    const added = this.edges.ends.slice(2 * firstEdge);
    this.edges.count = firstEdge;
    for (let i = 0; i < added.length; i += 2) {
      const [u, v] = [added[i], added[i + 1]];
      const name = u < v || this.warnings.has(IGNORED_DIRECTION) ? `${u} ${v} ${key}` : `${v} ${u} ${key}`;
      if (this.keyed.has(name)) continue;
      checkLimit('vertices', this.keyed.add(name).size);
      this.edges.add(u, v);
    }
  }

  /** `a`, `a:port:n` or `a, b`. */
  private nodes(first: string): Group {
    const start = this.mentions.length;
    for (let name = first; ; name = this.tokens.id()) {
      checkLimit('edges', Math.floor(this.mentions.push(this.names.vertex(nameIn(name))) / 3));
      while (this.tokens.accept(':')) this.tokens.id();
      if (!this.tokens.accept(',')) return { pending: [[start, this.mentions.length]] };
    }
  }

  private subgraph(scope: Group, depth: number): Group {
    const { tokens } = this;
    if (tokens.kind !== 'subgraph' && tokens.kind !== '{')
      throw tokens.unexpected('a node, a subgraph or “}”');
    let group: Group = { pending: [] };
    if (tokens.accept('subgraph') && tokens.atId()) {
      const name = tokens.id();
      scope.subgraphs ??= new Map();
      group = scope.subgraphs.get(name) ?? group;
      checkLimit('vertices', scope.subgraphs.set(name, group).size);
    }
    const start = this.mentions.length;
    this.block(group, depth + 1);
    if (this.mentions.length > start) group.pending.push([start, this.mentions.length]);
    return group;
  }

  private members(group: Group): Set<number> {
    group.members ??= new Set();
    for (const [start, end] of group.pending)
      for (let i = start; i < end; i++) group.members.add(this.mentions[i]);
    group.pending.length = 0;
    return group.members;
  }

  private join(tails: Set<number>, heads: Set<number>): void {
    checkLimit('edges', this.edges.count + tails.size * heads.size);
    if (heads.size > 0) for (const u of tails) for (const v of heads) this.edges.add(u, v);
  }

  private attributes(): Attributes {
    const { tokens } = this;
    const found: Attributes = {};
    while (tokens.accept('[')) {
      while (!tokens.accept(']')) {
        const key = tokens.id();
        if (tokens.accept('=')) {
          const isMarkup = tokens.kind === 'html';
          const value = tokens.id();
          if (KEPT_KEYS.includes(key) && !isMarkup) found[key] = value;
        }
        if (!tokens.accept(',')) tokens.accept(';');
      }
    }
    return found;
  }
}

export function* readDot(text: string): Readings {
  const tokens = new DotTokens(text);
  while (tokens.kind !== 'end') {
    const graph = new DotGraph(tokens);
    tokens.accept(';');
    yield () => graph.finish();
  }
}
