import { graphFromEnds } from '../../graph/graph.ts';
import { quote } from '../../text.ts';
import { checkLimit } from '../limits.ts';
import { EdgeBuffer } from './edgeBuffer.ts';
import {
  cutShort,
  IGNORED_DIRECTION,
  IGNORED_WEIGHTS,
  labelsFromOne,
  type Reading,
  type Readings,
} from './reading.ts';
import { Scanner, toNumber } from './scanner.ts';
import { isSymmetric, oneOfEachPair } from './sparseMatrix.ts';

/** The parts of a project file that are not networks. Each may have a *Vertices line of its own. */
const OTHER_OBJECTS = ['partition', 'vector', 'permutation', 'cluster', 'hierarchy'];

/** Only a space ends a label that has no quotation marks: it may hold commas, or start with #. */
function labelIn(scanner: Scanner): string {
  const rest = scanner.rest().replace(/^[\s,;]+/, '');
  if (rest[0] === '"') return scanner.word();
  return /^[#%]\s+[^\d\s]/.test(rest) ? '' : rest.split(/\s/, 1)[0];
}

class Network {
  private readonly vertices: number;
  /** In a two-mode network, the size of the first mode: the rows of its matrix. Otherwise 0. */
  private readonly firstMode: number;
  private readonly edges = new EdgeBuffer();
  private readonly labels = new Map<number, string>();
  private readonly warnings = new Set<string>();
  private section = 'vertices';
  private cells = 0;
  private hasOnlyMatrix = true;

  constructor(private readonly scanner: Scanner) {
    this.vertices = scanner.integer('the number of vertices');
    checkLimit('vertices', this.vertices);
    this.firstMode = scanner.hasWord() ? scanner.integer('the size of the first mode', 0, this.vertices) : 0;
  }

  private get matrixCells(): number {
    return (this.firstMode || this.vertices) * (this.vertices - this.firstMode);
  }

  enter(section: string): void {
    this.leave();
    if (!/^((edges|arcs)(list)?|matrix)$/.test(section))
      throw this.scanner.error(`Pajek has no section ${quote(`*${section}`)}`);
    this.section = section;
    this.hasOnlyMatrix &&= section === 'matrix';
    this.cells = 0;
  }

  leave(): void {
    if (this.section === 'matrix' && this.cells < this.matrixCells)
      throw cutShort(this.scanner.line, 'the matrix stops short');
  }

  readLine(): void {
    const { scanner, section } = this;
    if (section === 'matrix') {
      while (scanner.hasWord()) this.readCell();
      return;
    }
    const u = this.vertex();
    if (section === 'vertices') {
      if (this.labels.has(u))
        throw scanner.error(
          `vertex ${u + 1} is described twice`,
          'If edges start above this line, put *Edges before them.',
        );
      this.labels.set(u, labelIn(scanner) || String(u + 1));
      return;
    }
    if (section.startsWith('arcs')) this.warnings.add(IGNORED_DIRECTION);
    if (section.endsWith('list')) while (scanner.hasWord()) this.edges.add(u, this.listedVertex());
    else {
      this.edges.add(u, this.vertex());
      this.noteWeight(toNumber(scanner.word()));
    }
  }

  private readCell(): void {
    if (this.cells === this.matrixCells) throw this.scanner.error('the matrix has too many entries');
    const columns = this.vertices - this.firstMode;
    const value = this.scanner.number('an entry of the matrix');
    if (value !== 0) {
      this.edges.add(Math.floor(this.cells / columns), this.firstMode + (this.cells % columns));
      this.noteWeight(value);
      if (!this.firstMode) this.warnings.add(IGNORED_DIRECTION);
    }
    this.cells++;
  }

  private vertex(): number {
    return this.scanner.integer('a vertex', 1, this.vertices) - 1;
  }

  /** In a list, a minus sign marks a negative tie. */
  private listedVertex(): number {
    const vertex = this.scanner.integer('a vertex', -this.vertices, this.vertices);
    if (vertex === 0) throw this.scanner.error('Pajek numbers its vertices from 1, not 0');
    if (vertex < 0) this.warnings.add(IGNORED_WEIGHTS);
    return Math.abs(vertex) - 1;
  }

  private noteWeight(weight: number): void {
    if (weight !== 1 && !Number.isNaN(weight)) this.warnings.add(IGNORED_WEIGHTS);
  }

  finish(): Reading {
    const labels = labelsFromOne(this.vertices);
    for (const [vertex, label] of this.labels) labels[vertex] = label;
    if (this.section === 'vertices')
      this.warnings.add('There is no *Edges or *Arcs section, so the graph has no edges.');
    let { ends } = this.edges;
    if (this.hasOnlyMatrix && isSymmetric(this.vertices, ends)) {
      ends = oneOfEachPair(ends);
      this.warnings.delete(IGNORED_DIRECTION);
    }
    return { graph: graphFromEnds(this.vertices, ends, { labels }), warnings: [...this.warnings] };
  }
}

function* readNetworks(scanner: Scanner): Iterable<Network> {
  let network: Network | undefined;
  let skipping = false;
  while (scanner.nextLine()) {
    const section =
      scanner.rest()[0] === '*' ? (scanner.word().slice(1) || scanner.word()).toLowerCase() : undefined;
    if (section === 'network' || (section && OTHER_OBJECTS.includes(section)))
      skipping = section !== 'network';
    else if (skipping) continue;
    else if (section === 'vertices') {
      if (network) yield network;
      network = new Network(scanner);
    } else if (!network) throw scanner.error('a Pajek network starts with *Vertices');
    else if (section === undefined) network.readLine();
    else network.enter(section);
  }
  if (network) yield network;
}

export function* readPajek(text: string): Readings {
  for (const network of readNetworks(new Scanner(text))) {
    network.leave();
    yield () => network.finish();
  }
}
