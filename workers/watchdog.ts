import type { Handle } from './protocol.ts';

// A browser says nothing when a worker just ends. So each worker holds a lock for as long as it
// lives, and its owner queues for the same lock. Where locks are not to be had, errors still tell.

/** In the worker. Resolves once the lock is held, or is known to be unavailable. */
export function holdLivenessLock(): Promise<unknown> {
  const livenessLock = `girth-worker-${crypto.getRandomValues(new Uint32Array(4)).join('-')}`;
  return new Promise((resolve) => {
    if (!navigator.locks) return resolve(undefined);
    const hold = (): Promise<never> => {
      resolve(postMessage({ livenessLock }));
      return new Promise(() => {});
    };
    navigator.locks.request(livenessLock, hold).catch(resolve);
  });
}

/** In the owner. Calls `died` however the worker ends. */
export function watch(worker: Worker, died: (reason: string) => void): Handle {
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    died(event.message || 'its script did not load');
  });
  worker.addEventListener('messageerror', () => died('its answer could not be read'));
  worker.addEventListener('message', ({ data }: MessageEvent<{ livenessLock?: string }>) => {
    if (!data.livenessLock) return;
    // WebKit aborts or refuses the request as the page is left, when no one is there to be told.
    navigator.locks.request(data.livenessLock, () => died('the browser ended it')).catch(() => {});
  });
  return { endpoint: worker, terminate: () => worker.terminate() };
}
