import { type ReactNode, useMemo, useState } from 'react';
import { oddChecks } from '../../../core/decoding/code.ts';
import { neighbours } from '../../../core/graph/graph.ts';
import { type GrowthSteps, Standing, stepCount } from '../../../core/graph/growth.ts';
import { countOf } from '../../../core/text.ts';
import type { ChartSpec } from '../../../figures/charts/spec.ts';
import { codeOf } from '../../../figures/code/code.ts';
import { nodePoint, tannerFigure } from '../../../figures/code/tannerFigure.ts';
import type { Figure, Mark } from '../../../figures/figure.ts';
import type { RandomRequest } from '../../../jobs/modes/random/request.ts';
import { frequencyChart } from '../../modes/random/uniformityViews.ts';
import { cycleHighlight } from '../../stage/cycles/paints.ts';
import { frameFigure, gridOf, UNSATISFIED } from '../../stage/decoding/frameFigure.ts';
import { roundSentence } from '../../stage/decoding/sentences.ts';
import { edgesAfter, growthPaint } from '../../stage/growth/growthPaint.ts';
import { runInWorker } from '../../state/work/runInWorker.ts';
import { Stepper } from '../../ui/Stepper.tsx';
import { drawnOf, graphOf, resultOf, useComputed, useGraph } from '../computed.ts';
import { Ending, N, Part, TallChart } from '../Part.tsx';
import { Layered, Painted, Picture, PLAIN_LEGEND, Stepped } from '../pictures.tsx';
import { DECODER, WHY_GIRTH } from './whyGirth.tsx';

const LARGE = '?n=3000&d=3&girth=13&seed=1';

function Opening(): ReactNode {
  const drawn = useGraph(LARGE);
  const { vertices, girth } = drawn?.report ?? {};
  return (
    <Part
      opens
      title="Random graphs without short cycles"
      figure={
        drawn && (
          <Layered
            label="A random graph, in rings around one vertex"
            legend={PLAIN_LEGEND}
            drawn={drawn}
            as="rings"
          />
        )
      }
    >
      <p>
        Your browser has just joined these <N of={vertices} fact="vertices" /> dots, or <dfn>vertices</dfn>,
        at random, with three lines, or <dfn>edges</dfn>, at each. They are drawn in rings, by their distance
        from the middle one, and only the inner edges are shown.
      </p>
      <p>
        It kept one rule: no short round trips. The shortest such <dfn>cycle</dfn> has{' '}
        <N of={girth} fact="girth" /> edges, and that number is the graph’s <dfn>girth</dfn>. Luck alone would
        almost never do this. Here is how it is done, and why it matters to your phone.
      </p>
    </Part>
  );
}

const SIZES = [40, 4000];
const SHORT = 6;

const shortCycles = (counts: Record<string, number> = {}): number =>
  Object.entries(counts).reduce((sum, [length, count]) => (Number(length) <= SHORT ? sum + count : sum), 0);

function ByChance(): ReactNode {
  const [seed, setSeed] = useState(1);
  const drawings = useComputed(`chance ${seed}`, async () => {
    const [small, large] = SIZES.map((n) => `?n=${n}&d=3&girth=3&seed=${seed}&only=girth`);
    const counts = [];
    for (const link of [small, large]) {
      const { subject, report } = await resultOf(link);
      const input = {
        name: 'cycleCounts',
        subject,
        report,
        options: { depth: SHORT },
        agreed: true,
      } as const;
      counts.push(shortCycles((await runInWorker('analysis.one', input)).cycleCounts));
    }
    return { drawn: await drawnOf(small), counts };
  });
  const cycle = drawings?.drawn.report.cycle?.map(Number) ?? [];
  const figure = drawings && (
    <>
      <button type="button" onClick={() => setSeed(seed + 1)}>
        Draw another
      </button>
      <Painted
        label="A random graph, with a shortest cycle marked"
        drawn={drawings.drawn}
        as="force"
        paint={{ vertexColour: () => 'blue', highlights: [cycleHighlight(cycle, 'A shortest cycle')] }}
      />
    </>
  );
  return (
    <Part title="Chance makes short cycles" figure={figure}>
      <p>
        Join {SIZES[0]} vertices at random without that rule, three edges at each. This one has girth{' '}
        <N of={drawings?.drawn.report.girth} />, and <N of={drawings?.counts[0]} fact="shortCycles" /> cycles
        of {SHORT} edges or fewer. Draw a few more.
      </p>
      <p>
        Would more room help? A graph of <N of={SIZES[1]} /> vertices, drawn the same way, has{' '}
        <N of={drawings?.counts[1]} />. Each possible cycle is now less likely, but there are more of them,
        and on average the two effects cancel.
      </p>
      <p>
        You could draw again and again until a graph has none. That is perfectly fair, but for a high girth
        you would wait a lifetime, and far longer.
      </p>
    </Part>
  );
}

