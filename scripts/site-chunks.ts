// How the site's script is cut into files. The page and its workers are one build, so that the code
// which both need is fetched once. Vite would build a worker apart, with a copy of its own.
import { resolve } from 'node:path';
import { rollup } from 'd3-array';
import { normalizePath, type Plugin, type Rolldown } from 'vite';

const pathOf = (file: string): string => normalizePath(resolve(import.meta.dirname, '..', file));
const WORKER = pathOf('workers/browser.ts');
const BOOT = pathOf('src/app/shell/boot.ts');
const MAIN = pathOf('src/app/shell/main.tsx');
/** The first view asks for λ once it is drawn. */
const LAMBDA = pathOf('src/jobs/analyses/spectrum/analysis.ts');
const EXPANDER = pathOf('src/app/panels/facts/Expander.tsx');
/** What this many of the parts that load on demand need is fetched as one, and not as a hundred tiny files. */
const MIN_USES = 4;
const WORKER_URL = /new URL\('[./]*workers\/browser\.ts', import\.meta\.url\)/;
/** The end of the name of each file that a worker may load. */
const HEADLESS = '.job.js';
/**
 * Only these files have their imports fetched beside them. The lists weigh on the first view, and
 * preloading needs a document, which a worker lacks.
 */
const OPENS_A_MODE = /^assets\/(page|mode)-[^.]*\.js$/;

function closure(ids: readonly string[], importsOf: (id: string) => readonly string[]): Set<string> {
  const found = new Set(ids);
  for (const id of found) for (const imported of importsOf(id)) found.add(imported);
  return found;
}

interface Layout {
  /** Every module that a worker may load. */
  readonly headless: ReadonlySet<string>;
  /** The file of each module of the first view, and of each that is widely used. A few large files compress far better than many small ones. */
  readonly files: ReadonlyMap<string, string>;
}

function layOut(context: Rolldown.PluginContext): Layout {
  const always = (id: string) => context.getModuleInfo(id)?.importedIds ?? [];
  const onDemand = (id: string) => context.getModuleInfo(id)?.dynamicallyImportedIds ?? [];
  const ever = (id: string) => [...always(id), ...onDemand(id)];
  const headless = closure([WORKER], ever);
  const boot = closure([BOOT], always);
  const files = new Map<string, string>();
  const parts = new Set([...context.getModuleIds()].flatMap(onDemand));
  const uses = rollup(
    [...parts].flatMap((part) => [...closure([part], always)]),
    (found) => found.length,
    (id) => id,
  );
  for (const [id, count] of uses) {
    if (count >= MIN_USES) files.set(id, headless.has(id) ? 'common' : 'widgets');
  }
  for (const id of closure([LAMBDA, EXPANDER], always))
    files.set(id, headless.has(id) ? 'lambda' : 'expander');
  for (const id of closure([WORKER, BOOT, MAIN], always)) {
    if (headless.has(id)) files.set(id, 'shared');
    else if (boot.has(id)) files.delete(id);
    else files.set(id, 'main');
  }
  // The worker's entry stays apart, so that no browser runs it twice by importing it from another file.
  files.delete(WORKER);
  headless.delete(WORKER);
  return { headless, files };
}

export function siteChunks(): Plugin {
  let layout: Layout;
  const output: Rolldown.OutputOptions = {
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [{ name: (id) => layout.files.get(id) }],
    },
    // The first view lists a hundred names, and a hash does not compress.
    hashCharacters: 'base36',
    chunkFileNames: ({ moduleIds, facadeModuleId }) =>
      `assets/[name]-[hash]${layout.headless.has(facadeModuleId ?? moduleIds[0]) ? HEADLESS : '.js'}`,
  };
  return {
    name: 'site-chunks',
    apply: 'build',
    enforce: 'pre',
    config: () => ({
      build: {
        modulePreload: {
          polyfill: false,
          resolveDependencies: (file, needed) => (OPENS_A_MODE.test(file) ? needed : []),
        },
        rolldownOptions: {
          checks: { bundlerTimings: false, ineffectiveDynamicImport: false },
          preserveEntrySignatures: 'allow-extension',
          output,
        },
      },
    }),
    transform: {
      filter: { id: /runInWorker\.ts$/ },
      handler(code) {
        if (!WORKER_URL.test(code)) this.error('The address of the worker was not found.');
        const file = this.emitFile({ type: 'chunk', id: WORKER, name: 'browser' });
        return { code: code.replace(WORKER_URL, `import.meta.ROLLUP_FILE_URL_${file}`), map: null };
      },
    },
    buildEnd() {
      layout = layOut(this);
    },
    renderChunk(code, { fileName, moduleIds }) {
      if (!fileName.endsWith(HEADLESS)) return null;
      const stray = moduleIds.find((id) => id.startsWith(pathOf('src/app')));
      if (stray) this.error(`${stray} belongs to the page, but a worker would load it.`);
      // Vite reports a script that fails to load to `window`, which a worker lacks too.
      return { code: code.replace('window.dispatchEvent', 'self.dispatchEvent'), map: null };
    },
  };
}
