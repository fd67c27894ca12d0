import { type ReactNode, useId, useMemo, useState } from 'react';
import { graphsOfDegree } from '../../../core/ramanujan/degrees.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import { shorten } from '../../../figures/format.ts';
import { preview } from '../../../jobs/modes/ramanujan/form.ts';
import { vertexSetName } from '../../../jobs/modes/ramanujan/notation.ts';
import { ramanujanParameters } from '../../../jobs/modes/ramanujan/parameters.ts';
import { applyFix, ifValid } from '../../../jobs/request/fixes.ts';
import { setParameters } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';
import { ChoiceField } from '../../ui/forms/ChoiceField.tsx';
import { FlagField } from '../../ui/forms/FlagField.tsx';

function DegreeOffers({ text, onChosen }: { text: string; onChosen: () => void }): ReactNode {
  const given = useStore((state) => state.link.parameters);
  const offers = useMemo(
    () =>
      ifValid(ramanujanParameters, { ...given, degree: text }, ({ degree: wanted = 0, ...wish }) =>
        graphsOfDegree(wanted, wish).flatMap((fix) => {
          const raw = { ...applyFix(given, fix), degree: undefined };
          const graph = ifValid(ramanujanParameters, raw, (request) => ({ ...request, ...preview(request) }));
          return graph ? { ...graph, changes: fix.parameters, isExact: graph.degree === wanted } : [];
        }),
      ) ?? [],
    [given, text],
  );
  if (offers.length === 0) return 'Give a whole number from 3 to 10¹⁵.';
  return (
    <div className="offers">
      {offers[0].isExact ? 'The nearest that have it:' : 'No graph here has it. The nearest:'}
      {offers.map(({ p, q, degree, vertices, changes }) => (
        <button
          key={`${p} ${q}`}
          type="button"
          onClick={() => {
            setParameters({ ...changes, degree: null });
            onChosen();
          }}
        >
          p = {String(p)}, q = {shorten(String(q), 14)}
          <small>
            Degree {formatCount(degree)}, {countOf(vertices, 'vertex', 'vertices')}
          </small>
        </button>
      ))}
    </div>
  );
}

/** A degree does not name one graph, so typing it offers some and changes nothing. */
function DegreeField({ degree }: { degree?: number }): ReactNode {
  const [text, setText] = useState('');
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>Degree</label>
      <div className="entry">
        <input
          id={id}
          value={text}
          placeholder={degree === undefined ? 'any' : String(degree)}
          inputMode="numeric"
          autoComplete="off"
          onChange={(event) => setText(event.target.value)}
        />
      </div>
      <div className="note" aria-live="polite">
        {text.trim() && <DegreeOffers text={text} onChosen={() => setText('')} />}
      </div>
    </div>
  );
}

const TYPES = {
  '': 'Matrices',
  1: 'Points (type 1)',
  2: 'Pairs (type 2)',
  3: 'PSL(2,q) (type 3)',
  4: 'PGL(2,q) (type 4)',
};
const METHODS = { search: 'Search', arithmetic: 'Arithmetic' };

export default function OptionFields(): ReactNode {
  const given = useStore((state) => state.link.parameters);
  const graph = useMemo(
    () => ifValid(ramanujanParameters, given, (request) => ({ ...preview(request), q: request.q })),
    [given],
  );
  const vertexSet = graph ? `: ${vertexSetName(graph.type, graph.q)}` : '';
  return (
    <>
      <DegreeField degree={graph?.degree} />
      <ChoiceField name="type" titles={TYPES} help={`What the vertices are${vertexSet}`} />
      <ChoiceField
        name="method"
        titles={METHODS}
        help="A search counts every layer. Arithmetic finds the girth alone, at any size"
      />
      <FlagField name="reduce" label="No loops or repeats" />
    </>
  );
}
