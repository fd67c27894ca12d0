import { type ReactNode, useMemo } from 'react';
import { countOf, formatCount } from '../../../core/text.ts';
import { codeOf } from '../../../figures/code/code.ts';
import type { Table } from '../../../figures/table.ts';
import { distanceText } from '../../../jobs/analyses/codes/wording.ts';
import {
  type Search,
  showSpot,
  sizesFor,
  useLightestWord,
  useSpot,
  useTrappingSets,
} from '../../stage/code/searches.ts';
import type { GraphProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { showPicture } from '../../ui/showPicture.ts';
import { Working } from '../../ui/Working.tsx';

/** The progress of a search, the reason why there is none, or the offer of a longer one. */
function SearchStatus({ search, action }: { search: Search; action: string }): ReactNode {
  if (search.error) return <p className="note">{search.error.message}</p>;
  if (search.running) {
    return (
      <Working progress={search.progress}>
        <button type="button" onClick={search.cancel}>
          Stop
        </button>
      </Working>
    );
  }
  return (
    !search.isDone && (
      <button type="button" onClick={search.goOn}>
        {action}
      </button>
    )
  );
}

function DrawButton({ spot, children }: { spot: string; children: ReactNode }): ReactNode {
  const isOnStage = useStore((state) => state.view.view === 'weak');
  const { name } = useSpot();
  const draw = (): void => {
    showSpot(spot);
    showPicture();
  };
  return (
    <button type="button" className="in-text" aria-current={isOnStage && name === spot} onClick={draw}>
      {children}
    </button>
  );
}

function Words({ result }: GraphProps): ReactNode {
  const search = useLightestWord(result);
  const { found } = search;
  const { minWeight, minWeightCount = 0, minWeightCountProved } = found ?? {};
  return (
    <>
      <Facts>
        <Fact
          name="minWeight"
          label="Lightest found"
          value={minWeight}
          help="The fewest ones in any codeword that the search has found, checked against H."
        >
          {minWeight && <DrawButton spot="word">{countOf(minWeight, 'one')}</DrawButton>}
        </Fact>
        <Fact
          label="Such words"
          help="How many codewords have that weight. In a quasi-cyclic code each find stands for all its shifts."
        >
          {minWeight && `${minWeightCountProved ? '' : '≥ '}${formatCount(minWeightCount)}`}
        </Fact>
        <Fact
          label="Distance"
          help="The minimum distance: the fewest ones in any codeword. A range gives its bounds, the lower one from an exhaustive search."
        >
          {found && distanceText(found)}
        </Fact>
      </Facts>
      <SearchStatus search={search} action="Search longer" />
    </>
  );
}

function TrappingSets({ result }: GraphProps): ReactNode {
  const search = useTrappingSets(result);
  const { trappingSetsUpTo: [a, b] = [0, 0], trappingClasses: classes } = search.found ?? {};
  const table = useMemo(
    (): Table => ({
      columns: ['Trapping set (a, b)', 'How many'],
      rows: classes?.map((sets) => [`${sets.a},${sets.b}`, sets.count]) ?? [],
    }),
    [classes],
  );
  const sizes = `up to ${countOf(a, 'bit')} and ${countOf(b, 'odd check')}`;
  return (
    <>
      <p className="note">
        A trapping set (<i>a</i>, <i>b</i>) has <i>a</i> bits. If all are wrong, only <i>b</i> checks notice.
        {classes && ` ${classes.length > 0 ? `These are all with ${sizes}` : `There is none with ${sizes}`}.`}
      </p>
      {table.rows.length > 0 && (
        <DataTable
          title="Trapping sets"
          table={table}
          renderCell={(cell, _, column) =>
            column === 0 ? (
              <DrawButton spot={String(cell)}>({String(cell).replace(',', ', ')})</DrawButton>
            ) : undefined
          }
        />
      )}
      <SearchStatus search={search} action="Count larger sets" />
      <TextField
        name="trapping"
        label="Up to"
        also={{ spot: 'sets' }}
        placeholder={Object.values(sizesFor(codeOf(result))).join()}
        help="The largest a and b to count"
      />
    </>
  );
}

export function WeakSpotsPanel({ result }: GraphProps): ReactNode {
  const { codewords, trapping } = codeOf(result).request;
  const isWanted = useStore((state) => state.view.view === 'weak') || codewords || trapping !== undefined;
  return (
    <Panel key={String(isWanted)} folded={!isWanted} name="weak" title="Weak spots">
      <Words result={result} />
      <TrappingSets result={result} />
    </Panel>
  );
}
