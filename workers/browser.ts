// The entry point of every worker on the page. A worker's pool is made of more of the same.
import type { Endpoint } from 'comlink';
// What the first view needs comes with the worker itself, to save round trips.
import '../src/jobs/modes/ramanujan/tasks.ts';
import '../src/jobs/analyses/scene/tasks.ts';
import '../src/jobs/analyses/tasks.ts';
import { PAGE_POLICY } from '../src/jobs/runtime/context.ts';
import { runTask } from '../src/jobs/runtime/table.ts';
import { holdLifeline, watch } from './lifeline.ts';
import type { Spawn } from './protocol.ts';
import { serve } from './serve.ts';

const spawn: Spawn = (died) => watch(new Worker(self.location.href, { type: 'module', name: 'pool' }), died);
const lifeline = holdLifeline();

serve(self as Endpoint, spawn, async (name, input, context) => {
  await lifeline;
  return runTask(name, input, { ...context, ...PAGE_POLICY });
});
