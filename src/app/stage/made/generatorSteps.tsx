// Where a Ramanujan graph's generators come from: four squares, Chiu's matrices or Morgenstern's.
import { type ReactNode, useMemo, useState } from 'react';
import { sqrtMod } from '../../../core/arithmetic/modular.ts';
import { product } from '../../../core/arithmetic/quaternion.ts';
import type { Subject } from '../../../core/graph/subject.ts';
import { rootsOfMinusOne } from '../../../core/ramanujan/generators.ts';
import { formatCount, withMinus } from '../../../core/text.ts';
import { lettersOf } from '../../../figures/made/action.ts';
import { brief, sumOfSquares } from '../../../figures/made/cards.ts';
import {
  CHIU,
  chiuModuloStep,
  chiuStep,
  fourSquaresStep,
  matricesStep,
  morgensternStep,
  ONE,
  quaternionsStep,
  quaternionText,
} from '../../../figures/made/ramanujanSteps.ts';
import type { RamanujanReport } from '../../../jobs/analyses/cayley/report.ts';
import { formatChoices, formatMatrix, formatQuaternion } from '../../../jobs/modes/ramanujan/notation.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { PageLink } from '../../ui/PageLink.tsx';
import { FaceText, LetterKeys, Step } from './Step.tsx';

export interface RamanujanProps {
  readonly subject: Subject;
  readonly report: RamanujanReport;
}

function GeneratorTable({ report: { generators, p } }: Pick<RamanujanProps, 'report'>): ReactNode {
  const table = useMemo(
    () => ({
      columns: ['Name', 'Inverse', ...(generators[0].quaternion ? ['Quaternion'] : []), 'Matrix'],
      rows: generators.map(({ name, inverse, quaternion, matrix }) => [
        name,
        inverse,
        ...(quaternion ? [formatQuaternion(quaternion)] : []),
        formatMatrix(matrix),
      ]),
    }),
    [generators],
  );
  return (
    <details>
      <summary>
        {generators.length > p ? 'All the generators' : `The ${generators.length} generators in use`}
      </summary>
      <DataTable title="Generators" table={table} />
    </details>
  );
}

export function FourSquares({ report }: RamanujanProps): ReactNode {
  const letters = lettersOf(report);
  const [p, ways] = [formatCount(report.p), formatCount(report.p + 1)];
  return (
    <Step {...fourSquaresStep(report)}>
      <p>
        The graph is made from two primes. The first, p&nbsp;=&nbsp;{p}, decides how many edges meet at a
        vertex. Split it into four squares:
      </p>
      <p className="worked">
        {p} = {sumOfSquares(letters[0].quaternion ?? ONE)}
      </p>
      <p>
        Order and signs count, under one rule: the first number is{' '}
        {report.p % 4 === 1
          ? 'odd and positive, and the others are even'
          : 'even and the others are odd, and changing all four signs gives nothing new'}
        .
      </p>
      <p>
        Jacobi proved that this always leaves p&nbsp;+&nbsp;1&nbsp;ways.{' '}
        <strong>Each of the {ways} will be one edge at every vertex.</strong>
      </p>
      <p className="note">
        The construction is that of Lubotzky, Phillips and Sarnak, and of Margulis, independently.
      </p>
    </Step>
  );
}

export function Quaternions({ report }: RamanujanProps): ReactNode {
  const letters = lettersOf(report);
  const [chosen, choose] = useState(0);
  const { name, inverse, quaternion = ONE } = letters[chosen];
  const { name: other, quaternion: undoing = ONE } = letters[inverse];
  return (
    <Step {...quaternionsStep(report)}>
      <p>
        A <dfn>quaternion</dfn> is like a complex number with three square roots of −1, called i, j and k.
        Multiply as usual, but mind the order: ij&nbsp;=&nbsp;k, while ji&nbsp;=&nbsp;−k. Read the four
        numbers as its four parts.
      </p>
      <LetterKeys label="Generator to work out" {...{ letters, chosen }} onPress={choose} />
      <p className="worked">
        <span>
          {name} · {other} = ({quaternionText(quaternion)})({quaternionText(undoing)}) ={' '}
          <b>{withMinus(product(quaternion, undoing)[0])}</b>
        </span>
      </p>
      <p>
        A plain number will count as standing still.{' '}
        {inverse === chosen ? (
          <>
            So <strong>{name} undoes itself</strong>, as does any with no real part.
          </>
        ) : (
          <>
            So{' '}
            <strong>
              {other} undoes {name}
            </strong>
            : it is the conjugate, with the signs of i, j and k changed. The two share a colour.
          </>
        )}
      </p>
    </Step>
  );
}

