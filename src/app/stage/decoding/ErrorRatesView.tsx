import { type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import { countOf } from '../../../core/text.ts';
import { setView } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { runInWorker } from '../../state/work/runInWorker.ts';
import { useWork } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Chart } from '../../ui/charts/Chart.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { useSize } from '../../ui/useSize.ts';
import { useTypeScale } from '../../ui/useTypeScale.ts';
import { Warnings } from '../../ui/Warnings.tsx';
import { AddRival } from './AddRival.tsx';
import { CurveSummary } from './CurveSummary.tsx';
import { curveChart, curveTable, pickedPoint } from './curveChart.ts';
import { changedCurve, PLOTS } from './curveLink.ts';
import { DecoderSettings } from './DecoderSettings.tsx';
import { FloorCauses } from './FloorCauses.tsx';
import { supported, useFloors } from './floors.ts';
import { showFrame } from './frameLink.ts';
import { curveKey, useIsStored, usePoints, version1PointsOf } from './points.ts';
import { type ComparedCode, PendingRival, RivalTable } from './RivalTable.tsx';
import { OWN_NAME, rivalName, useRivals } from './rivals.ts';
import { useSimulation } from './useSimulation.ts';
import { Verdict } from './Verdict.tsx';
import { type CodeAndCurve, WithCode } from './WithCode.tsx';

const COLOURS = ['blue', 'amber', 'green', 'purple', 'ink'] as const;
const PLOT_OPTIONS = PLOTS.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }));

function Curves({ tested, curve, girth }: CodeAndCurve & { girth?: number | null }): ReactNode {
  const { settings, levels } = curve;
  const { channel } = settings;
  const { rivals, ignored } = useRivals(tested.code);
  const codes = useMemo(
    () => [
      { ...tested, girth, item: undefined },
      ...rivals.flatMap(({ output: rival, item }) => (rival ? { ...rival, item } : [])),
    ],
    [tested, girth, rivals],
  );
  const { isRunning, error, toggle } = useSimulation(codes, curve);
  const keys = codes.map((each) => curveKey(each, settings));
  const [known, floors] = [usePoints(keys), useFloors(keys)];
  const { output: threshold } = useWork({
    owner: tested.code,
    key: `threshold ${channel}`,
    run: ({ signal }) => runInWorker('decoding.threshold', { code: tested.code, channel }, { signal }),
  });
  const curves = useMemo((): ComparedCode[] => {
    const asked = <Point extends { level: number }>(points: readonly Point[]): Point[] =>
      points.filter(({ level }) => levels?.includes(level) ?? true);
    return codes.map((each, i) => ({
      ...each,
      name: each.item ? rivalName(each.item) : OWN_NAME,
      colour: COLOURS[i],
      points: asked(known[i]),
      floors: asked(floors[i]),
      oldPoints: asked(version1PointsOf(curveKey(each, settings))),
    }));
  }, [codes, known, floors, levels, settings]);
  const plot = curve.plot ?? (curves.length > 1 || channel === 'awgn' ? 'frames' : 'both');
  const spec = useMemo(
    () => curveChart(curves, channel, plot, threshold),
    [curves, channel, plot, threshold],
  );
  const table = useCallback(() => curveTable(curves, channel), [curves, channel]);

  const room = useRef<HTMLDivElement>(null);
  const height = useSize(room).height / useTypeScale();
  const frames = curves.flatMap(({ points }) => points).reduce((sum, point) => sum + point.frames, 0);
  const [explained, explain] = useState<{ key: string; level: number }>();
  const floorCurve = explained && curves[keys.indexOf(explained.key)];
  const floorPoint = supported(floorCurve?.floors).find(({ level }) => level === explained?.level);
  const pick = (at: number, distanceTo: (rate: number) => number): void => {
    const picked = pickedPoint(curves, plot, at, distanceTo);
    if (!picked) return;
    const { curve, level, frame } = picked;
    if (frame === undefined) explain({ key: keys[curve], level });
    else showFrame({ level, frame, isStuck: true, rival: curves[curve].item });
  };
  const warnings = [
    !useIsStored() &&
      'This browser does not store the points, so a reload loses them. Export their table to keep it.',
    codes.some(({ code }) => !code.isRateExact) &&
      'Where H is too large for its rank to be found, the design rate is used.',
    curves.some(({ oldPoints = [] }) => oldPoints.length > 0) &&
      'The counts marked “old decoder” were kept from version 1, whose decoders could fail too often where there is little noise. They are not added to the new ones.',
    ignored > 0 && `The link lists ${countOf(ignored, 'rival')} more than the chart takes.`,
  ].filter((warning) => warning !== false);
  return (
    <>
      <DecoderSettings hasLevels>
        <span className="tally" data-fact="frames" data-value={frames}>
          {countOf(frames, 'frame')}
        </span>
        <button type="button" className="primary" onClick={toggle}>
          {isRunning ? 'Stop' : 'Go on'}
        </button>
      </DecoderSettings>
      <div
        className="sheet curves"
        data-fact="lowestFer"
        data-value={Math.min(1, ...curves[0].points.map(({ fer }) => fer || 1))}
      >
        <div
          className="room"
          ref={room}
          data-fact="highestFloor"
          data-value={Math.max(
            ...curves.map(({ floors }) => Math.min(1, ...supported(floors).map(({ floor }) => floor))),
          )}
        />
        {error && <Alert error={error} />}
        <Chart title="Error rates" {...{ spec, table }} height={height || undefined} onPick={pick}>
          <Segments
            label="Errors of"
            options={PLOT_OPTIONS}
            value={plot}
            onChange={(value) => setView({ curve: changedCurve({ plot: value }) })}
          />
        </Chart>
        {channel === 'awgn' && (
          <Verdict curve={curves[0]} onExplain={(level) => explain({ key: keys[0], level })} />
        )}
        {floorCurve && floorPoint && (
          <FloorCauses
            key={`${explained.key} ${explained.level}`}
            name={floorCurve.name}
            graph={floorCurve.code.graph}
            point={floorPoint}
            onClose={() => explain(undefined)}
          />
        )}
        <AddRival items={rivals.map(({ item }) => item)} />
        {curves.length > 1 && <RivalTable {...{ curves, channel }} />}
        {rivals.map((rival) => !rival.output && <PendingRival key={rival.item} rival={rival} />)}
        <Warnings warnings={warnings} />
        <p className="note">
          <CurveSummary points={curves[0].points} channel={channel} />
          Click a point to see where the decoder gets stuck.
        </p>
      </div>
    </>
  );
}

/** Frame and bit error rates, which improve for as long as they are on screen. */
export default function ErrorRatesView({ result }: GraphProps): ReactNode {
  return (
    <WithCode result={result} settings={<DecoderSettings hasLevels />}>
      {(ready) => <Curves key={ready.tested.fingerprint} {...ready} girth={result.report.girth} />}
    </WithCode>
  );
}
