import { type ReactNode, useState } from 'react';
import { regularLeastVertices } from '../../../core/bounds/girth.ts';
import { RECORDS, RECORDS_DATE, RECORDS_SOURCE } from '../../../core/cages/records.ts';
import { neighbours } from '../../../core/graph/graph.ts';
import type { ChartSpec, Point } from '../../../figures/charts/spec.ts';
import type { Paint } from '../../../figures/graph/paintedFigure.ts';
import type { OptimizeRequest } from '../../../jobs/modes/optimize/mode.ts';
import { switchFigure, switchSentence } from '../../modes/optimize/Switches.tsx';
import { runInWorker } from '../../state/work/runInWorker.ts';
import { graphOf, resultOf, useComputed, useGraph } from '../computed.ts';
import { Choose, Ending, N, Part, TallChart } from '../Part.tsx';
import { Layered, Painted, Picture, Stepped } from '../pictures.tsx';

const example = (name: string): string => `?mode=analyze&example=${name}`;

function Opening(): ReactNode {
  const drawn = useGraph(example('hoffman-singleton'));
  const [start, setStart] = useState(0);
  const { vertices, maxDegree, diameter } = drawn?.report ?? {};
  const near = drawn ? [...neighbours(graphOf(drawn), start)] : [];
  const paint: Paint = {
    vertexColour: (vertex) => (vertex === start ? 'ink' : near.includes(vertex) ? 'amber' : 'blue'),
    highlights: [{ label: 'First step', colour: 'amber', edges: near.map((vertex) => [start, vertex]) }],
    legend: [
      { label: 'One step away', colour: 'amber', symbol: 'dot' },
      { label: 'Two steps', colour: 'blue', symbol: 'dot' },
    ],
  };
  const figure = drawn && (
    <Painted label="The Hoffman–Singleton graph" {...{ drawn, paint }} as="symmetry" onPick={setStart} />
  );
  return (
    <Part opens title="Short paths" figure={figure}>
      <p>
        Suppose that each dot is a computer with <N of={maxDegree} /> sockets, and each line a cable. These{' '}
        <N of={vertices} fact="vertices" /> are wired so that any one reaches any other in at most{' '}
        <N of={diameter} fact="diameter" /> steps. Click a dot to start from there. With one computer more,
        this would be impossible.
      </p>
      <p>
        This is the Hoffman–Singleton graph, and it is one of very few that are perfect in this way. We will
        see what perfect means, and what to do when you cannot have it.
      </p>
    </Part>
  );
}

const WIRINGS = { 'torus:5x2': 'Two joined rings', petersen: 'Petersen' };

function Distances(): ReactNode {
  const [name, choose] = useState('torus:5x2');
  const drawn = useGraph(example(name));
  const { vertices, maxDegree, diameter, aspl, girth } = drawn?.report ?? {};
  const figure = drawn && (
    <>
      <Choose label="Wiring" among={WIRINGS} value={name} onChange={choose} />
      <Layered label="A small graph, coloured by distance from one vertex" drawn={drawn} as="symmetry" />
    </>
  );
  return (
    <Part title="Same cables, shorter paths" figure={figure}>
      <p>
        The dots are <dfn>vertices</dfn>, the lines are <dfn>edges</dfn>, and the number of edges at a vertex
        is its <dfn>degree</dfn>. The <dfn>distance</dfn> between two vertices is the fewest edges that lead
        from one to the other. The colours show it from one vertex, the <dfn>root</dfn>.
      </p>
      <p>
        Both of these graphs have <N of={vertices} /> vertices of degree <N of={maxDegree} />. In this one the
        greatest distance, the <dfn>diameter</dfn>, is <N of={diameter} />, and the mean distance is{' '}
        <N of={aspl} places={2} fact="aspl" />. Its shortest round trip, or <dfn>cycle</dfn>, has{' '}
        <N of={girth} /> edges: that is its <dfn>girth</dfn>.
      </p>
      <p>Now try the other. Is there a better wiring still?</p>
    </Part>
  );
}

