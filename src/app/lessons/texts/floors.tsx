// The part of the lesson on random graphs that measures what girth does for a code's error floor.
import type { ReactNode } from 'react';
import type { ChartSpec } from '../../../figures/charts/spec.ts';
import { type FloorRow, parameters } from '../../../jobs/modes/simulate/mode.ts';
import { readRequest } from '../../../jobs/request/parameters.ts';
import { runInWorker } from '../../state/work/runInWorker.ts';
import { useWork } from '../../state/work/useTask.ts';
import { graphOf, resultOf } from '../computed.ts';
import { N, Part, TallChart } from '../Part.tsx';

const LENGTH = 240;
const EBN0 = 6;
const SEEDS = [1, 2, 3];
const GIRTHS = [
  { girth: 4, colour: 'amber' },
  { girth: 6, colour: 'green' },
  { girth: 8, colour: 'blue' },
] as const;
const SECONDS = 15;

type Measured = readonly { girth: number; seed: number; floor: number; low: number; high: number }[];

async function measure(signal: AbortSignal, show: (sofar: Measured) => void): Promise<Measured> {
  const request = readRequest(parameters, { floor: '1', ebn0: String(EBN0), errors: '30' });
  let all: Measured = [];
  async function add(girth: number, seed: number): Promise<void> {
    const graph = graphOf(await resultOf(`?mode=ldpc&n=${LENGTH}&dv=3&dc=6&girth=${girth}&seed=${seed}`));
    const input = { kind: 'graph', name: 'code', graph } as const;
    const { report } = await runInWorker('simulate.run', { request, input }, { signal });
    const [{ floor, floorLow: low, floorHigh: high }] = report.rows as FloorRow[];
    if (floor && low && high) all = [...all, { girth, seed, floor, low, high }];
    show(all);
  }
  for (const seed of SEEDS) await Promise.all(GIRTHS.map(({ girth }) => add(girth, seed)));
  return all;
}

function chartOf(measured: Measured): ChartSpec {
  return {
    x: { label: 'Code', whole: true, min: 0.5, max: SEEDS.length + 0.5 },
    y: { label: 'Share of frames lost (an estimate)', log: true },
    series: GIRTHS.map(({ girth, colour }) => {
      const own = measured.filter((code) => code.girth === girth);
      return {
        label: `Girth ${girth}`,
        kind: 'dots',
        colour,
        points: own.map(({ seed, floor }) => [seed, floor]),
        intervals: own.map(({ seed, low, high }) => [seed, low, high]),
      };
    }),
  };
}

/** The median of a girth's floors, since one unlucky code can be thousands of times worse. */
function typical(measured: Measured, girth: number): number {
  const own = measured.filter((code) => code.girth === girth).sort((a, b) => a.floor - b.floor);
  return own[own.length >> 1]?.floor;
}

export function Floors(): ReactNode {
  const { output, partial, running, error, start } = useWork<Measured, Measured>({
    owner: GIRTHS,
    key: 'floors',
    seconds: SECONDS,
    run: ({ signal, partial }) => measure(signal, partial),
  });
  if (error) throw error;
  const measured = output ?? partial;
  const gainOver = (girth: number): number | undefined =>
    output && Number((typical(output, girth) / typical(output, 8)).toPrecision(1));
  const offer = (
    <p style={{ margin: 'auto' }}>
      <button type="button" className="primary" onClick={start}>
        Measure the floors (about {SECONDS} s)
      </button>
    </p>
  );
  const figure = measured ? (
    <TallChart title="Error floors" spec={chartOf(measured)} />
  ) : running ? undefined : (
    offer
  );
  return (
    <Part title="The floor is where girth pays" figure={figure}>
      <p>
        A disk or a fibre may lose only one frame in billions, and nobody can wait to count those. So your
        browser aims the noise at each code’s weak spots, and then discounts every failure by how much help it
        had. What comes out is the <strong>error floor</strong>: an estimate, and if anything a low one.
      </p>
      <p>
        Take {SEEDS.length} codes of each girth, all of {LENGTH} bits, in faint noise ({EBN0} dB).{' '}
        {output && (
          <>
            The middle code of girth 4 loses about <N of={gainOver(4)} fact="floorGain" /> times as many
            frames as that of girth 8, and that of girth 6 about <N of={gainOver(6)} /> times as many.
          </>
        )}
      </p>
      <p>Girth is not all that makes a good code, but it is the first thing to check.</p>
    </Part>
  );
}
