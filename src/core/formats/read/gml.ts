import { decodeHTMLStrict } from 'entities/decode';
import { quote } from '../../text.ts';
import { checkLimit } from '../limits.ts';
import { DeclaredGraph } from './declared.ts';
import { badLine, cutShort, IGNORED_DIRECTION, IGNORED_WEIGHTS, lineAt, type Readings } from './reading.ts';
import { CODE_ATTRIBUTES } from './sides.ts';

const KEPT_KEYS = ['id', 'label', 'name', 'source', 'target', 'weight', 'value', ...CODE_ATTRIBUTES];

/** +1, 01 and 1 are one integer. */
const byValue = (word: string): string =>
  /^[+\-0]\d+$/.test(word) ? String(BigInt(word.slice(0, 400))) : word;

/** GML is a list of keys and values, where a value is a number, a string or a list in brackets. */
class Pairs {
  private readonly pattern = /\s*(#.*|"[^"]*"?|[[\]]|[^\s[\]"]+)/y;
  private at = 0;
  private depth = 0;

  constructor(private readonly text: string) {}

  private token(): string | undefined {
    for (;;) {
      this.pattern.lastIndex = this.at;
      const token = this.pattern.exec(this.text)?.[1];
      if (token === undefined) return undefined;
      this.at = this.pattern.lastIndex;
      if (token[0] !== '#') return token;
    }
  }

  /** The next pair of the current list, with no value if a list opens. Nothing when the current list closes. */
  next(): [key: string, value?: string] | undefined {
    const key = this.token();
    if (key === undefined && this.depth === 0) return undefined;
    if (key === ']' && this.depth > 0) {
      this.depth--;
      return undefined;
    }
    if (key !== undefined && !/^[a-z_]/i.test(key)) throw this.error(`expected a key, not ${quote(key)}`);
    const value = this.token();
    if (key === undefined || value === undefined || (value[0] === '"' && !value.endsWith('"'))) {
      throw cutShort(lineAt(this.text, this.at), 'the file ends inside a list or a string');
    }
    if (value === ']') throw this.error(`${quote(key)} has no value`);
    if (value !== '[') return [key, value[0] === '"' ? decodeHTMLStrict(value.slice(1, -1)) : byValue(value)];
    checkLimit('levels of nesting', ++this.depth);
    return [key];
  }

  /** Reads the list just opened to its end, and gives those of its own values that we use. */
  record(): Record<string, string | undefined> {
    const values: Record<string, string | undefined> = {};
    // A key in another case is someone's attribute, unless the exact one is missing.
    const inOtherCase: typeof values = {};
    for (let pair = this.next(); pair; pair = this.next()) {
      const [spelled, value] = pair;
      const key = spelled.toLowerCase();
      if (value === undefined) this.skip();
      else if (KEPT_KEYS.includes(key)) {
        if (spelled in values && /^(id|source|target)$/.test(key))
          throw this.error(`${quote(key)} is given twice`);
        (spelled === key ? values : inOtherCase)[key] = value;
      }
    }
    return Object.assign(inOtherCase, values);
  }

  skip(): void {
    for (const depth = this.depth; this.depth >= depth; ) this.next();
  }

  error(cause: string): Error {
    return badLine(lineAt(this.text, this.at), cause);
  }
}

function readGraph(pairs: Pairs): DeclaredGraph {
  const graph = new DeclaredGraph();
  for (let pair = pairs.next(); pair; pair = pairs.next()) {
    const [key, value] = [pair[0].toLowerCase(), pair[1]];
    if (value !== undefined) {
      if (key === 'directed' && value !== '0') graph.warnings.add(IGNORED_DIRECTION);
    } else if (key === 'node') {
      const { id, label, name, ...others } = pairs.record();
      if (id === undefined) throw pairs.error('a node has no id');
      graph.node(id, label ?? name);
      for (const key of CODE_ATTRIBUTES) if (others[key]) graph.attribute(id, key, others[key]);
    } else if (key === 'edge') {
      const { source, target, weight, value: strength } = pairs.record();
      if (source === undefined || target === undefined)
        throw pairs.error('an edge lacks its source or its target');
      graph.edge(source, target);
      if (Number(weight ?? strength ?? 1) !== 1) graph.warnings.add(IGNORED_WEIGHTS);
    } else {
      const { id, source, target } = pairs.record();
      // The graph's own attributes may have an id or a source too.
      if ((source && target) || (id && /^n.{1,4}$|^.ode/.test(key) && key !== 'name' && key !== 'notes'))
        throw pairs.error(`${quote(key)} is neither a node nor an edge, but is written like one`);
    }
  }
  return graph;
}

export function* readGml(text: string): Readings {
  const pairs = new Pairs(text);
  for (let pair = pairs.next(); pair; pair = pairs.next()) {
    const [key, value] = [pair[0].toLowerCase(), pair[1]];
    if (value !== undefined) continue;
    if (key === 'node' || key === 'edge') throw pairs.error(`this ${key} is outside the graph`);
    if (key === 'graph') {
      const graph = readGraph(pairs);
      yield () => graph.finish();
    } else pairs.skip();
  }
}
