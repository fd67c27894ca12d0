import type { ReactNode } from 'react';
import { type Goal, mooreOrder } from '../../../core/cages/goal.ts';
import {
  type CageRecord,
  RECORDS,
  RECORDS_DATE,
  RECORDS_SOURCE,
  recordFor,
} from '../../../core/cages/records.ts';
import { formatCount } from '../../../core/text.ts';
import { storedFor } from '../../../jobs/modes/cage/stored.ts';
import { searchAddress } from '../../../jobs/modes/cage/wording.ts';
import { openLink } from '../../state/navigation.ts';
import { PageLink } from '../../ui/PageLink.tsx';

const DEGREES = [...new Set(RECORDS.map(({ d }) => d))];
const GIRTHS = [...new Set(RECORDS.map(({ girth }) => girth))];
/** Up to here every degree has a cell. Past it only degree 3 has records. */
const LAST_COMMON_GIRTH = 12;

function describeListed(record?: CageRecord): string {
  if (!record) return 'no listed record';
  return `${record.proved ? 'proved minimum' : record.former ? 'formerly listed' : 'listed record'} ${formatCount(record.vertices)}`;
}

function Cell({ goal, chosen }: { goal: Goal; chosen?: Goal }): ReactNode {
  const record = recordFor(goal.d, goal.girth);
  const ours = storedFor(goal)?.vertices;
  const href = searchAddress(goal) + (ours ? '&stored=1' : '');
  const isSmaller = ours !== undefined && ours < (record?.vertices ?? 0);
  const found = ours ? `ours ${formatCount(ours)}${isSmaller ? ', which is smaller' : ''}` : 'none stored';
  const label = `Degree ${goal.d}, girth ${goal.girth}: ${describeListed(record)}; ${found}; Moore bound ${formatCount(mooreOrder(goal))}`;
  return (
    <td>
      <PageLink
        href={href}
        onOpen={() => openLink(href, true)}
        className={isSmaller ? 'smaller' : record?.proved && ours === record.vertices ? 'proved' : undefined}
        aria-label={label}
        title={label}
        aria-current={chosen?.d === goal.d && chosen.girth === goal.girth}
      >
        {ours ? formatCount(ours) : '?'}
        {isSmaller && '↓'}
        <small>
          {record ? formatCount(record.vertices) + (record.proved ? '*' : record.former ? '†' : '') : '–'}
        </small>
      </PageLink>
    </td>
  );
}

interface GridProps {
  readonly caption: string;
  readonly degrees: readonly number[];
  readonly girths: readonly number[];
  readonly chosen?: Goal;
}

function Grid({ caption, degrees, girths, chosen }: GridProps): ReactNode {
  return (
    <table className="records" aria-label={caption}>
      <thead>
        <tr>
          <th scope="col">Girth</th>
          {girths.map((girth) => (
            <th key={girth} scope="col">
              {girth}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {degrees.map((d) => (
          <tr key={d}>
            <th scope="row">
              <span className="records-word">Degree</span> {d}
            </th>
            {girths.map((girth) => (
              <Cell key={girth} goal={{ d, girth }} chosen={chosen} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The table of records, in which each cell opens our smallest graph. */
export function Records({ chosen }: { chosen?: Goal }): ReactNode {
  return (
    <div className="sheet records-sheet">
      <div>
        <h2>How few vertices can it have?</h2>
        <p>
          Every vertex has the same number of neighbours (the degree), and no cycle is shorter than the girth.
          The smallest such graph is a <em>cage</em>. Each cell has the smallest graph that this project has
          found, and below it the listed record. Choose one to open it, and search on from there.
        </p>
      </div>
      <Grid
        caption="Records up to girth 12"
        degrees={DEGREES}
        girths={GIRTHS.filter((girth) => girth <= LAST_COMMON_GIRTH)}
        chosen={chosen}
      />
      <Grid
        caption="Records past girth 12"
        degrees={[3]}
        girths={GIRTHS.filter((girth) => girth > LAST_COMMON_GIRTH)}
        chosen={chosen}
      />
      <p className="note">
        <span className="records-key smaller">↓</span> Smaller than {RECORDS_SOURCE} listed in {RECORDS_DATE},
        or formerly. <span className="records-key proved">Green</span> A cage. *&nbsp;A proved minimum.
        †&nbsp;Formerly listed. –&nbsp;None listed: a first value is taken only up to 10,000 vertices.
      </p>
    </div>
  );
}
