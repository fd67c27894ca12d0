// What a Ramanujan graph's generators make: its vertices and edges, its first cycle and its eigenvalues.
import { type ReactNode, useMemo, useState } from 'react';
import { leastExponent } from '../../../core/arithmetic/integers.ts';
import { isCayley } from '../../../core/ramanujan/family.ts';
import { formatCount, superscript } from '../../../core/text.ts';
import { whyNoCycle } from '../../../figures/graph/cycleFigure.ts';
import { quaternionOf, verticesAlong } from '../../../figures/made/action.ts';
import { brief } from '../../../figures/made/cards.ts';
import {
  actionWithCycle,
  edgesTitle,
  eigenvaluesStep,
  firstCycleStep,
  hasLostEdges,
  moduloText,
  nameOfQ,
  quaternionText,
} from '../../../figures/made/ramanujanSteps.ts';
import { histogramSeconds, spectrumRefusal } from '../../../jobs/analyses/spectrum/plan.ts';
import { formatMatrix, vertexSetName } from '../../../jobs/modes/ramanujan/notation.ts';
import { useAnalysis } from '../../state/analyses.ts';
import { useTask } from '../../state/work/useTask.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { TaskStatus } from '../../ui/TaskStatus.tsx';
import type { RamanujanProps } from './generatorSteps.tsx';
import { eased, FaceText, Step, useMotion, WordText } from './Step.tsx';
import { Walk } from './Walk.tsx';

const CLOSING_MS = 1800;

function useAction(report: RamanujanProps['report'], needsWord: boolean) {
  // biome-ignore lint/correctness/useExhaustiveDependencies: figures that are added later change no letter
  return useMemo(() => actionWithCycle(report, needsWord), [report.generators, report.word, needsWord]);
}

export function RamanujanWalk({ report }: RamanujanProps): ReactNode {
  const { action, cycle } = useAction(report, false);
  const { p, q, type, vertices, reduce } = report;
  return (
    <Walk title={edgesTitle(report)} {...{ action, cycle }}>
      {(word) => {
        const whole = word.length > 0 && isCayley(type) && quaternionOf(action.letters, word);
        return (
          <>
            {whole && <p>Before remainders are taken, it is the quaternion {quaternionText(whole)}.</p>}
            {isCayley(type) ? (
              <p>
                Matrices that are multiples of one another are the same vertex. That leaves{' '}
                {formatCount(vertices)} that can be reached: the <dfn>group</dfn> {vertexSetName(type, q)}.
              </p>
            ) : (
              <p>
                The points are the remainders modulo {q}, and ∞. A matrix{' '}
                <FaceText face={['A', 'B', 'C', 'D']} /> sends z to (Az + B)/(Cz + D)
                {type === 2 && ', and moves both points of a pair'}. That makes {formatCount(vertices)}{' '}
                vertices.
              </p>
            )}
            <p className="note">
              The picture follows you, and draws every way onward as a new branch, so far out a vertex shows
              more than once.
              {action.letters.length <= p &&
                ` It has ${action.letters.length} of the ${formatCount(p + 1)} letters.`}
              {reduce && ' Loops and repeated edges are then dropped.'}
            </p>
          </>
        );
      }}
    </Walk>
  );
}

const ARITHMETICS = [
  { value: 'tree', label: 'In the tree' },
  { value: 'graph', label: 'In the graph' },
] as const;

