// The scene of the result on screen, rebuilt in a worker when the graph, its witness or the root changes.
import { create } from 'zustand';
import type { Subject } from '../../core/graph/subject.ts';
import type { Drawn } from '../../figures/graph/drawn.ts';
import { sceneInput } from '../../figures/graph/drawn.ts';
import { analysisParameters } from '../../jobs/analyses/parameters.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import type { Scene } from '../../jobs/analyses/scene/scene.ts';
import { shownResult } from './analyses.ts';
import { showNotice } from './failures.ts';
import type { Result } from './page.ts';
import { type State, useStore } from './store.ts';
import { runInWorker } from './work/runInWorker.ts';

interface Wanted extends Omit<Drawn, 'scene'> {
  readonly root: string;
}

const useDrawnStore = create<{ drawn?: Drawn }>(() => ({}));

/** The scene with the report it belongs to. It trails the result by the time a scene takes. */
export const useDrawn = (): Drawn | undefined => useDrawnStore((state) => state.drawn);

function sameSubject(a: Subject, b: Subject): boolean {
  if (a.kind === 'stored') return b.kind === 'stored' && a.graph === b.graph;
  return b.kind === 'ramanujan' && a.p === b.p && a.q === b.q && a.type === b.type && a.reduce === b.reduce;
}

function sameScene(a: Wanted, b: Wanted): boolean {
  const sameCycle = a.report.cycle === b.report.cycle || String(a.report.cycle) === String(b.report.cycle);
  return (
    a.root === b.root &&
    sameSubject(a.subject, b.subject) &&
    sameCycle &&
    String(a.report.path) === String(b.report.path)
  );
}

let followed: Result | undefined;
let wanted: Wanted | undefined;
let building = new AbortController();
let isBuilt = false;

async function build({ subject, report, root }: Wanted, signal: AbortSignal): Promise<void> {
  const sceneFrom = async (text: string): Promise<Scene> => {
    const input = sceneInput(
      { subject, report },
      report.path?.[0] ?? analysisParameters.root.read(text, 'root'),
    );
    return runInWorker('view.scene', input, { signal });
  };
  const scene = await sceneFrom(root).catch((error: unknown) => {
    if (signal.aborted || root === '0') throw error;
    showNotice(error);
    return sceneFrom('0');
  });
  isBuilt = true;
  if (wanted) useDrawnStore.setState({ drawn: { scene, subject: wanted.subject, report: wanted.report } });
}

function follow(state: State, before: State): void {
  const [{ view }, result] = [state, shownResult(state)];
  if (result === followed && view.root === before.view.root) return;
  followed = result;
  const previous = wanted;
  const report = result?.report as GraphReport | undefined;
  wanted =
    result?.subject && report?.vertices
      ? { subject: result.subject, report, root: view.root ?? '0' }
      : undefined;

  if (wanted && previous && sameScene(wanted, previous)) {
    const { drawn } = useDrawnStore.getState();
    if (drawn && isBuilt)
      useDrawnStore.setState({ drawn: { ...drawn, subject: wanted.subject, report: wanted.report } });
    return;
  }
  building.abort();
  building = new AbortController();
  isBuilt = false;
  if (!wanted) {
    useDrawnStore.setState({ drawn: undefined });
    return;
  }
  if (view.root !== before.view.root) useStore.setState({ notice: undefined });
  const { signal } = building;
  build(wanted, signal).catch((error: unknown) => {
    if (signal.aborted) return;
    useDrawnStore.setState({ drawn: undefined });
    showNotice(error);
  });
}

export function drawResults(): void {
  useStore.subscribe(follow);
}
