// The entry point is small, so that a worker starts up while the page's own script is still being compiled.
import { readLink } from '../../jobs/request/link.ts';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/views.css';
import './styles/figures.css';
import './styles/stage.css';
import './styles/narrow.css';
import './styles/aside.css';
import './styles/present.css';
import './styles/sideways.css';
import './styles/embed.css';
import { warmUp } from '../state/work/runInWorker.ts';

const { mode, parameters } = readLink(location.href);
warmUp([mode]);
// WebKit brings a page back from its cache with the imports that were under way failed for good. The link has it all.
addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
document.documentElement.toggleAttribute('data-embed', 'embed' in parameters);
// The lessons and the manual are a page of their own, without the explorer's shell.
const isReading = 'lesson' in parameters || 'manual' in parameters;
(isReading ? import('./learn.tsx') : import('./main.tsx').then(({ start }) => start())).catch(() => {
  const message = Object.assign(document.createElement('p'), { role: 'alert', className: 'placeholder' });
  message.append('The page did not load. Check the connection and reload it.');
  document.getElementById('root')?.append(message);
});

/** Long enough for the first view to be drawn before the rest of the site is fetched. */
const AFTER_MS = 1500;

// Has the site stored for use without a network. Where the browser will not, it works as before.
if (import.meta.env.PROD && !('embed' in parameters)) {
  const register = async (): Promise<unknown> => navigator.serviceWorker.register('sw.js');
  setTimeout(() => register().catch(() => {}), AFTER_MS);
}