export function FirstCycle({ report }: RamanujanProps): ReactNode {
  const { action, cycle: word } = useAction(report, true);
  const { letters } = action;
  const { p, type, morgenstern, wordProducts } = report;
  const [where, setWhere] = useState<'tree' | 'graph'>('graph');
  const share = eased(useMotion(where, CLOSING_MS));
  const closed = where === 'graph' ? share : 1 - share;
  const faces = useMemo(() => verticesAlong(action, word).map(action.face), [action, word]);
  const table = useMemo(
    () =>
      wordProducts && {
        columns: ['Step', 'Generator', 'Product so far'],
        rows: wordProducts.map((matrix, i) => [i + 1, report.word?.[i], formatMatrix(matrix)]),
      },
    [wordProducts, report.word],
  );
  const { length } = word;
  if (length === 0) return <p className="placeholder">{whyNoCycle({ report })}</p>;

  const q = BigInt(report.q);
  const whole = isCayley(type) ? quaternionOf(letters, word) : undefined;
  const modulo = moduloText(report);
  const least = leastExponent(BigInt(p), q * q + 1n);
  return (
    <Step
      {...firstCycleStep(report, { letters, word, faces }, closed)}
      controls={<Segments label="The word" options={ARITHMETICS} value={where} onChange={setWhere} />}
    >
      <p>
        {morgenstern ? 'With x left as an unknown' : 'Without the modulus'}, no word returns unless it
        retraces its steps: the graph is an infinite tree. {modulo}, this one does:
      </p>
      <p className="worked">
        <WordText {...{ letters, word }} />
        {whole && (
          <span data-fact="wordQuaternion" data-value={whole.join()}>
            = {brief(whole[0])} + <b>{nameOfQ(q)}</b>(
            {quaternionText([0n, ...whole.slice(1).map((part) => part / q)])})
          </span>
        )}
        <span>
          {isCayley(type) ? '≡' : `takes ${faces[0]} to`} <FaceText name="wordProduct" face={faces[length]} />
        </span>
      </p>
      {whole ? (
        <p>
          To return, q must divide the parts in i, j and k. The squares of the four parts of a word of n
          letters add up to pⁿ, so pⁿ &gt; q². Here that takes n&nbsp;≥&nbsp;{least}, as {formatCount(p)}
          {superscript(least)} is the first power above {q < 1e6 ? formatCount(q * q) : 'q²'}.{' '}
          <strong>{least > 3 ? 'That is why no cycle is short.' : 'A larger q forces longer cycles.'}</strong>
        </p>
      ) : isCayley(type) ? (
        <p>
          That is a multiple of the identity, so it is the start. The entries of a short word are too{' '}
          {morgenstern ? 'low in degree' : 'small'} to vanish, so{' '}
          <strong>a larger q forces longer cycles</strong>.
        </p>
      ) : (
        <p>
          The product need not be the identity: it need only leave {type === 1 ? 'one point' : 'one pair'} in
          place. That is far easier, so <strong>short cycles do occur</strong> in this type.
        </p>
      )}
      {table && (
        <details>
          <summary>The cycle as matrices</summary>
          <DataTable title="The cycle as matrices" table={table} />
        </details>
      )}
    </Step>
  );
}

export function Eigenvalues({ subject, report }: RamanujanProps): ReactNode {
  const { p, bipartite } = report;
  const isInReach = !spectrumRefusal(subject);
  const analysis = useAnalysis('spectrum', { subject, report }, isInReach ? {} : undefined);
  const lambda = report.lambda ?? analysis.output?.lambda;
  const spectrum = report.spectrum ?? analysis.output?.spectrum;
  const isCounted = isInReach && typeof lambda === 'number';
  const seconds = useMemo(() => (isCounted ? histogramSeconds(subject) : 0), [isCounted, subject]);
  const task = useTask('spectrum.histogram', isCounted ? { subject, lambda } : undefined, {
    owner: subject,
    seconds,
  });
  const edge = 2 * Math.sqrt(p);
  const isChanged = hasLostEdges(report);
  return (
    <Step {...eigenvaluesStep(report, task.output)}>
      <p>
        Put a number on each vertex, and replace each by the sum of its neighbours’. Some patterns are only
        multiplied by a factor, an <dfn>eigenvalue</dfn>. Equal numbers give {formatCount(p + 1)}
        {bipartite && `, and opposite signs on the two sides −${formatCount(p + 1)}`}: that is trivial. The
        smaller the others, the faster a random walk spreads.
      </p>
      <p className="worked">
        {typeof lambda === 'number' && !isChanged ? (
          <span>
            Largest other, sign aside:{' '}
            <b>
              {spectrum?.converged === false && '≈ '}
              {lambda.toFixed(4)}
            </b>
          </span>
        ) : (
          <span>By the theorem, not computed here:</span>
        )}
        <span>
          ≤ 2√{formatCount(p)} = {edge.toFixed(4)}
        </span>
      </p>
      <p>
        The infinite tree’s eigenvalues fill the band ±2√p, and no family of ever larger graphs keeps within a
        narrower one. <strong>To stay inside this band is the definition of a Ramanujan graph.</strong>
      </p>
      {isChanged && (
        <p className="note">This graph has lost loops or repeated edges, so its own eigenvalues differ.</p>
      )}
      {isInReach &&
        !isChanged &&
        (isCounted ? (
          <TaskStatus task={task} action="Draw the eigenvalues" />
        ) : (
          <TaskStatus task={analysis} action="Compute the eigenvalues" />
        ))}
    </Step>
  );
}