export function Matrices({ report }: RamanujanProps): ReactNode {
  const letters = lettersOf(report);
  const [chosen, choose] = useState(0);
  const { name, matrix, quaternion = ONE } = letters[chosen];
  const [g, h] = useMemo(() => rootsOfMinusOne(BigInt(report.q)), [report.q]);
  const q = brief(report.q);
  const [a0, a1, a2, a3] = quaternion;
  const inRoots = (plain: bigint, ofG: bigint, ofH: bigint): string =>
    quaternionText([plain, ofG, ofH]).replace('i', 'g').replace('j', 'h') || '0';
  return (
    <Step {...matricesStep(report)}>
      <p>
        Now the second prime: keep only remainders on division by q = {q}. With g = {brief(g)} and h ={' '}
        {brief(h)}, g²&nbsp;+&nbsp;h² leaves the same remainder as −1. So these multiply just as i, j and k
        do:
      </p>
      <p className="worked units">
        <span>
          i <FaceText face={['g', '−h', '−h', '−g']} />
        </span>
        <span>
          j <FaceText face={['0', '1', '−1', '0']} />
        </span>
        <span>
          k <FaceText face={['h', 'g', 'g', '−h']} />
        </span>
      </p>
      <LetterKeys label="Generator to work out" {...{ letters, chosen }} onPress={choose} />
      <p className="worked">
        <span>
          {name} = {quaternionText(quaternion)} →
        </span>
        <FaceText
          face={[inRoots(a0, a1, a3), inRoots(a2, a3, -a1), inRoots(-a2, a3, -a1), inRoots(a0, -a1, -a3)]}
        />
        <span>
          ≡ <FaceText name="generator" face={matrix.map(String)} />
        </span>
      </p>
      <p>
        These {formatCount(report.p + 1)} matrices are the <dfn>generators</dfn>.
      </p>
      <GeneratorTable report={report} />
    </Step>
  );
}

const fromSquares = (
  <p className="banner">
    <PageLink href="?p=5&q=13&view=made">
      See it made from four squares, with p&nbsp;=&nbsp;5 and q&nbsp;=&nbsp;13
    </PageLink>
  </p>
);

export function ChiuMatrices({ report }: RamanujanProps): ReactNode {
  return (
    <Step {...chiuStep(report)}>
      <p>
        Each vertex will be a 2 × 2 matrix, and its three edges multiply it by <b>a</b>, <b>b</b> and{' '}
        <b>b⁻¹</b>. Here s&nbsp;=&nbsp;√−2 and t&nbsp;=&nbsp;√−26.
      </p>
      <p>
        A multiple of the identity counts as standing still, so{' '}
        <strong>a undoes itself, and b⁻¹ undoes b</strong>. No other product ever cancels: the branches go on
        for ever.
      </p>
      <p>
        For an odd prime p, such matrices come from the ways to write p as a sum of four squares. That fails
        for p&nbsp;=&nbsp;2. Chiu found these among the quaternions in which i²&nbsp;=&nbsp;−2 and
        j²&nbsp;=&nbsp;−13.
      </p>
      {fromSquares}
    </Step>
  );
}

export function ChiuModulo({ report }: RamanujanProps): ReactNode {
  const q = BigInt(report.q);
  const s = sqrtMod(-2n, q);
  const [, b] = lettersOf(report);
  const t = b.matrix[1];
  return (
    <Step {...chiuModuloStep(report)}>
      <p>
        Keep only remainders on division by q = {String(q)}. Then s = {String(s)} and t = {String(t)} will do:
      </p>
      <p className="worked">
        <span>{`${s}² + 2 = ${(s * s + 2n) / q} · ${q},`}</span>
        <span>{`${t}² + 26 = ${(t * t + 26n) / q} · ${q}`}</span>
      </p>
      <p>Not every prime has such roots, which is why only some q suit p&nbsp;=&nbsp;2.</p>
      <p className="worked">
        <span>
          b = <FaceText face={CHIU[1]} />
        </span>
        <span>
          ≡ <FaceText name="generator" face={b.matrix.map(String)} />
        </span>
      </p>
      <p>
        These three are the <dfn>generators</dfn>. There are only so many matrices of remainders, so the graph
        is finite.
      </p>
      <GeneratorTable report={report} />
    </Step>
  );
}

export function MorgensternMatrices({ report }: RamanujanProps): ReactNode {
  const { p, morgenstern } = report;
  if (!morgenstern) return null;
  const isEven = p % 2 === 0;
  return (
    <Step {...morgensternStep(report)}>
      <p>
        Morgenstern put polynomials in the place of whole numbers, so that p may be a prime power. In the
        field of {p} elements, {isEven ? 'γ² + γδ + δ²ε = 1' : 'δ²ε − γ² = 1'} has {p + 1} solutions. Each
        gives a <dfn>generator</dfn>:
      </p>
      <p className="worked">
        <FaceText
          face={isEven ? ['1', 'γ + δi', '(γ + δi + δ)x', '1'] : ['1', 'γ − δi', '(γ + δi)(x − 1)', '1']}
        />
      </p>
      <p>{isEven ? 'Each undoes itself.' : 'Changing the signs of γ and δ gives the one that undoes it.'}</p>
      <p className="note">
        An element is a polynomial in X, written as the number that has its coefficients for digits in base{' '}
        {morgenstern.characteristic}. Here {formatChoices(morgenstern)}.
      </p>
      <GeneratorTable report={report} />
      {fromSquares}
    </Step>
  );
}
