import { type ReactNode, useMemo } from 'react';
import { countOf, formatCount } from '../../../core/text.ts';
import { codeOf } from '../../../figures/code/code.ts';
import type { GraphProps } from '../../state/page.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { Stepper } from '../../ui/Stepper.tsx';
import { BitSet } from '../decoding/BitSet.tsx';
import { Matrix } from './MatrixView.tsx';
import { showSpot, useLightestWord, useSpot, useTrappingSets } from './searches.ts';

const KINDS = [
  { value: 'word', label: 'Lightest codeword' },
  { value: 'sets', label: 'Trapping sets' },
  { value: 'cycles', label: 'Shortest cycles' },
];
const WORD_LABELS = { bit: 'Bit in the codeword', even: 'Satisfied check' };
const SET_LABELS = { bit: 'Wrong bit', odd: 'Check that notices', even: 'Check that is fooled' };

function Word({ result }: GraphProps): ReactNode {
  const { found, running, error } = useLightestWord(result);
  // Every report of the search brings a new array, and the drawing should only follow a new word.
  const listed = found?.codeword?.join();
  const bits = useMemo(() => listed?.split(',').map(Number), [listed]);
  if (!bits) {
    const waiting = running ? 'Looking for light codewords…' : 'No codeword has been found yet.';
    return <p className="placeholder">{error?.message ?? waiting}</p>;
  }
  return (
    <BitSet graph={codeOf(result).graph} bits={bits} labels={WORD_LABELS} title="Lightest codeword">
      {found?.minWeightProved
        ? 'No codeword is lighter than this.'
        : 'The lightest codeword found; a lighter may exist.'}{' '}
      If {bits.length === 1 ? 'this bit flips' : `these ${formatCount(bits.length)} bits flip`}, no check
      notices.
    </BitSet>
  );
}

function TrappingSets({ result }: GraphProps): ReactNode {
  const { name, index } = useSpot();
  const { found, running, error } = useTrappingSets(result);
  const { trappingClasses: classes = [], trappingSetsUpTo: upTo = [0, 0] } = found ?? {};
  // Few odd checks make a set the hardest to leave.
  const worst = classes.toSorted((one, other) => one.b - other.b)[0];
  const sets = name === 'sets' ? worst : classes.find(({ a, b }) => `${a},${b}` === name);
  const shown = Math.min(index, (sets?.examples.length ?? 0) - 1);
  const listed = sets?.examples[shown].join();
  const bits = useMemo(() => listed?.split(',').map(Number), [listed]);
  if (!sets || !bits) {
    const none = `This code has no ${name === 'sets' ? '' : `(${name}) `}trapping set with at most ${countOf(upTo[0], 'bit')} and ${countOf(upTo[1], 'unsatisfied check')}. The Weak spots panel can count larger ones.`;
    return <p className="placeholder">{error?.message ?? (running ? 'Counting trapping sets…' : none)}</p>;
  }
  const { a, b, count, examples } = sets;
  return (
    <>
      <BitSet
        graph={codeOf(result).graph}
        bits={bits}
        labels={SET_LABELS}
        title="Trapping set"
        footer={false}
      />
      <Stepper
        noun="set"
        value={shown}
        last={examples.length - 1}
        position={`set ${shown + 1} of ${examples.length}`}
        onChange={(value) => showSpot(`${a},${b}`, value)}
      >
        If these {a} bits are wrong,{' '}
        {b === 0 ? 'no check notices' : `only ${countOf(b, 'check notices', 'checks notice')}`}, so a decoder
        can get stuck. The code has {countOf(count, `such (${a},\u00a0${b}) set`)}
        {count > examples.length && `, of which ${examples.length} can be stepped through`}.
      </Stepper>
    </>
  );
}

function ShortestCycles({ result }: GraphProps): ReactNode {
  const { graph, report } = codeOf(result);
  const { girth, cycleCounts } = report;
  const input = useMemo(() => (girth && girth > 2 ? { graph, girth } : undefined), [graph, girth]);
  const { output: cycles, error } = useTask('codes.cycles', input);
  const { index } = useSpot();
  if (error) return <Alert error={error} />;
  if (!input) {
    const reason =
      girth === undefined
        ? 'The girth has not been found.'
        : girth
          ? 'The graph repeats an edge.'
          : 'The graph has no cycle.';
    return <p className="placeholder">{reason}</p>;
  }
  if (!cycles) return <p className="placeholder">Listing the shortest cycles…</p>;
  const shown = Math.max(0, Math.min(index, cycles.length - 1));
  const cycle = cycles[shown] ?? report.cycle;
  const [listed, total] = [Math.max(1, cycles.length), cycleCounts?.[input.girth]];
  const bits = cycle.filter((vertex) => vertex < report.variables).join(', ');
  return (
    <>
      <Matrix {...{ graph, report, cycle }} />
      <Stepper
        noun="cycle"
        value={shown}
        last={listed - 1}
        position={`cycle ${formatCount(shown + 1)} of ${total === listed ? '' : 'the first '}${formatCount(listed)}`}
        onChange={(value) => showSpot('cycles', value)}
      >
        A cycle of length {girth} through the bits {bits}.
        {total && total > listed ? ` There are ${formatCount(total)} in all.` : ''}
      </Stepper>
    </>
  );
}

/** Where a decoder goes wrong, one place at a time. */
export default function WeakSpotsView({ result }: GraphProps): ReactNode {
  const { name } = useSpot();
  const kind = name.includes(',') ? 'sets' : name;
  const Spot = kind === 'word' ? Word : kind === 'sets' ? TrappingSets : ShortestCycles;
  return (
    <>
      <div className="toolbar">
        <Segments label="Weak spot" options={KINDS} value={kind} onChange={(value) => showSpot(value)} />
      </div>
      <Spot result={result} />
    </>
  );
}
