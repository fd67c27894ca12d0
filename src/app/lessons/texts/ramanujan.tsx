import { type ComponentType, type ReactNode, useMemo, useState } from 'react';
import { treeLevels } from '../../../core/bounds/moore.ts';
import { formatCount } from '../../../core/text.ts';
import type { ChartSpec, Point } from '../../../figures/charts/spec.ts';
import { walkPainter } from '../../../figures/expansion/walkFigure.ts';
import { layersOf } from '../../../figures/graph/layers.ts';
import type { Layout } from '../../../figures/graph/layout.ts';
import type { RamanujanReport } from '../../../jobs/analyses/cayley/report.ts';
import type { Walk } from '../../../jobs/analyses/expansion/tasks.ts';
import { cycleHighlight } from '../../stage/cycles/paints.ts';
import { Laid } from '../../stage/layouts/Laid.tsx';
import { FourSquares, Matrices, Quaternions, type RamanujanProps } from '../../stage/made/generatorSteps.tsx';
import { Eigenvalues, FirstCycle, RamanujanWalk } from '../../stage/made/graphSteps.tsx';
import { runInWorker } from '../../state/work/runInWorker.ts';
import { TableView } from '../../ui/DataTable.tsx';
import { Legend } from '../../ui/Legend.tsx';
import { drawnOf, resultOf, useComputed, useGraph } from '../computed.ts';
import { Choose, Ending, N, Part, TallChart } from '../Part.tsx';
import { Layered, Painted, Picture, PLAIN_LEGEND, Stepped, SteppedLayers } from '../pictures.tsx';

const [P, Q] = [5, 29];
const MAIN = `?p=${P}&q=${Q}`;
/** With three edges at a vertex, the tree is easier to see. */
const SPARSE = '?p=2&q=17';
/** As near to the main graph as a grid comes, in its size and its degree. */
const GRID = '?mode=analyze&example=torus:23x23x23&only=girth';

function Opening(): ReactNode {
  const drawn = useGraph(MAIN);
  const { vertices, maxDegree, girth, diameter } = drawn?.report ?? {};
  return (
    <Part
      opens
      title="What a Ramanujan graph is"
      figure={
        drawn && (
          <Layered
            label="A Ramanujan graph, in rings around one of its dots"
            legend={PLAIN_LEGEND}
            drawn={drawn}
            as="rings"
          />
        )
      }
    >
      <p>
        Here are <N of={vertices} fact="vertices" /> dots. Each is joined by a line to just{' '}
        <N of={maxDegree} /> others. Yet you can get from any dot to any other in{' '}
        <N of={diameter} fact="diameter" /> steps or fewer, and the shortest round trip, in red, takes{' '}
        <N of={girth} fact="girth" />.
      </p>
      <p>
        Only the inner lines are drawn. Nobody searched for this pattern: it comes out of two prime numbers,{' '}
        {P} and {Q}. In ten minutes you will know how, and what makes it special.
      </p>
    </Part>
  );
}

const SMALL = {
  'hypercube:3': 'Cube',
  petersen: 'Petersen',
  heawood: 'Heawood',
  'tutte-coxeter': 'Tutte–Coxeter',
};

function Girth(): ReactNode {
  const [name, choose] = useState('petersen');
  const drawn = useGraph(`?mode=analyze&example=${name}`);
  const { vertices, maxDegree, girth, cycle } = drawn?.report ?? {};
  const figure = drawn && (
    <>
      <Choose label="Graph" among={SMALL} value={name} onChange={choose} />
      <Painted
        label="A small graph, with a shortest cycle marked"
        drawn={drawn}
        as="symmetry"
        paint={{
          vertexColour: () => 'blue',
          highlights: [cycleHighlight(cycle?.map(Number) ?? [], 'A shortest cycle')],
        }}
      />
    </>
  );
  return (
    <Part title="Girth is the shortest way round" figure={figure}>
      <p>
        A <dfn>graph</dfn> is a set of dots, called <dfn>vertices</dfn>, and lines between them, called{' '}
        <dfn>edges</dfn>. Only who is joined to whom matters, not how it is drawn. The number of edges at a
        vertex is its <dfn>degree</dfn>.
      </p>
      <p>
        A <dfn>cycle</dfn> is a round trip along edges that uses no vertex or edge twice. The length of the
        shortest cycle is the graph’s <dfn>girth</dfn>.
      </p>
      <p>
        This graph has <N of={vertices} /> vertices of degree <N of={maxDegree} />, and girth{' '}
        <N of={girth} fact="smallGirth" />. Try to find a shorter cycle than the red one. Then try the other
        graphs: more girth takes more vertices.
      </p>
    </Part>
  );
}

