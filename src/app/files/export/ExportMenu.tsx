import { type ReactNode, useState } from 'react';
import type { GirthError } from '../../../core/errors.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { shownResult } from '../../state/analyses.ts';
import { useExportables } from '../../state/exportables.ts';
import { explained } from '../../state/failures.ts';
import { useStore } from '../../state/store.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { type Saved, SavedNote } from './DownloadGraph.tsx';
import '../graphs.css';
import { graphName } from '../../state/graphNames.ts';
import { figureRows, type Offer, type OfferRow, resultRows, tableRows } from './offers.ts';

export default function ExportMenu({ onClose }: { onClose: () => void }): ReactNode {
  const result = useStore(shownResult);
  const link = useStore((state) => state.result?.link ?? state.link);
  const exportables = useExportables();
  const [status, setStatus] = useState<Saved>({
    notes: [
      'Figures are saved on white, with their legend and link. Open a view or a panel to list it here.',
    ],
  });
  const [error, setError] = useState<GirthError>();

  const save = (title: string, offer: Offer): void => {
    setError(undefined);
    setStatus({ notes: ['Writing…'] });
    offer.save().then(
      (saved) => setStatus({ ...saved, notes: [`Saved: ${title} as ${offer.format}.`, ...saved.notes] }),
      (failure: unknown) => {
        setStatus({ notes: [] });
        setError(explained(failure));
      },
    );
  };
  const sections: { heading: string; rows: OfferRow[] }[] = [
    { heading: 'Data', rows: result ? resultRows(result) : [] },
    {
      heading: 'Figures',
      rows: figureRows(
        exportables,
        link,
        result?.subject && graphName({ link, report: result.report as GraphReport }),
      ),
    },
    { heading: 'Tables', rows: tableRows(exportables, link) },
  ].filter(({ rows }) => rows.length > 0);

  return (
    <Dialog title="Export" onClose={onClose}>
      {sections.map(({ heading, rows }) => (
        <section key={heading} className="offers">
          <h3>{heading}</h3>
          {rows.map(({ title, offers, more = [], note }) => (
            <div key={title}>
              <span>
                {title}
                {note && <small className="note">{note}</small>}
              </span>
              <div className="row">
                {offers.map((offer) => (
                  <button
                    key={offer.format}
                    type="button"
                    aria-label={`${title} as ${offer.format}`}
                    onClick={() => save(title, offer)}
                  >
                    {offer.format}
                  </button>
                ))}
                {more.length > 0 && (
                  <select
                    className="more-formats"
                    aria-label={`${title} in another format`}
                    value=""
                    onChange={({ target }) => save(title, more[Number(target.value)])}
                  >
                    <option value="" hidden>
                      More…
                    </option>
                    {more.map(({ format }, place) => (
                      <option key={format} value={place}>
                        {format}
                      </option>
                    ))}
                  </select>
                )}
              </div>
            </div>
          ))}
        </section>
      ))}
      {error && <Alert error={error} />}
      <SavedNote {...(sections.length > 0 ? status : { notes: ['There is nothing to export yet.'] })} />
    </Dialog>
  );
}
