import type { ReactNode } from 'react';
import { formatSeconds } from '../../figures/format.ts';
import type { Task } from '../state/work/useTask.ts';
import { Alert } from './Alert.tsx';
import { Working } from './Working.tsx';

/** The offer, the progress or the failure of a side task. */
export function TaskStatus({ task, action }: { task: Task; action: string }): ReactNode {
  if (task.error) return <Alert error={task.error} />;
  if (task.offered !== undefined) {
    return (
      <button type="button" onClick={task.start}>
        {action} (about {formatSeconds(task.offered)})
      </button>
    );
  }
  return (
    task.running && (
      <Working progress={task.progress}>
        <button type="button" onClick={task.cancel}>
          Cancel
        </button>
      </Working>
    )
  );
}
