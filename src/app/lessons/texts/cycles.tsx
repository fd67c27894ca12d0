import { type ReactNode, useState } from 'react';
import type { GirthMethod } from '../../../core/cycles/guarantee.ts';
import type { SearchStep } from '../../../core/cycles/trace.ts';
import {
  cycleHighlight,
  lengthsPaint,
  replayPaint,
  scansOf,
  searchPaint,
} from '../../stage/cycles/paints.ts';
import { methodSentence, searchSentence } from '../../stage/cycles/sentences.ts';
import { runInWorker } from '../../state/work/runInWorker.ts';
import { TableView } from '../../ui/DataTable.tsx';
import { graphOf, resultOf, useComputed, useGraph } from '../computed.ts';
import { Choose, Ending, N, Part } from '../Part.tsx';
import { Painted, Stepped } from '../pictures.tsx';

const LINK = '?n=30&d=3&girth=5&seed=124';

/** Enough edges for plus3 to sample. */
const CROWDED = '?n=30&m=90&girth=4&seed=1';

const searchesOf = async (link: string): Promise<SearchStep[]> => {
  const graph = graphOf(await resultOf(link));
  const searches = [];
  for (let vertex = 0; vertex < graph.vertices; vertex++)
    searches.push(await runInWorker('cycles.searchFrom', { graph, vertex }));
  return searches;
};

/** The first cycle that a search finds, from each vertex. */
const useSearches = (): SearchStep[] | undefined => useComputed('searches', () => searchesOf(LINK));

function Opening(): ReactNode {
  const drawn = useGraph(LINK);
  const [shown, show] = useState('puzzle');
  const { vertices, edges, girth, cycle } = drawn?.report ?? {};
  const lengths = useComputed('lengths', async () => {
    const graph = graphOf(await resultOf(LINK));
    const found = [];
    for (let vertex = 0; vertex < graph.vertices; vertex++)
      found.push((await runInWorker('cycles.through', { graph, vertex }))?.length ?? null);
    return found;
  });
  const colours = lengthsPaint(lengths ?? []);
  const highlights = [cycleHighlight(cycle?.map(Number) ?? [], `A shortest cycle: ${girth} edges`)];
  const figure = drawn && (
    <>
      <Choose
        label="Show"
        among={{ puzzle: 'With a hint', answer: 'The answer' }}
        value={shown}
        onChange={show}
      />
      <Painted
        label="A graph, coloured by the shortest cycle through each vertex"
        drawn={drawn}
        as="force"
        paint={shown === 'answer' ? { ...colours, highlights } : colours}
      />
    </>
  );
  return (
    <Part opens title="Finding the shortest cycle" figure={figure}>
      <p>
        This graph has <N of={vertices} fact="vertices" /> dots, or <dfn>vertices</dfn>, and <N of={edges} />{' '}
        lines, or <dfn>edges</dfn>. A <dfn>cycle</dfn> is a round trip that uses none of them twice. Can you
        find the shortest? As a hint, each vertex has the colour of the shortest cycle through it.
      </p>
      <p>
        That length is the <dfn>girth</dfn>. Finding some cycle is easy. The hard part is to be sure that none
        is shorter, without trying them all.
      </p>
    </Part>
  );
}

function OneSearch(): ReactNode {
  const [drawn, searches] = [useGraph(LINK), useSearches()];
  const [source, setSource] = useState(0);
  const search = searches?.[source];
  const figure = drawn && search && (
    <>
      <button type="button" onClick={() => setSource((source + 1) % searches.length)}>
        Start from another vertex
      </button>
      <Stepped
        key={source}
        noun="step"
        first={scansOf(search)}
        last={scansOf(search) + 1}
        sentence={(step) => searchSentence(graphOf(drawn), search, step)}
      >
        {(step) => (
          <Painted
            label="A search"
            drawn={drawn}
            as="force"
            paint={searchPaint(search, step)}
            onPick={setSource}
          />
        )}
      </Stepped>
    </>
  );
  return (
    <Part title="One search finds a cycle" figure={figure}>
      <p>
        Pick a vertex, the <dfn>source</dfn>, and <dfn>scan</dfn> it: look along each of its edges and note
        the vertices that you find. Then scan those, in the order found. This is{' '}
        <dfn>breadth-first search</dfn>, or BFS. It spreads like a ripple, nearest vertices first.
      </p>
      <p>
        Sooner or later an edge, other than the one you came by, leads to a vertex that you have seen. Now
        there are two paths to it, and they enclose a cycle. Stop there. We call this <dfn>BFS-cycle</dfn>.
      </p>
      <p>
        It is cheap. Each edge that it follows, but for the last, finds a new vertex, so it ends within as
        many steps as the graph has vertices. Press play, or click any vertex to start there.
      </p>
    </Part>
  );
}

