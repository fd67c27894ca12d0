import { type ReactNode, useMemo } from 'react';
import { graphsOfDegree } from '../../../core/ramanujan/degrees.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import { shorten } from '../../../figures/format.ts';
import { preview } from '../../../jobs/modes/ramanujan/form.ts';
import { ramanujanParameters } from '../../../jobs/modes/ramanujan/parameters.ts';
import { applyFix, ifValid } from '../../../jobs/request/fixes.ts';
import { setParameters } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';

export default function DegreeOffers({ text, onChosen }: { text: string; onChosen: () => void }): ReactNode {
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
