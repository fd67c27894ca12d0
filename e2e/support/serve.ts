import { existsSync } from 'node:fs';
import { startSite } from './site.ts';

if (!existsSync('dist/site/index.html')) throw new Error('The site is not built. Run `npm run build`.');
await startSite(Number(process.env.GIRTH_TEST_PORT), 'dist/site', 'max-age=3600, immutable');