function EverySource(): ReactNode {
  const [drawn, searches] = [useGraph(LINK), useSearches()];
  const [source, setSource] = useState<number>();
  const lengths = searches?.map(({ cycle }) => cycle?.length ?? 0);
  const shown = source ?? lengths?.indexOf(Math.max(...lengths)) ?? 0;
  const figure = drawn && searches && lengths && (
    <>
      <button type="button" onClick={() => setSource((shown + 1) % searches.length)}>
        Start from another vertex
      </button>
      <Painted
        label="Each vertex, coloured by the cycle that a search from it finds"
        drawn={drawn}
        as="force"
        onPick={setSource}
        paint={{
          ...lengthsPaint(lengths),
          highlights: [
            {
              ...cycleHighlight(searches[shown].cycle ?? [], `Its cycle: ${lengths[shown]} edges`),
              vertices: [],
            },
            { label: 'Source', colour: 'ink', vertices: [shown] },
          ],
        }}
      />
    </>
  );
  return (
    <Part title="But it matters where you start" figure={figure}>
      <p>
        Now each vertex has the colour of the cycle that BFS-cycle finds from it. The lengths run from{' '}
        <N of={lengths && Math.min(...lengths)} /> to <N of={lengths && Math.max(...lengths)} />, and the
        girth is <N of={drawn?.report.girth} fact="girth" />. A search that starts far from the shortest cycle
        may close another one first.
      </p>
      <p>
        So start from every vertex, and keep the best. Some source lies on a shortest cycle. From there, the
        ripple runs round both sides of it and meets itself at the far end. A cycle that is one edge longer
        may close just before it, but nothing worse can.
      </p>
      <p>
        This method, of Itai and Rodeh, is called <dfn>plus1</dfn> here:{' '}
        <strong>its answer is at most one edge too long</strong>.
      </p>
    </Part>
  );
}

function useReplay(method: GirthMethod, link = LINK) {
  const drawn = useGraph(link);
  const replay = useComputed(method, async () =>
    runInWorker('cycles.methodSteps', { graph: graphOf(await resultOf(link)), method, seed: 1 }),
  );
  const figure = drawn && replay && (
    <Stepped
      noun="step"
      first={1}
      last={replay.steps.length + 1}
      sentence={(step) => methodSentence(graphOf(drawn), replay, step)}
    >
      {(step) => (
        <Painted
          label={`The steps of ${method}`}
          drawn={drawn}
          as="force"
          paint={replayPaint(replay, step)}
        />
      )}
    </Stepped>
  );
  return { figure, result: replay?.result };
}

function Exact(): ReactNode {
  const { figure, result } = useReplay('exact');
  return (
    <Part title="Making sure" figure={figure}>
      <p>
        To be <dfn>exact</dfn>, do not stop at the first meeting. Finish scanning the vertices at that
        distance, in case one of them closes a shorter cycle. In a graph with many edges, that can take far
        longer.
      </p>
      <p>
        Two savings help. Once you hold a cycle, never search deeper than could beat it. And when a source is
        done, delete it: no shorter cycle passes through it. Press play, and watch the searches shrink.
      </p>
      <p>
        Here it looks along <N of={result?.work} /> edges in all, and proves that the girth is{' '}
        <N of={result?.cycle?.length} fact="exactGirth" />. At worst, though, each source looks at nearly
        every edge.
      </p>
    </Part>
  );
}

function Sampling(): ReactNode {
  const { figure, result } = useReplay('plus3', CROWDED);
  return (
    <Part title="Near enough, by luck" figure={figure}>
      <p>
        Can we skip most of the sources? A source need not lie on the shortest cycle. Each step that it is
        away can add 2 to the answer: one out, and one back.
      </p>
      <p>
        A crowded graph, like this new one, cannot avoid short cycles: they are everywhere. So try a few
        random edges. Then try random vertices, of which one is likely to be next to each <dfn>hub</dfn>, a
        vertex with many edges. Cycles without a hub are cheap to look for.
      </p>
      <p>
        This is <dfn>plus3</dfn>, of Roditty and Vassilevska Williams.{' '}
        <strong>Its answer is very likely at most three edges too long</strong>. Here it finds a cycle of{' '}
        <N of={result?.cycle?.length} /> edges. It saves work over plus1 only on graphs that are large and
        crowded enough.
      </p>
    </Part>
  );
}

