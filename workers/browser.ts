// The entry point of every worker on the page. A worker's pool is made of more of the same.
import type { Endpoint } from 'comlink';
// What the first view needs comes with the worker itself, to save round trips.
import '../src/jobs/modes/ramanujan/tasks.ts';
import '../src/jobs/analyses/scene/tasks.ts';
import '../src/jobs/analyses/tasks.ts';
import { PAGE_POLICY } from '../src/jobs/runtime/context.ts';
import { runTask } from '../src/jobs/runtime/table.ts';
import type { Spawn } from './protocol.ts';
import { serve } from './serve.ts';
import { holdLivenessLock, watch } from './watchdog.ts';

const spawn: Spawn = (died) => watch(new Worker(self.location.href, { type: 'module', name: 'pool' }), died);
const livenessLock = holdLivenessLock();

serve(self as Endpoint, spawn, async (name, input, context) => {
  await livenessLock;
  return runTask(name, input, { ...context, ...PAGE_POLICY });
});
