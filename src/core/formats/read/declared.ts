import type { Graph } from '../../graph/graph.ts';
import { withHosts } from '../../networks/hosts.ts';
import { countOf, quote } from '../../text.ts';
import { EdgeBuffer } from './edgeBuffer.ts';
import { nameIn, VertexNames } from './names.ts';
import type { Reading } from './reading.ts';
import { type CodeAttributes, withCodeAttributes } from './sides.ts';

/** Collects a graph from a format that declares its nodes by id: GraphML, GEXF, GML and JSON. */
export class DeclaredGraph {
  readonly warnings = new Set<string>();
  private readonly ids = new VertexNames();
  private readonly edges = new EdgeBuffer();
  private readonly declared = new Set<number>();
  private readonly labels = new Map<number, string>();
  private readonly attributes = new Map<number, CodeAttributes & { endpoints?: string }>();
  private readonly twice = new Set<number>();

  /** `isImplicit` where the file has no list of nodes, so that none is missing from it. */
  constructor(private readonly isImplicit = false) {}

  /** For a file that only counts its nodes. */
  fill(count: number): void {
    this.ids.fill(count);
  }

  node(id: string, label?: string): void {
    const vertex = this.ids.vertex(nameIn(id));
    (this.declared.has(vertex) ? this.twice : this.declared).add(vertex);
    if (label !== undefined) this.label(id, label);
  }

  label(id: string, label: string): void {
    if (label !== id) this.labels.set(this.ids.vertex(nameIn(id)), label);
  }

  attribute(id: string, name: string, value: string): void {
    const vertex = this.ids.vertex(nameIn(id));
    this.attributes.set(vertex, { ...this.attributes.get(vertex), [name]: value });
  }

  edge(source: string, target: string): void {
    this.edges.add(this.ids.vertex(nameIn(source)), this.ids.vertex(nameIn(target)));
  }

  finish(): Reading {
    const { names } = this.ids;
    const such = (count: number, vertex: number): string =>
      `${countOf(count, 'id')}, such as ${quote(String(names[vertex]))}`;
    const undeclared = names.findIndex((_, vertex) => !this.declared.has(vertex));
    if (undeclared >= 0 && !this.isImplicit) {
      this.warnings.add(
        `Added a vertex for each id that edges use and no node declares: ${such(names.length - this.declared.size, undeclared)}.`,
      );
    }
    const [repeated] = this.twice;
    if (repeated !== undefined) {
      this.warnings.add(`Nodes that share an id became one vertex: ${such(this.twice.size, repeated)}.`);
    }
    const graph = this.withEndpoints(this.ids.toGraph(this.edges.ends.slice(), this.labels));
    return withCodeAttributes({ graph, warnings: [...this.warnings] }, this.ids, this.attributes);
  }

  /** SST's name for the hosts of a switch. Values that are no counts belong to some other program. */
  private withEndpoints(graph: Graph): Graph {
    if (this.attributes.size === 0) return graph;
    const given = Array.from(this.ids.order(), (vertex) =>
      Number(this.attributes.get(vertex)?.endpoints ?? 0),
    );
    const hosts = Int32Array.from(given);
    return given.every((count, v) => count >= 0 && count === hosts[v]) ? withHosts(graph, hosts) : graph;
  }
}