function Layers(): ReactNode {
  const drawn = useGraph(SPARSE);
  const { vertices, girth, levels } = drawn?.report ?? {};
  const depth = girth ? (girth - 1) >> 1 : undefined;
  return (
    <Part
      title="Up close, it is a tree"
      figure={
        drawn && <SteppedLayers label="A graph, layer by layer" drawn={drawn} as="rings" first={depth} />
      }
    >
      <p>
        To see a large graph, put one vertex in the middle and call it the <dfn>root</dfn>. Its neighbours,
        one edge away, are <dfn>layer</dfn> 1. Their new neighbours are layer 2, and so on. Press play to
        watch it on <N of={vertices} /> vertices of degree 3.
      </p>
      <p>
        At first the paths only branch: {levels?.slice(0, (depth ?? 0) + 1).join(', ') ?? '…'}. A graph with
        no cycle at all is called a <dfn>tree</dfn>, and so far this looks like one.
      </p>
      <p>
        When two paths meet, they close a cycle. Here an edge joins two vertices of layer <N of={depth} />:
        that is <N of={depth} /> steps out, one across and <N of={depth} /> back, so girth <N of={girth} />.{' '}
        <strong>The higher the girth, the longer the graph passes for a tree.</strong>
      </p>
    </Part>
  );
}

function Histogram(): ReactNode {
  const drawn = useGraph(SPARSE);
  const spec = useMemo((): ChartSpec | undefined => {
    if (!drawn) return undefined;
    const { levels, last } = layersOf(drawn);
    const points = (sizes: readonly unknown[]): Point[] => sizes.map((size, layer) => [layer, Number(size)]);
    const tree = treeLevels(BigInt(drawn.report.vertices), 3);
    return {
      x: { label: 'Layer', whole: true },
      y: { label: 'Vertices', whole: true },
      series: [
        { label: 'This graph', kind: 'bars', colour: (layer) => layer / last, points: points(levels) },
        { label: 'Perfect tree', kind: 'dashed', colour: 'ink', points: points(tree) },
      ],
    };
  }, [drawn]);
  return (
    <Part title="Few edges are wasted" figure={spec && <TallChart title="Layers" spec={spec} />}>
      <p>
        Each bar counts the vertices in one layer of that graph. The dashed line is a perfect tree of the same
        degree, which doubles with each layer until the vertices run out. Nothing can spread faster.
      </p>
      <p>
        When two paths end in the same place, one of them is wasted. This graph has no short cycle, so it
        keeps close to the tree, and falls behind only as new vertices grow scarce.
      </p>
      <p>
        It reaches the last one in <N of={drawn?.report.diameter} /> steps. The greatest distance between two
        vertices is the graph’s <dfn>diameter</dfn>. How do you make a graph like this on purpose?
      </p>
    </Part>
  );
}

/** A step of "How it is made", after a few words that tie it to the one before. */
function told(title: string, Step: ComponentType<RamanujanProps>, lead: ReactNode): ComponentType {
  return function Told() {
    const drawn = useGraph(MAIN);
    const figure = drawn && <Step subject={drawn.subject} report={drawn.report as RamanujanReport} />;
    return <Part {...{ title, figure }}>{lead}</Part>;
  };
}

const RECIPE = [
  told(
    'The recipe, step 1',
    FourSquares,
    <p>
      Back to the first picture. The plan is to build an endless tree out of arithmetic, and then to roll it
      up.
    </p>,
  ),
  told(
    'The recipe, step 2',
    Quaternions,
    <p>
      Each of those sums is to be a move from one vertex to the next. To make one move after another, we will
      multiply them.
    </p>,
  ),
  told(
    'The recipe, step 3',
    Matrices,
    <p>
      To roll up this endless tree, count as a clock does, starting again at {Q}: that is working{' '}
      <dfn>modulo</dfn> {Q}. A <dfn>matrix</dfn> is a square of numbers that can be multiplied.
    </p>,
  ),
  told(
    'The recipe, step 4',
    RamanujanWalk,
    <p>
      Start at the <dfn>identity</dfn>, the matrix that acts like 1, and multiply by letters. Every product is
      a vertex. <strong>That is the whole construction.</strong>
    </p>,
  ),
  told(
    'Why it has no short cycle',
    FirstCycle,
    <p>
      A row of letters is a <dfn>word</dfn>, and spells out a path. A cycle is a word that comes home without
      undoing a step.
    </p>,
  ),
];

const LARGER = {
  '13': '13',
  [Q]: `${Q}`,
  '101': '101',
  '1009': '1,009',
  '1000003': '1,000,003',
  '2^127-1': '2¹²⁷ − 1',
};

function Family(): ReactNode {
  const table = useComputed('family', async () => {
    const rows = [];
    for (const [q, name] of Object.entries(LARGER)) {
      const { report } = await resultOf(`?p=${P}&q=${q}&only=girth`);
      rows.push([name, formatCount(report.vertices), P + 1, report.girth]);
    }
    return { columns: ['q', 'Vertices', 'Degree', 'Girth'], rows };
  });
  return (
    <Part
      title="A larger q, a longer way round"
      figure={table && <TableView title="Graphs for larger q" table={table} />}
    >
      <p>
        So <strong>p sets the degree, and q sets the size</strong>. Keep p = {P} and raise q: the tree is
        rolled up more loosely, and the girth grows without end, if not at every step.
      </p>
      <p>
        The last of these graphs has more vertices than there are atoms in the observable universe. It is
        never stored. Any vertex’s neighbours are a multiplication away, and its girth is found by arithmetic.
      </p>
    </Part>
  );
}