function MooreBound(): ReactNode {
  const [name, choose] = useState('petersen');
  const drawn = useGraph(example(name));
  const { vertices, maxDegree: degree, levels } = drawn?.report ?? {};
  const figure = drawn && (
    <>
      <Choose
        label="Graph"
        among={{ petersen: 'Degree 3', 'hoffman-singleton': 'Degree 7' }}
        value={name}
        onChange={choose}
      />
      <Layered label="A graph that meets the Moore bound" drawn={drawn} as="rings" />
    </>
  );
  return (
    <Part title="The Moore bound" figure={figure}>
      <p>
        Put the root in the middle, and count outward. With degree <N of={degree} />, one step reaches{' '}
        <N of={levels?.[1]} /> vertices. Each of them has <N of={degree && degree - 1} /> edges left, so a
        second step reaches at most <N of={levels?.[2]} /> more. That makes {levels?.join(' + ') ?? '…'} ={' '}
        <N of={vertices} />.
      </p>
      <p>
        No wiring can beat this count, called the <dfn>Moore bound</dfn>. To meet it, the paths must branch
        like a tree, and no two may end at the same vertex. Two that did would close a short cycle.{' '}
        <strong>Short cycles waste edges, and make paths long.</strong>
      </p>
      <p>
        Hoffman and Singleton proved that with diameter 2 the bound can be met only for degree 2, 3, 7 and
        perhaps 57. Nobody knows about 57.
      </p>
    </Part>
  );
}

const CAGES = {
  petersen: '5',
  heawood: '6',
  mcgee: '7',
  'tutte-coxeter': '8',
  'balaban-10': '10',
  'balaban-11': '11',
  'tutte-12': '12',
};

function Cages(): ReactNode {
  const [name, choose] = useState('tutte-coxeter');
  const drawn = useGraph(example(name));
  const { vertices, girth } = drawn?.report ?? {};
  const bound = girth ? regularLeastVertices(3, girth) : undefined;
  const figure = drawn && (
    <>
      <div className="row">
        Girth
        <Choose label="Girth" among={CAGES} value={name} onChange={choose} />
      </div>
      <Layered label="A cage" drawn={drawn} as="symmetry" />
    </>
  );
  return (
    <Part title="Cages" figure={figure}>
      <p>
        Turn the question round. If no cycle may be short, how few vertices will do? The same tree answers:
        until the paths have gone half way round a shortest cycle, they cannot meet, so all their vertices are
        different.
      </p>
      <p>
        A smallest graph of a given degree and girth is a <dfn>cage</dfn>. For degree 3 and girth{' '}
        <N of={girth} />, the tree demands <N of={bound} fact="moore" /> vertices, and the cage has{' '}
        <N of={vertices} fact="cage" />.{' '}
        {bound !== undefined &&
          (Number(bound) === vertices
            ? 'Not one is spare.'
            : 'The ends of the tree cannot be tied together without spare ones.')}
      </p>
      <p>Try each girth. Which of them meet the bound?</p>
    </Part>
  );
}

const CUBIC = RECORDS.filter(({ d, girth }) => d === 3 && girth <= 20);
const listed = (isProved: boolean): Point[] =>
  CUBIC.filter(({ proved }) => proved === isProved).map(({ girth, vertices }) => [girth, vertices]);

const GAP: ChartSpec = {
  x: { label: 'Girth', whole: true },
  y: { label: 'Vertices', log: true },
  series: [
    {
      label: 'Moore bound',
      kind: 'dashed',
      colour: 'ink',
      points: CUBIC.map(({ girth }) => [girth, Number(regularLeastVertices(3, girth))]),
    },
    { label: 'Proved smallest', kind: 'dots', colour: 'blue', points: listed(true) },
    { label: 'Smallest known', kind: 'dots', colour: 'amber', points: listed(false) },
  ],
};

function OpenProblem(): ReactNode {
  const [[girth, record]] = listed(false);
  return (
    <Part title="Where knowledge ends" figure={<TallChart title="Records for degree 3" spec={GAP} />}>
      <p>
        For degree 3, the cages are known only up to girth <N of={girth - 1} />. For girth <N of={girth} />,
        the Moore bound is <N of={regularLeastVertices(3, girth)} /> vertices, and the smallest graph that
        anyone has found has <N of={record} />.
      </p>
      <p>
        There are far too many graphs to try them all. The records mostly come from symmetry: design a small
        piece, and let a rule repeat it. The explorer searches in that way, and tells you if you beat one.
      </p>
      <p className="note">
        The records are quoted from {RECORDS_SOURCE} of {RECORDS_DATE}. Each level line of the chart is ten
        times the one below, so these gaps are wider than they look.
      </p>
    </Part>
  );
}

const SWAPPED = { n: 24, d: 4 };