const GIRTH = 6;
const GROWN = `?n=40&m=54&girth=${GIRTH}&method=greedy&seed=4`;

function Growing(): ReactNode {
  const [step, setStep] = useState(40);
  const [vertex, setVertex] = useState(0);
  const grown = useComputed(`partners ${step} ${vertex}`, async () => {
    const drawn = await drawnOf(GROWN);
    const { request, steps } = drawn as typeof drawn & { request: RandomRequest; steps: GrowthSteps };
    const partners = await runInWorker('random.partners', { request, steps, step, vertex });
    const complete = step === stepCount(steps);
    const paint = growthPaint({ steps, step, edges: edgesAfter(steps, step), complete, vertex, partners });
    const allowed = partners.standing.filter((kind) => kind === Standing.allowed).length;
    return { drawn, paint, allowed, last: stepCount(steps) };
  });
  const figure = grown && (
    <>
      <button type="button" onClick={() => setVertex((vertex + 1) % graphOf(grown.drawn).vertices)}>
        Choose another vertex
      </button>
      <Painted
        label="A graph as it grows"
        drawn={grown.drawn}
        as="force"
        paint={grown.paint}
        onPick={setVertex}
      />
      <Stepper noun="edge" value={step} last={grown.last} onChange={setStep}>
        The chosen vertex may be joined to {countOf(grown.allowed, 'other')}.
      </Stepper>
    </>
  );
  return (
    <Part title="Add one edge at a time" figure={figure}>
      <p>
        Better, never let a short cycle form. Start with no edges and add them one by one. A new edge between
        two vertices that are 4 steps apart would close a cycle of 5. So for girth {GIRTH}, join two vertices
        only if they are at least {GIRTH - 1} steps apart, or not yet connected at all.
      </p>
      <p>
        The grey vertices are too near to the chosen one. Press play and watch its choices dwindle, or click
        another vertex.
      </p>
      <p>
        If no pair is left before all the edges are in, start again, or take an edge out and go on. The first
        picture was made in the second way.
      </p>
    </Part>
  );
}

const TINY = { n: 7, m: 7, k: 4 };
const NAMES: Readonly<Record<string, string>> = { greedy: 'Any allowed pair', exact: 'With weights' };

