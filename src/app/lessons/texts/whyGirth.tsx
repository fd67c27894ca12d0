// The parts of the lesson on random graphs that say why a code wants girth.
import { type ReactNode, useState } from 'react';
import type { Settings } from '../../../core/decoding/settings.ts';
import { type CurvePoint, emptyTally, rated, withBatch } from '../../../core/decoding/tally.ts';
import type { ChartSpec } from '../../../figures/charts/spec.ts';
import { codeOf } from '../../../figures/code/code.ts';
import { treeFigure } from '../../../figures/code/treeFigure.ts';
import { unrolled } from '../../../figures/code/unrolled.ts';
import { runInWorker } from '../../state/work/runInWorker.ts';
import { graphOf, resultOf, useComputed } from '../computed.ts';
import { Choose, N, Part, TallChart } from '../Part.tsx';
import { Picture } from '../pictures.tsx';
import { Floors } from './floors.tsx';

export const DECODER: Settings = {
  channel: 'bsc',
  decoder: 'spa',
  factor: 1,
  schedule: 'flooding',
  iterations: 100,
  seed: 1,
};

const LENGTH = 240;
const codeLink = (girth: string | number): string => `?mode=ldpc&n=${LENGTH}&dv=3&dc=6&girth=${girth}&seed=1`;

function Echo(): ReactNode {
  const [girth, choose] = useState('6');
  const heard = useComputed(`tree ${girth}`, async () => {
    const { graph, report } = codeOf(await resultOf(codeLink(girth)));
    const tree = unrolled(graph, Number(report.cycle?.find((node) => Number(node) < report.variables)));
    return { girth: report.girth, depth: tree.rows.length - 1, figure: treeFigure(report, tree) };
  });
  const figure = heard && (
    <>
      <Choose
        label="Code"
        among={{ 4: 'Girth 4', 6: 'Girth 6', 8: 'Girth 8' }}
        value={girth}
        onChange={choose}
      />
      <Picture label="All that one bit hears, as a tree" figure={heard.figure} />
    </>
  );
  return (
    <Part title="Why a code wants girth" figure={figure}>
      <p>
        The bit at the top hears from its checks, which heard from their bits, and so on down. It adds up
        their advice as if each were an independent witness. So long as nobody appears twice, that is exactly
        right.
      </p>
      <p>
        A cycle is an echo. With girth <N of={heard?.girth} />, someone appears twice only{' '}
        <N of={heard?.depth} fact="echo" /> steps down, and one opinion is counted as two. A few wrong bits on
        short cycles can keep reassuring each other, and never be put right.
      </p>
      <p>
        <strong>The higher the girth, the more a bit hears before the first echo.</strong> Compare the three
        codes.
      </p>
    </Part>
  );
}

const LEVELS = [0.03, 0.04, 0.05, 0.06, 0.07];
const ENOUGH_ERRORS = 40;
const MAX_FRAMES = 100_000;
const MIN_BATCH = 200;

async function curveOf(link: string): Promise<CurvePoint[]> {
  const { code } = await runInWorker('decoding.prepare', { graph: graphOf(await resultOf(link)) });
  const points = [];
  for (const level of LEVELS) {
    let tally = emptyTally(level);
    while (tally.frameErrors < ENOUGH_ERRORS && tally.frames < MAX_FRAMES) {
      const order = {
        key: link,
        setup: { code, settings: DECODER },
        level,
        first: tally.frames,
        frames: Math.max(MIN_BATCH, tally.frames >> 1),
      };
      tally = withBatch(tally, (await runInWorker('decoding.batch', order)).batch);
    }
    points.push(rated(tally, code.length));
  }
  return points;
}

const RIVALS = [
  { girth: 4, colour: 'amber' },
  { girth: 8, colour: 'blue' },
] as const;

function ErrorRates(): ReactNode {
  const measured = useComputed('error rates', async () => {
    const curves: CurvePoint[][] = [];
    for (const { girth } of RIVALS) curves.push(await curveOf(codeLink(girth)));
    const percent = (level: number): number => Math.round(100 * level);
    const spec: ChartSpec = {
      x: { label: 'Bits flipped by noise, in %', whole: true },
      y: { label: 'Share of frames lost', log: true, max: 1 },
      series: RIVALS.map(({ girth, colour }, place) => ({
        label: `Girth ${girth}`,
        kind: 'line',
        colour,
        points: curves[place].map(({ level, fer }) => [percent(level), fer]),
        intervals: curves[place].map(({ level, ferLow, ferHigh }) => [percent(level), ferLow, ferHigh]),
      })),
    };
    return { spec, oneIn: curves.map(([{ fer }]) => Number((1 / fer).toPrecision(2))) };
  });
  return (
    <Part
      title="Fewer echoes, fewer lost frames"
      figure={measured && <TallChart title="Error rates" spec={measured.spec} />}
    >
      <p>
        Take two of those codes. Both have {LENGTH} bits and as many checks and edges. Your browser sends
        thousands of noisy frames through each, and counts the ones that it fails to repair. Lower is better,
        and the whiskers show how unsure each count is.
      </p>
      <p>
        In heavy noise, on the right, girth hardly matters. But with {Math.round(100 * LEVELS[0])}% of the
        bits flipped, girth {RIVALS[0].girth} loses about one frame in{' '}
        <N of={measured?.oneIn[0]} fact="lowGirthLoss" />, and girth {RIVALS[1].girth} one in{' '}
        <N of={measured?.oneIn[1]} fact="highGirthLoss" />.
      </p>
      <p>
        When errors are rare, those that remain come from the graph’s few weak spots, and weak spots are built
        of cycles. Short cycles allow small ones, which noise hits more often.
      </p>
    </Part>
  );
}

export const WHY_GIRTH = [Echo, ErrorRates, Floors];
