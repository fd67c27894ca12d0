import { type ReactNode, useMemo } from 'react';
import { formatCount } from '../../../core/text.ts';
import type { MatrixEntry, RamanujanReport } from '../../../jobs/analyses/cayley/report.ts';
import { formatChoices, formatMatrix, formatQuaternion } from '../../../jobs/modes/ramanujan/notation.ts';
import { shorten } from '../../drawing/format.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { Sequence } from '../../ui/Sequence.tsx';
import './ramanujan.css';

const LONGEST_ENTRY = 11;

function Matrix({ rows }: { rows: MatrixEntry }): ReactNode {
  const [a, b, c, d] = rows.flat().map((entry) => shorten(String(entry), LONGEST_ENTRY));
  return (
    <span className="matrix" title={formatMatrix(rows)}>
      <span>{a}</span> <span>{b}</span> <span>{c}</span> <span>{d}</span>
    </span>
  );
}

function origin({ p, q, morgenstern }: RamanujanReport): string {
  if (morgenstern) {
    return `These are Morgenstern’s, over the field of ${q} elements. An element is a polynomial in X, written as the number that has its coefficients for digits in base ${morgenstern.characteristic}. They are made from ${formatChoices(morgenstern)}.`;
  }
  return p === 2
    ? 'These are Chiu’s, for p = 2, after Lubotzky, Phillips and Sarnak, and Margulis.'
    : `They come from the integer quaternions of norm ${formatCount(p)}, as Lubotzky, Phillips and Sarnak found, and Margulis independently.`;
}

export function Generators({ report }: { report: RamanujanReport }): ReactNode {
  const { generators, p } = report;
  const table = useMemo(() => {
    const rows = generators.map(({ name, inverse, quaternion, matrix }) => [
      name,
      inverse,
      ...(quaternion ? [formatQuaternion(quaternion)] : []),
      formatMatrix(matrix),
    ]);
    return {
      columns: ['Name', 'Inverse', ...(generators[0].quaternion ? ['Quaternion'] : []), 'Matrix'],
      rows,
    };
  }, [generators]);
  return (
    <>
      <p className="note">
        Each of these matrices is one step from every vertex. {origin(report)}
        {generators.length <= p && ` Of the ${formatCount(p + 1)}, only those in use are listed.`}
      </p>
      <DataTable
        title="Generators"
        table={table}
        renderCell={(_, row, column) =>
          column === table.columns.length - 1 ? <Matrix rows={generators[row].matrix} /> : undefined
        }
      />
    </>
  );
}

/** The witness as matrices: the product so far, which ends on a multiple of the identity. */
export function WordProducts({ word, products }: { word: string[]; products: MatrixEntry[] }): ReactNode {
  const table = useMemo(
    () => ({
      columns: ['Step', 'Generator', 'Product so far'],
      rows: products.map((matrix, i) => [i + 1, word[i], formatMatrix(matrix)]),
    }),
    [word, products],
  );
  return (
    <DataTable
      title="The cycle as matrices"
      table={table}
      renderCell={(_, row, column) => (column === 2 ? <Matrix rows={products[row]} /> : undefined)}
    />
  );
}

export function Word({ report: { word, quaternion, p, girth } }: { report: RamanujanReport }): ReactNode {
  if (!word) return null;
  return (
    <>
      <Sequence name="word" value={word}>
        <span className="word">{word.join(' ')}</span>
      </Sequence>
      {quaternion && (
        <>
          <p className="note">
            Up to sign the word multiplies out to this quaternion, of norm {formatCount(p)}
            <sup>{girth}</sup> and real mod q:
          </p>
          <Sequence name="quaternion" value={quaternion}>
            {formatQuaternion(quaternion)}
          </Sequence>
        </>
      )}
    </>
  );
}
