// The ways in which a graph reaches a mode: as a file, as text, or from another mode.
import { GirthError } from '../../core/errors.ts';
import { checkLimit } from '../../core/formats/limits.ts';
import type { Graph } from '../../core/graph/graph.ts';
import type { Subject } from '../../core/graph/subject.ts';
import { type Ports, placeHosts, usualHosts } from '../../core/networks/hosts.ts';
import { quote } from '../../core/text.ts';
import { showNotice } from '../state/failures.ts';
import { openLink } from '../state/navigation.ts';
import { storeGraph } from '../state/savedGraphs.ts';
import { useStore } from '../state/store.ts';
import { runInWorker } from '../state/work/runInWorker.ts';
import { showPicture } from '../ui/showPicture.ts';

export const PASTED = 'Pasted text';

let latestFile: File | undefined;

/** The method carries over from the last graph. How that one was read does not. */
function openBytes(name: string, bytes: Uint8Array): void {
  const { mode, parameters } = useStore.getState().link;
  const method: Record<string, string> =
    mode === 'analyze' && parameters.method ? { method: parameters.method } : {};
  openLink({ mode: 'analyze', parameters: { file: storeGraph({ kind: 'file', name, bytes }), ...method } });
  showPicture();
}

export function openText(text: string): void {
  openBytes(PASTED, new TextEncoder().encode(text));
}

async function bytesOf(file: File): Promise<Uint8Array> {
  checkLimit('bytes', file.size);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new GirthError(
      'bad-file',
      `${quote(file.name)} cannot be read.`,
      'Open a file, not a folder, and check that it is still there.',
    );
  }
}

export async function openFiles([file, ...others]: readonly File[]): Promise<void> {
  if (!file) return;
  latestFile = file;
  try {
    const bytes = await bytesOf(file);
    if (latestFile !== file) return;
    openBytes(file.name, bytes);
    if (others.length > 0) {
      showNotice(
        new GirthError(
          'bad-file',
          `Only the first file, ${quote(file.name)}, was opened.`,
          'Open the others one at a time.',
        ),
      );
    }
  } catch (error) {
    showNotice(error);
  }
}

/** The hosts and the radix go along. Optimize treats all switches alike, so of uneven hosts it gets the total. */
function portsFor(mode: string, ports: Ports, graph?: Graph): Record<string, string> {
  const { hosts, total, radix } = ports;
  const isUneven = mode === 'optimize' && graph && !total && usualHosts(graph).some((count) => count !== 1);
  const kept = isUneven ? { radix, total: placeHosts(graph, { hosts }).total } : ports;
  return Object.fromEntries(
    Object.entries(kept).flatMap(([name, value]) => (value ? [[name, `${value}`]] : [])),
  );
}

/** Opens a result's graph in another mode, unless the user has gone elsewhere by the time it is ready. */
export async function handOver(
  { subject: whole, broken, ports }: { subject: Subject; broken?: string; ports: Ports },
  name: string,
  mode: 'analyze' | 'optimize' | 'cage',
): Promise<void> {
  const { link } = useStore.getState();
  const cut = broken && (await runInWorker('view.cut', { subject: whole, broken }));
  const subject: Subject = cut ? { kind: 'stored', graph: cut.graph } : whole;
  const { encoded, graph, isSimple } = await runInWorker('analyze.pack', subject);
  if (useStore.getState().link.mode !== link.mode) return;
  const parameters: Record<string, string> = mode === 'cage' ? {} : portsFor(mode, ports, subject.graph);
  if (mode === 'analyze' && !isSimple) parameters.multigraph = '1';
  if (graph) parameters.file = storeGraph({ kind: 'graph', name, graph });
  openLink({ mode, parameters, graph: encoded });
  showPicture();
}