function Swaps(): ReactNode {
  const states = useComputed('swaps', async () => {
    const { request } = await resultOf(
      `?mode=optimize&n=${SWAPPED.n}&d=${SWAPPED.d}&method=ifi&seconds=0&seed=1`,
    );
    return runInWorker('optimize.switches', { request: request as OptimizeRequest });
  });
  const figure = states && (
    <Stepped noun="swap" first={1} last={states.length - 1} sentence={(step) => switchSentence(states, step)}>
      {(step) => <Picture label="Two edges swap their ends" figure={switchFigure(SWAPPED.n, states[step])} />}
    </Stepped>
  );
  return (
    <Part title="When you cannot choose the size" figure={figure}>
      <p>
        An engineer is handed the numbers: say {SWAPPED.n} computers with {SWAPPED.d} sockets each. Most
        likely no perfect graph has that size. So start with a random wiring, and improve it.
      </p>
      <p>
        Take two edges and swap their ends. Every degree stays the same. Keep the swap if it cuts down the
        triangles and squares, the cycles of 3 and 4 edges. Press play.
      </p>
      <p>
        After <N of={states && states.length - 1} /> swaps, the mean distance has gone from{' '}
        <N of={states?.[0].aspl} places={3} /> to <N of={states?.at(-1)?.aspl} places={3} />. We only removed
        short cycles, and the paths got shorter by themselves.
      </p>
    </Part>
  );
}

const [SIDE, DEGREE] = [8, 6];
const SIZE = SIDE ** 3;
/** What `girth optimize --n 512 --d 6` found. A search would end differently on each machine. */
const FOUND = 's1.eYcvwRNQYGZkY5nLzJLLeIwRAA';
const NETWORKS = [
  ['Grid', 'muted', example(`torus:${SIDE}x${SIDE}x${SIDE}`)],
  ['Random', 'amber', `?n=${SIZE}&d=${DEGREE}&girth=3&seed=1`],
  ['Searched', 'blue', `?mode=optimize&keep=1#graph=${FOUND}`],
] as const;

function Networks(): ReactNode {
  const compared = useComputed('networks', async () => {
    const reports = [];
    for (const [, , link] of NETWORKS) reports.push((await resultOf(link)).report);
    const pairs = (SIZE * (SIZE - 1)) / 2;
    const spec: ChartSpec = {
      x: { label: 'Distance', whole: true },
      y: { label: 'Pairs of vertices, in %', min: 0 },
      series: reports.map(({ distanceCounts = [] }, place) => ({
        label: NETWORKS[place][0],
        kind: 'bars',
        colour: NETWORKS[place][1],
        points: distanceCounts.slice(1).map((count, i) => [i + 1, (100 * Number(count)) / pairs]),
      })),
    };
    return { reports, spec };
  });
  const [grid, random, searched] = compared?.reports ?? [];
  return (
    <Part
      title="A real network"
      figure={compared && <TallChart title="Distances in three networks" spec={compared.spec} />}
    >
      <p>
        Now wire {SIZE} computers with {DEGREE} sockets each. Many supercomputers have used a grid that wraps
        round at its sides, here {SIDE} × {SIDE} × {SIDE}. It is full of squares, and its mean distance is{' '}
        <N of={grid?.aspl} places={2} fact="gridAspl" />.
      </p>
      <p>
        Plug in the same cables at random, and it falls to <N of={random?.aspl} places={2} />. In a few
        seconds, the explorer’s search once found a wiring with <N of={searched?.aspl} places={2} />. And the
        Moore bound says that none is below{' '}
        <N of={grid?.mooreBounds?.general.asplLower} places={2} fact="asplLower" />, so little is left to
        gain.
      </p>
      <p>The grid has one advantage that this leaves out: its cables are short and tidy.</p>
    </Part>
  );
}

function Uses(): ReactNode {
  return (
    <Ending
      summary={[
        'No graph reaches further in a few steps than a tree of its degree. That is the Moore bound.',
        'A cage is a smallest graph of its degree and girth. Few meet the bound, and most are unknown.',
        'Random wiring is already good. Removing short cycles makes it better.',
      ]}
      links={[
        ['?mode=optimize&n=512&d=6&seconds=3', 'Design a network in the explorer'],
        ['?mode=cage', 'Search for a cage'],
        [example('hoffman-singleton'), 'Explore the Hoffman–Singleton graph'],
      ]}
    >
      <p>
        <strong>Supercomputers and data centres.</strong> Each step of a message takes time, and takes up a
        cable that another could have used. The Slim Fly network is a family of graphs of diameter 2, and the
        first picture is one of them. The Jellyfish design wires a data centre at random.
      </p>
      <p>
        <strong>Codes.</strong> The Moore bound also says how long an error-correcting code must be, if its
        graph is to have a given girth.
      </p>
    </Ending>
  );
}

export default [Opening, Distances, MooreBound, Cages, OpenProblem, Swaps, Networks, Uses];
