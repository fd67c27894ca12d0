import { type ReactNode, useId, useState } from 'react';
import { LARGEST_DEGREE, LDPC_METHODS, LONGEST_CODE, SIZED_METHODS } from '../../../core/ldpc/code.ts';
import { formatCount } from '../../../core/text.ts';
import { stepCirculant, stepLength, stepPrime } from '../../../jobs/modes/ldpc/form.ts';
import type { LdpcReport, LdpcRequest } from '../../../jobs/modes/ldpc/mode.ts';
import { DEFAULT_GIRTH, DEFAULT_LENGTH } from '../../../jobs/modes/ldpc/parameters.ts';
import { methodOf } from '../../../jobs/modes/ldpc/request.ts';
import type { Link } from '../../../jobs/request/link.ts';
import { setParameters } from '../../state/navigation.ts';
import type { PageProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { BudgetField } from '../../ui/forms/BudgetField.tsx';
import { type Example, Examples } from '../../ui/forms/Examples.tsx';
import { FieldHelp } from '../../ui/forms/FieldHelp.tsx';
import { GirthField, HighestGirth } from '../../ui/forms/GirthField.tsx';
import { Options } from '../../ui/forms/Options.tsx';
import { SeedField } from '../../ui/forms/SeedField.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';
import { useParameter } from '../../ui/forms/useParameter.ts';
import { FormThreshold } from './FormThreshold.tsx';
import { MethodField } from './MethodField.tsx';
import './ldpc.css';

const asRows = (text = ''): string => text.replaceAll(';', '\n').replaceAll(',', ' ');
const asLine = (text: string): string =>
  text
    .replace(/[#%].*/g, '')
    .trim()
    .replace(/\s*[\n;]\s*/g, ';')
    .replace(/[\s,]+/g, ',');

/** Takes several lines, as a field of one line would join pasted rows into one. */
function ProtographField(): ReactNode {
  const { given } = useParameter('base');
  // A draft belongs to the request on which it was typed.
  const link = useStore((state) => state.link);
  const [typed, setTyped] = useState<{ link: Link; text: string }>();
  const draft = typed?.link === link ? typed.text : undefined;
  const id = useId();
  const text = draft ?? asRows(given);
  const apply = (): void => {
    const base = asLine(text);
    if (base === '') setParameters({ base: null, puncture: null, z: null });
    else setParameters({ base, dv: null, dc: null, ...(given === undefined && { n: null, z: null }) });
  };
  return (
    <>
      <div className="protograph">
        <label htmlFor={id}>Your own pattern (protograph)</label>
        <textarea
          id={id}
          name="base"
          rows={Math.min(8, Math.max(2, text.split('\n').length))}
          value={text}
          placeholder={'1 2 1\n2 1 1'}
          spellCheck={false}
          aria-describedby={`${id}-help`}
          onChange={(event) => setTyped({ link, text: event.target.value })}
        />
        <FieldHelp
          id={`${id}-help`}
          text="Numbers of edges: a row for each kind of check, a column for each kind of bit"
        />
        {draft !== undefined && (
          <button type="button" className="primary" onClick={apply}>
            {asLine(draft) === '' ? 'Use the degrees' : 'Build from this pattern'}
          </button>
        )}
      </div>
      {given !== undefined && <TextField name="puncture" label="Unsent" placeholder="none" />}
    </>
  );
}

const EXAMPLES: readonly Example[] = [
  {
    href: '?mode=ldpc&n=1008&dv=3&dc=6&girth=10',
    title: 'Length 1008, girth 10',
    note: 'PEG, the standard, gets 8',
  },
  {
    href: '?mode=ldpc&method=array&dv=3&dc=6&girth=12&z=247',
    title: 'Girth 12 for hardware',
    note: 'The whole code is 18 shifts',
  },
  {
    href: '?mode=ldpc&n=1482&dv=3&dc=6&girth=12&method=lift&view=weak',
    title: 'Girth is not enough',
    note: 'A codeword with only 24 ones',
  },
  {
    href: '?mode=ldpc&n=1008&dv=3&dc=6&girth=10&method=twostage',
    title: 'A pattern repeated twice',
    note: 'It escapes that light word',
  },
  {
    href: '?mode=ldpc&method=twostage&base=1,2,0,0,0;0,3,1,1,1;0,1,2,2,1&puncture=2&z=64&girth=8',
    title: 'Your own pattern',
    note: 'As used in deep space (AR4JA)',
  },
  {
    href: '?mode=ldpc&method=ramanujan&p=5&q=17',
    title: 'From a Ramanujan graph',
    note: 'Length 4896, girth 12',
  },
  {
    href: '?mode=ldpc&n=200&dv=2:0.5,3:0.3,8:0.2&dc=7&girth=6&view=matrix',
    title: 'An irregular code',
    note: 'Bits in 2, 3 or 8 checks',
  },
  { href: '?mode=ldpc&n=7&dv=3&dc=3&girth=6', title: 'The Fano plane', note: 'Small enough to see whole' },
  {
    href: '?mode=ldpc&n=24&dv=2&dc=4&girth=6&method=sample&view=growth',
    title: 'Watch a code grow',
    note: 'Edge by edge',
  },
];

function DegreeFields({ isWhole }: { isWhole: boolean }): ReactNode {
  const mix = isWhole ? '' : ', or a mix such as 2:0.3,3:0.7 (30% are in 2)';
  return (
    <>
      <TextField name="dv" help={`Checks on each bit${mix}`} />
      <TextField
        name="dc"
        help={`Bits in each check${isWhole ? '' : `, up to ${LARGEST_DEGREE}, or a mix`}`}
      />
    </>
  );
}

function PrimeFields({ report }: { report?: LdpcReport }): ReactNode {
  const given = useStore((state) => state.link.parameters);
  const p = given.p ?? (report?.maxDegree ? String(report.maxDegree - 1) : '');
  const q = given.q ?? String(report?.lift?.z ?? '');
  return (
    <>
      <TextField
        name="p"
        shown={p}
        also={{ dv: null, dc: null, n: null, q: null }}
        help="A prime: each check has p + 1 bits"
        step={(text, direction) => stepPrime('p', { p: Number(text), q: Number(q) }, direction)}
      />
      <TextField
        name="q"
        shown={q}
        also={{ n: null }}
        help="A prime: the length is q³ − q"
        step={(text, direction) => stepPrime('q', { p: Number(p), q: Number(text) }, direction)}
      />
    </>
  );
}

export function LdpcForm({ result }: PageProps<LdpcRequest, LdpcReport>): ReactNode {
  const given = useStore((state) => state.link.parameters);
  const { text } = useParameter('method');
  const named = LDPC_METHODS.find((name) => name === text);
  const method = named && methodOf({ method: named, base: given.base });
  const hasBase = given.base !== undefined;
  /** Whether the length follows from z. */
  const isBlockwise = hasBase || method === 'array';
  const size = (SIZED_METHODS.some((name) => name === method) || given.z !== undefined) && (
    <TextField
      name="z"
      placeholder={method === 'array' ? 'least' : 'any'}
      shown={isBlockwise && result?.report.lift ? String(result.report.lift.z) : undefined}
      also={isBlockwise ? { n: null } : undefined}
      help={`The size of each block (circulant)${method === 'array' ? '. Leave it empty for the least that can be found' : ''}`}
      step={
        isBlockwise ? undefined : (z, direction) => stepCirculant({ ...given, z: z || undefined }, direction)
      }
    />
  );
  return (
    <>
      {method === 'ramanujan' ? (
        <PrimeFields report={result?.report.method === method ? result.report : undefined} />
      ) : (
        <>
          {isBlockwise ? (
            size
          ) : (
            <TextField
              name="n"
              label="Length"
              shown={String(DEFAULT_LENGTH)}
              help={`In bits, up to ${formatCount(LONGEST_CODE)}`}
              step={(n, direction) => stepLength({ ...given, n }, direction)}
            />
          )}
          {!hasBase && <DegreeFields isWhole={method === 'array'} />}
          <GirthField fallback={DEFAULT_GIRTH} stride={2} />
        </>
      )}
      <FormThreshold />
      <Options names="method base budget seed z distance">
        <MethodField method={method} length={given.n === undefined ? result?.report.variables : undefined} />
        {!isBlockwise && size}
        {(SIZED_METHODS.some((name) => name === method) || given.distance !== undefined) && (
          <TextField
            name="distance"
            label="Distance"
            placeholder="any"
            help="Try code after code, until one shows no lighter codeword"
          />
        )}
        {(hasBase || method === 'lift' || method === 'twostage') && <ProtographField />}
        {method !== 'ramanujan' && (
          <>
            <HighestGirth />
            <SeedField />
          </>
        )}
        <BudgetField />
      </Options>
      <Examples examples={EXAMPLES} />
    </>
  );
}