function HittingSet(): ReactNode {
  const { figure, result } = useReplay('times2');
  return (
    <Part title="Near enough, without luck" figure={figure}>
      <p>
        The same authors found a way that needs no dice. Back in our first graph, list the{' '}
        <N of={result?.treeSize} /> vertices nearest to each vertex. Then choose a few sources so that every
        list has one of them: a <dfn>hitting set</dfn>. Here <N of={result?.hittingSetSize} /> are enough.
      </p>
      <p>
        If the shortest cycle runs through a crowded place, one of those sources is close to it. If not, the
        lists reach so far along it that it can be pieced together from them.
      </p>
      <p>
        This is <dfn>times2</dfn>: <strong>its answer is never more than twice the girth</strong>. Here it
        finds a cycle of <N of={result?.cycle?.length} /> edges. On a huge graph with many edges, it need not
        even look at them all.
      </p>
    </Part>
  );
}

const RACES = {
  '?n=2000&d=3&girth=9&seed=1&only=girth': 'Few edges',
  '?mode=cage&d=24&girth=6&seconds=0&only=girth': 'Many edges',
};
const PROMISES: Record<GirthMethod, string> = {
  exact: 'The girth',
  plus1: '+ 1 at most',
  plus3: '+ 3, very likely',
  times2: '× 2 at most',
};

function Race(): ReactNode {
  const [link, choose] = useState(Object.keys(RACES)[0]);
  const race = useComputed(`race ${link}`, async () => {
    const result = await resultOf(link);
    const runs = await runInWorker('cycles.compare', { graph: graphOf(result), seed: 1, untimed: true });
    const rows = runs.map(({ method, result }) => [
      method,
      PROMISES[method],
      result?.cycle?.length,
      result?.work,
    ]);
    const [best] = runs.toSorted((a, b) => (a.result?.work ?? Infinity) - (b.result?.work ?? Infinity));
    return { ...result, best, table: { columns: ['Method', 'Promise', 'Found', 'Edges looked at'], rows } };
  });
  const figure = race && (
    <>
      <Choose label="Graph" among={RACES} value={link} onChange={choose} />
      <TableView title="The four methods" table={race.table} />
    </>
  );
  return (
    <Part title="A race" figure={figure}>
      <p>
        Here are all four on a graph of <N of={race?.report.vertices} /> vertices and{' '}
        <N of={race?.report.edges} /> edges. The least work is done by{' '}
        <strong>{race?.best.method ?? '…'}</strong>. Try the other graph.
      </p>
      <p>
        A promise is about the worst case, and the approximate methods often find the true girth anyway. They
        just cannot always prove it. The exact method saves so much that on everyday graphs it is hard to
        beat, which is why the explorer uses it unless you ask for another.
      </p>
    </Part>
  );
}

function Uses(): ReactNode {
  return (
    <Ending
      summary={[
        'Search outward from a vertex. When two paths meet, they enclose a cycle.',
        'The nearer the source is to a shortest cycle, the nearer to the girth the answer must be.',
        'Every source, searched with care, gives the girth exactly. A few good sources give it nearly.',
      ]}
      links={[
        ['?mode=analyze&example=mcgee&view=search', 'Run the searches in the explorer'],
        ['?mode=analyze&example=mcgee&method=times2&view=method', 'Step through each method'],
        ['?manual=analyze#girth-methods', 'Read the guarantees and running times'],
      ]}
    >
      <p>
        <strong>Codes.</strong> The codes that protect Wi-Fi and 5G are graphs, and short cycles mislead their
        decoders. Designers check the girth of each candidate.
      </p>
      <p>
        <strong>Chemistry.</strong> A molecule is a graph of atoms and bonds, and its short cycles are its
        rings.
      </p>
      <p>
        <strong>Thinning a network.</strong> An edge on a short cycle has a short detour. Drop such edges one
        at a time, and a network gets cheaper while its routes get only a little longer.
      </p>
    </Ending>
  );
}

export default [Opening, OneSearch, EverySource, Exact, Sampling, HittingSet, Race, Uses];