function Fairness(): ReactNode {
  const compared = useComputed('fairness', () =>
    runInWorker('random.compare', { target: TINY, seed: 1, samples: 1 }),
  );
  const spec = useMemo((): ChartSpec | undefined => {
    if (!compared) return undefined;
    const { series, rules = [] } = frequencyChart(compared, true);
    return {
      x: { label: 'Shape', whole: true },
      y: { label: 'Chance ÷ fair chance' },
      series: series
        .flatMap((bars) => (bars.label in NAMES ? { ...bars, label: NAMES[bars.label] } : []))
        .toReversed(),
      rules: rules.map((rule) => ({ ...rule, label: 'Fair' })),
    };
  }, [compared]);
  const [plain, weighted] = Object.keys(NAMES).map((name) => {
    const distance = compared?.methods.find(({ method }) => method === name)?.exact.totalVariation;
    return typeof distance === 'number' ? 100 * distance : undefined;
  });
  return (
    <Part title="Is that fair?" figure={spec && <TallChart title="Each shape’s chance" spec={spec} />}>
      <p>
        A draw is <dfn>fair</dfn>, or <dfn>uniform</dfn>, if every graph that keeps the rule is equally
        likely. On a tiny case we can check. With {TINY.n} numbered vertices, {TINY.m} edges and girth at
        least {TINY.k + 1}, there are <N of={compared?.graphs} fact="graphs" /> graphs, in{' '}
        <N of={compared?.shapes.length} /> shapes. The chart has two bars for each shape.
      </p>
      <p>
        Picking any allowed pair is not fair: <N of={plain} places={1} />% of the chance goes to the wrong
        graphs. It favours those that run out of choices early, since each of their last edges has few rivals.
      </p>
      <p>
        Bayati, Montanari and Saberi correct for this with <dfn>weights</dfn>: an edge that would rule out
        many later ones is made less likely. That leaves <N of={weighted} places={1} />
        %. They proved that the error fades away in large graphs with few enough edges.
      </p>
    </Part>
  );
}

const SMALL_CODE = '?mode=ldpc&n=12&dv=3&dc=4&girth=6&seed=1';

function Checks(): ReactNode {
  const result = useComputed('small code', () => resultOf(SMALL_CODE));
  const [flipped, setFlipped] = useState<readonly number[]>([4]);
  const code = result && codeOf(result);
  function figureOf({ graph, report }: NonNullable<typeof code>): ReactNode {
    const failed = oddChecks(graph, flipped);
    const pointsOf = (nodes: readonly number[]): number[] => nodes.flatMap((node) => nodePoint(report, node));
    const plain = tannerFigure({ graph, report: { ...report, cycle: null } });
    const edges = flipped.flatMap((bit) =>
      [...neighbours(graph, bit)].map((check) => pointsOf([bit, check])),
    );
    const marks: Mark[] = [
      { kind: 'lines', paths: edges, width: 2.5, colour: 'amber' },
      { kind: 'dots', points: pointsOf(flipped), radius: 16, colour: 'amber' },
      { kind: 'dots', points: pointsOf(failed), radius: 15, square: true, colour: UNSATISFIED },
    ];
    const figure: Figure = {
      ...plain,
      marks: [
        ...plain.marks.flatMap((mark) =>
          mark.kind === 'text' ? [] : { ...mark, opacity: mark.kind === 'lines' ? 0.7 : 1 },
        ),
        ...marks,
      ],
      legend: [
        { label: 'Bit', colour: 'blue', symbol: 'dot' },
        { label: 'Flipped bit', colour: 'amber', symbol: 'dot' },
        { label: 'Check', colour: 'green', symbol: 'square' },
        { label: 'Unsatisfied check', colour: UNSATISFIED, symbol: 'square' },
      ],
    };
    const bits = Array.from({ length: report.variables }, (_, bit) => bit);
    const flip = (bit: number): void =>
      setFlipped(flipped.includes(bit) ? flipped.filter((other) => other !== bit) : [...flipped, bit]);
    return (
      <>
        <button type="button" onClick={() => setFlipped([((flipped[0] ?? 0) + 1) % bits.length])}>
          Flip another bit
        </button>
        <Picture
          label="The bits and checks of a small code"
          figure={figure}
          points={pointsOf(bits)}
          onPick={flip}
        />
        <p className="finding" role="status">
          {countOf(flipped.length, 'flipped bit')}, {countOf(failed.length, 'unsatisfied check')}.
        </p>
      </>
    );
  }
  return (
    <Part title="A code is a graph" figure={code && figureOf(code)}>
      <p>
        A message travels as <dfn>bits</dfn>, 0s and 1s, and noise flips some on the way. A <dfn>code</dfn>{' '}
        adds spare bits, chosen so that certain small groups each hold an even number of 1s. Each group is a{' '}
        <dfn>check</dfn>.
      </p>
      <p>
        Draw the bits above and the checks below, and join each check to its bits. This is the code’s{' '}
        <dfn>Tanner graph</dfn>. Here <N of={code?.report.variables} /> bits have{' '}
        <N of={code?.report.checks} /> checks.
      </p>
      <p>
        Click a bit to flip it. Its checks become odd, or <dfn>unsatisfied</dfn>, and together they point at
        the culprit. Now flip a second. A check that holds both is fooled.
      </p>
    </Part>
  );
}

