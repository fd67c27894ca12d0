import { type ReactNode, useEffect, useMemo } from 'react';
import type { Watched } from '../../../core/decoding/watch.ts';
import { GirthError } from '../../../core/errors.ts';
import { formatCount } from '../../../core/text.ts';
import type { DecoderSetup } from '../../../jobs/analyses/decoding/tasks.ts';
import { setView, useViewNumber } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Drawing } from '../../ui/Drawing.tsx';
import { Stepper } from '../../ui/Stepper.tsx';
import { BitSet } from './BitSet.tsx';
import { curveError } from './curveLink.ts';
import { DecoderSettings } from './DecoderSettings.tsx';
import { FramePicker, LevelEntry } from './FramePicker.tsx';
import { frameFigure, gridOf } from './frameFigure.ts';
import { type FrameChoice, frameText, readFrame, showFrame } from './frameLink.ts';
import type { Points } from './points.ts';
import { PendingRival } from './RivalTable.tsx';
import { rivalName, useRivals } from './rivals.ts';
import { nodeNote, roundSentence, trapSentence } from './sentences.ts';
import { type CodeAndCurve, useQuickEstimate, WithCode } from './WithCode.tsx';
import { levelText } from './words.ts';

/** Where about this share of the frames fails, most decode in a few rounds, and a small trap is soon found. */
const DEFAULT_FRAME_ERROR_RATE = 1e-3;
const WRONG_BITS = { bit: 'Wrong bit', odd: 'Unsatisfied check', even: 'Fooled check' };
const UNKNOWN_BITS = { bit: 'Bit not recovered', even: 'Its checks' };

type FrameProps = DecoderSetup & FrameChoice;

function Rounds({
  code,
  settings: { channel },
  level,
  frame,
  rival,
  watched,
}: FrameProps & { watched: Watched }): ReactNode {
  const { rounds } = watched;
  const now = Math.min(useViewNumber('step') ?? 0, rounds.length - 1);
  const grid = useMemo(() => gridOf(code), [code]);
  const figure = useMemo(
    () => frameFigure(code, grid, rounds, now, channel === 'bec'),
    [code, grid, rounds, now, channel],
  );
  return (
    <>
      <Drawing
        title="Decoding a frame"
        figure={figure}
        drawn={code.graph.vertices}
        caption={`Frame ${formatCount(frame)}${rival ? ` of ${rivalName(rival)}` : ''} at ${levelText(channel, level)}.`}
        targets={{ points: grid.points, describe: (node) => nodeNote(rounds[now], node) }}
      >
        {watched.ending !== 'decoded' && (
          <button
            type="button"
            className="primary aside"
            onClick={() => showFrame({ level, frame, rival, isStuck: true })}
          >
            Where it got stuck
          </button>
        )}
      </Drawing>
      <Stepper
        noun="round"
        value={now}
        last={rounds.length - 1}
        onChange={(step) => setView({ step, frame: frameText({ level, frame, rival }) })}
      >
        {roundSentence(watched, now, channel)}
      </Stepper>
    </>
  );
}

function Frame(props: FrameProps): ReactNode {
  const { code, settings, level, frame, rival, isStuck } = props;
  const input = useMemo(() => ({ code, settings, level, frame }), [code, settings, level, frame]);
  const { output: watched, error } = useTask('decoding.watch', input);
  function content(): ReactNode {
    if (error) return <Alert error={curveError(error)} />;
    if (!watched) return <p className="placeholder" />;
    if (watched.ending === 'decoded' || !isStuck) return <Rounds {...props} watched={watched} />;
    const labels = watched.rounds[watched.stuckAt].wrong > 0 ? WRONG_BITS : UNKNOWN_BITS;
    return (
      <BitSet
        title="Where the frame got stuck"
        graph={code.graph}
        bits={watched.stuck}
        labels={labels}
        aside={
          <button type="button" className="aside" onClick={() => showFrame({ level, frame, rival })}>
            Show every round
          </button>
        }
      >
        {trapSentence(watched, settings.channel)}
      </BitSet>
    );
  }
  return (
    <>
      <FramePicker {...props} />
      {content()}
    </>
  );
}

/** `code` is the page's own, whose degrees a rival may take. */
function RivalFrame(props: FrameProps): ReactNode {
  const { rivals } = useRivals(props.code);
  const rival = rivals.find(({ item }) => item === props.rival);
  if (rival?.output) return <Frame {...props} code={rival.output.code} />;
  return (
    rival && (
      <div className="sheet">
        <PendingRival rival={rival} />
      </div>
    )
  );
}

function defaultLevel(points: Points): number {
  const miss = ({ frameErrors, frames }: Points[number]): number =>
    Math.abs(Math.log((frameErrors + 0.5) / frames / DEFAULT_FRAME_ERROR_RATE));
  return points.reduce((a, b) => (miss(b) < miss(a) ? b : a)).level;
}

/** The first frame, at a level that suits the code. */
function FirstFrame({ tested, curve: { settings } }: CodeAndCurve): ReactNode {
  const { points, task } = useQuickEstimate(tested, settings, Infinity);
  const level = points.length > 0 ? defaultLevel(points) : undefined;
  // The choice depends on what this browser has counted, so the link must hold it. It suits no other code.
  const isCurrent = useStore((state) => state.result?.link === state.link);
  useEffect(() => {
    if (level !== undefined && isCurrent) setView({ frame: frameText({ level, frame: 0 }) });
  }, [level, isCurrent]);
  if (task.error) return <Alert error={task.error} />;
  if (level === undefined)
    return <p className="placeholder">Finding a level of noise that suits this code…</p>;
  return <Frame code={tested.code} settings={settings} level={level} frame={0} />;
}

/** One frame, round by round, and the subgraph in which a failed one was left. */
export default function DecodeView({ result }: GraphProps): ReactNode {
  const text = useStore((state) => state.view.frame);
  return (
    <WithCode result={result} settings={<DecoderSettings />}>
      {({ tested, curve }) => {
        if (text === undefined) return <FirstFrame {...{ tested, curve }} />;
        const choice = readFrame(text, curve.settings.channel);
        if (choice instanceof GirthError)
          return (
            <>
              <DecoderSettings>
                <LevelEntry channel={curve.settings.channel} text={text.replace(/[:@].*/, '')} />
              </DecoderSettings>
              <Alert error={choice} />
            </>
          );
        const Shown = choice.rival ? RivalFrame : Frame;
        return <Shown code={tested.code} settings={curve.settings} {...choice} />;
      }}
    </WithCode>
  );
}
