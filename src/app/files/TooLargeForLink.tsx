import type { ReactNode } from 'react';
import type { WritableFormat } from '../../core/formats/list.ts';
import type { Graph } from '../../core/graph/graph.ts';
import { useStore } from '../state/store.ts';
import { DownloadGraph } from './export/DownloadGraph.tsx';

/** The smallest of our formats that loses nothing of this graph. */
function formatFor({ labels, variables, punctured, nonBinary, hosts }: Graph): WritableFormat {
  if (labels || punctured || nonBinary || hosts) return 'graphml';
  return variables === undefined ? 'sparse6' : 'mtx';
}

/** For a link that names an opened file and does not carry its graph. */
export default function TooLargeForLink(): ReactNode {
  const result = useStore(({ result, link }) =>
    result?.link.parameters.file === link.parameters.file ? result : undefined,
  );
  if (result?.subject?.kind !== 'stored') {
    return (
      <p>The graph has not been read yet, so the link does not carry it. It opens only in this browser.</p>
    );
  }
  const format = formatFor(result.subject.graph);
  return (
    <>
      <p>
        This graph is too large for a link, so the link opens only in this browser. To share it, send the
        file.
      </p>
      <div className="row">
        <DownloadGraph result={result} format={format}>
          Download the graph
        </DownloadGraph>
      </div>
    </>
  );
}
