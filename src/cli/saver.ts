// Writes the graphs for `--out`, and beside them the table of what the format cannot hold.
import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { type WritableFormat, writableFormatOf } from '../core/formats/list.ts';
import type { VertexTable } from '../core/formats/write.ts';
import type { Subject } from '../core/graph/subject.ts';
import { MAX_STORED_EDGES } from '../core/ramanujan/limits.ts';
import { subjectSize } from '../jobs/analyses/subject.ts';
import { type WriteSettings, writeSubject } from '../jobs/analyses/writeSubject.ts';
import { checkNotInput, checkWritable, isStream, OutputFile } from './outputFile.ts';
import { note, showProgress } from './terminal.ts';

/** Between that of an edge list and that of GraphML. */
const SECONDS_PER_EDGE = 4e-7;

const withEnding = (path: string, ending: string): string =>
  path.slice(0, path.length - extname(path).length) + ending;
const tablePath = (path: string): string => withEnding(path, '.vertices.csv');

export class Saver {
  /** Not a pipe or a device. */
  readonly isFile: boolean;
  readonly #format: WritableFormat;
  /** Such as /dev/stdout, which has no extension and nothing beside it. */
  readonly #isBareStream: boolean;
  /** The files under way: the graph's, then its table's. */
  #files: OutputFile[] = [];
  #count = 0;
  #hasNamedTable = false;

  /** Refuses a path at once, and not after the work. */
  constructor(
    private readonly path: string,
    private readonly settings?: WriteSettings,
  ) {
    checkWritable(path);
    this.isFile = !isStream(path);
    this.#isBareStream = !this.isFile && !extname(path);
    this.#format = this.#isBareStream ? 'edges' : writableFormatOf(path);
    this.checkInputs();
  }

  checkInputs(): void {
    for (const path of [this.path, tablePath(this.path)]) checkNotInput(path);
  }

  /** Gives the format's warnings, as `next` does. */
  one(subject: Subject): string[] {
    const edges = Number(subjectSize(subject).edges);
    // A construction takes no time to write, and a graph that cannot be stored is refused.
    if (!['lift', 'gap', 'python'].includes(this.#format) && edges <= MAX_STORED_EDGES)
      showProgress({ stage: 'Writing the graph', secondsLeft: edges * SECONDS_PER_EDGE });
    const warnings = this.#write(subject, this.path);
    this.commit();
    return warnings;
  }

  /** The next of many. graph6, sparse6 and a stream take them all; other formats get a numbered file each. */
  next(subject: Subject): string[] {
    const count = ++this.#count;
    if (this.#format === 'graph6' || this.#format === 'sparse6')
      return this.#write(subject, this.path, count);
    if (this.#isBareStream) {
      this.#files[0]?.write('\n');
      return this.#write(subject, this.path);
    }
    const numbered = (number: number): string => withEnding(this.path, `-${number}${extname(this.path)}`);
    if (count === 1) note(`Each graph goes to a file of its own: ${numbered(1)}, ${numbered(2)}, …`);
    const warnings = this.#write(subject, numbered(count));
    this.commit();
    return warnings;
  }

  commit(): void {
    OutputFile.commit(this.#files);
    const [graph, table] = this.#files.splice(0);
    if (graph && !table && existsSync(tablePath(graph.path)))
      note(`warning: ${tablePath(graph.path)} is older, and does not belong to this ${graph.path}.`);
  }

  /** Gives up whatever was not committed. */
  discard(): void {
    for (const file of this.#files.splice(0)) file.discard();
  }

  #write(subject: Subject, path: string, index?: number): string[] {
    const { text, warnings, vertexTable } = writeSubject(subject, this.#format, this.settings, index);
    this.#files[0] ??= new OutputFile(path);
    this.#files[0].write(text);
    if (vertexTable && this.#isBareStream)
      warnings.push(`An edge list cannot hold ${vertexTable.holds}. Name a file for --out to keep them.`);
    else if (vertexTable) this.#writeTable(vertexTable, tablePath(path));
    return warnings;
  }

  #writeTable({ text, holds }: VertexTable, path: string): void {
    const rows = this.#files[1] ? text.slice(text.indexOf('\n') + 1) : text;
    this.#files[1] ??= new OutputFile(path);
    this.#files[1].write(rows);
    if (!this.#hasNamedTable) note(`This format cannot hold ${holds}: they go to ${path}`);
    this.#hasNamedTable = true;
  }
}