function Spread({ label, layout, shades }: { label: string; layout: Layout; shades: Uint8Array }): ReactNode {
  const painter = useMemo(() => walkPainter(layout), [layout]);
  const figure = useMemo(() => painter(shades), [painter, shades]);
  return (
    <>
      <Picture label={`A random walk on the ${label}`} figure={{ ...figure, legend: [] }} />
      <Legend entries={figure.legend} />
    </>
  );
}

const WALK_STEPS = 20;
const WALKED = ['Ramanujan graph', 'Grid'];
const MIXED = 0.05;

const evenness = ({ variations }: Walk, step: number): string => {
  const percent = 100 * (1 - variations[step]);
  return percent > 99 ? 'over 99%' : percent < 1 ? 'under 1%' : `${Math.round(percent)}%`;
};

function Mixing(): ReactNode {
  const walked = useComputed('walks', () =>
    Promise.all(
      [MAIN, GRID].map(async (link) => {
        const drawn = await drawnOf(link);
        const { graph, root } = drawn.scene;
        return { drawn, walk: await runInWorker('expansion.walk', { graph, root, least: WALK_STEPS }) };
      }),
    ),
  );
  const [quick, slow] = walked?.map(({ walk }) => walk.variations.findIndex((left) => left < MIXED)) ?? [];
  const figure = walked && (
    <Stepped
      noun="step"
      first={quick}
      last={WALK_STEPS}
      sentence={(step) =>
        step === 0
          ? 'Both walkers start at the root.'
          : `The walk is ${evenness(walked[0].walk, step)} of the way to evenly spread on the Ramanujan graph, and ${evenness(walked[1].walk, step)} on the grid.`
      }
    >
      {(step) => (
        <div className="pair">
          {walked.map(({ drawn, walk }, place) => (
            <div key={WALKED[place]}>
              <h3>{WALKED[place]}</h3>
              <Laid as="rings" drawn={drawn}>
                {(layout) => <Spread label={WALKED[place]} layout={layout} shades={walk.shades[step]} />}
              </Laid>
            </div>
          ))}
        </div>
      )}
    </Stepped>
  );
  return (
    <Part title="It mixes" figure={figure}>
      <p>
        Let a walker start at the root and take a random edge at every step. This is a <dfn>random walk</dfn>,
        and the colours show where the walker may be. Beside our graph is a grid in three dimensions that
        wraps round at its sides, with the same degree and <N of={walked?.[1].drawn.report.vertices} />{' '}
        vertices.
      </p>
      <p>
        The grid is full of short cycles, which keep leading the walker back. It takes{' '}
        <N of={slow} fact="gridSteps" /> steps until the walk is 95% of the way to evenly spread. Our graph
        takes <N of={quick} fact="mixingSteps" />.
      </p>
      <p>
        A graph that has few edges and still mixes fast is an <dfn>expander</dfn>. Girth alone does not
        guarantee that. One more number tells.
      </p>
    </Part>
  );
}

const Definition = told(
  'What makes it Ramanujan',
  Eigenvalues,
  <p>
    Think of the walker’s chances as ink. At each step, every vertex shares its ink among its neighbours. How
    fast does the most stubborn blot fade?
  </p>,
);

function Uses(): ReactNode {
  return (
    <Ending
      summary={[
        <>
          <strong>What it is.</strong> A graph that mixes as well as a large graph of its degree can. Exactly:
          with degree p&nbsp;+&nbsp;1, its eigenvalues, the trivial ones aside, lie within ±2√p.
        </>,
        <>
          <strong>How it is made.</strong> Write the prime p as four squares in p&nbsp;+&nbsp;1 ways. Turn
          each into a matrix modulo the prime q. Vertices are products of these, and an edge multiplies by
          one.
        </>,
        <>
          <strong>What comes with it.</strong> Made this way, it has high girth and a small diameter.
        </>,
      ]}
      links={[
        [MAIN, 'Open this graph in the explorer'],
        [`${MAIN}&view=made`, 'Watch the recipe with your own p and q'],
        ['?p=5&q=13&view=walk&beside=torus', 'Race a walk against a grid'],
      ]}
    >
      <p>
        <strong>Networks.</strong> With few cables, no part of an expander can be cut off cheaply. Ramanujan
        graphs have been proposed as the wiring of supercomputers.
      </p>
      <p>
        <strong>Codes.</strong> Expanders give codes that repair damaged data quickly, with a proof that they
        do.
      </p>
      <p>
        <strong>Saving randomness.</strong> A short walk samples a huge set almost as well as independent
        picks do, with far fewer coin flips.
      </p>
      <p className="note">
        Why the name? Ramanujan never saw these graphs. But the proof that their eigenvalues are so small
        rests on a conjecture of his from 1916, in a case that Eichler and Igusa proved.
      </p>
    </Ending>
  );
}

export default [Opening, Girth, Layers, Histogram, ...RECIPE, Family, Mixing, Definition, Uses];
