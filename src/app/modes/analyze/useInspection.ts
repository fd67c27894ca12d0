import { useMemo } from 'react';
import type { Inspection, ReadingChoice } from '../../../core/formats/inspect.ts';
import { ifValid } from '../../../jobs/request/fixes.ts';
import { readingParameters } from '../../../jobs/request/readingParameters.ts';
import { setParameters } from '../../state/navigation.ts';
import { useOpenedGraphs } from '../../state/savedGraphs.ts';
import { useStore } from '../../state/store.ts';
import { useTask } from '../../state/work/useTask.ts';

/** A larger file is not read again in every other way: only its first lines are shown. */
const LARGEST_INSPECTED = 1_000_000;
const HEAD_BYTES = 20_000;

/** The first lines and the other readings of the opened file, once a worker has found them. */
export function useInspection(isWanted: boolean): Inspection | undefined {
  const { file, multigraph, ...given } = useStore((state) => state.link.parameters);
  // As text, so that no other parameter makes it read the file again.
  const chosen = JSON.stringify(given, Object.keys(readingParameters));
  const input = useOpenedGraphs((graphs) => graphs[file]?.input);
  const task = useMemo(() => {
    if (!isWanted || input?.kind !== 'file') return undefined;
    const { name, bytes } = input;
    const isWhole = bytes.length <= LARGEST_INSPECTED;
    const settings = ifValid(readingParameters, JSON.parse(chosen), (request) => request);
    const options = { ...settings, name, multigraph: multigraph !== undefined };
    return {
      isWhole,
      options,
      bytes: isWhole ? bytes : bytes.slice(0, bytes.lastIndexOf(10, HEAD_BYTES) + 1 || HEAD_BYTES),
    };
  }, [isWanted, input, chosen, multigraph]);
  const { output } = useTask('analyze.inspect', task);
  return output && !task?.isWhole ? { ...output, others: [] } : output;
}

export function chooseReading({ parameters }: ReadingChoice): void {
  setParameters({ index: null, ...parameters });
}