const CODE = '?mode=ldpc&n=1008&dv=3&dc=6&girth=8&seed=1&only=girth';
const NOISE = 0.06;

function Decoding(): ReactNode {
  const [frame, setFrame] = useState(0);
  const decoded = useComputed(`frame ${frame}`, async () => {
    const { code } = await runInWorker('decoding.prepare', { graph: graphOf(await resultOf(CODE)) });
    const watched = await runInWorker('decoding.watch', { code, settings: DECODER, level: NOISE, frame });
    return { code, grid: gridOf(code), watched, frame };
  });
  const rounds = decoded?.watched.rounds ?? [];
  const figure = decoded && (
    <>
      <button type="button" onClick={() => setFrame(frame + 1)}>
        Send another frame
      </button>
      <Stepped
        key={decoded.frame}
        noun="round"
        last={rounds.length - 1}
        sentence={(round) => roundSentence(decoded.watched, round, DECODER.channel)}
      >
        {(round) => (
          <Picture
            label="A frame as it is decoded"
            figure={frameFigure(decoded.code, decoded.grid, rounds, round, false)}
          />
        )}
      </Stepped>
    </>
  );
  return (
    <Part title="Decoding is gossip along the edges" figure={figure}>
      <p>
        Real codes are longer. This one sends a <dfn>frame</dfn> of <N of={decoded?.code.length} /> bits, half
        of them spare, and noise has flipped <N of={rounds[0]?.wrong} />. We can see which. The receiver
        cannot.
      </p>
      <p>
        It works in <dfn>rounds</dfn>. Each check tells each of its bits: “going by my other bits, you are
        probably a 0”, or a 1, and how sure it is. Each bit weighs that advice, and passes its new opinion to
        its other checks. Press play.
      </p>
      <p>
        This is <dfn>belief propagation</dfn>. It is quick because each check has few bits, which gives such
        codes their name: low-density parity-check, or <dfn>LDPC</dfn>.
      </p>
    </Part>
  );
}

function Uses(): ReactNode {
  return (
    <Ending
      summary={[
        'A random graph with three edges at each vertex nearly always has a few short cycles, however large it is.',
        'To avoid them, add edges one at a time, only between vertices that are far apart. Weights make that nearly fair.',
        'A decoder trusts its advice to be independent. The higher the girth, the longer that is true.',
      ]}
      links={[
        ['?n=60&m=90&girth=7&seed=1', 'Grow your own in the explorer'],
        ['?mode=ldpc&n=1008&dv=3&dc=6&girth=10&seed=1&view=errors', 'Build a code, and measure its errors'],
        ['?n=7&m=7&k=4&seed=1&view=uniformity', 'Test each method for fairness'],
      ]}
    >
      <p>
        <strong>Sending and storing data.</strong> LDPC codes protect Wi-Fi, 5G, satellite television and
        solid-state drives. Their graphs mostly repeat a small pattern, which suits a chip, and the pattern is
        chosen to avoid short cycles.
      </p>
      <p>
        <strong>Experiments.</strong> To learn what is typical of graphs without short cycles, or to test an
        algorithm on them, you need a fair sample.
      </p>
    </Ending>
  );
}

export default [Opening, ByChance, Growing, Fairness, Checks, Decoding, ...WHY_GIRTH, Uses];
