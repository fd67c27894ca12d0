import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { manual } from './scripts/manual.ts';
import { siteChunks } from './scripts/site-chunks.ts';
import { CONTENT_SECURITY_POLICY } from './src/cli/policy.ts';

/** Only in the build: the development server injects styles and opens a socket. */
const policy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*?>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`,
    ),
};

/** Fetches what the entry point will ask for beside it, not after it. */
const preload: Plugin = {
  name: 'preload-first-view',
  apply: 'build',
  transformIndexHtml(_html, { bundle = {} }) {
    const files = Object.keys(bundle).filter((name) => /^assets\/(browser|main)-\w+\.(js|css)$/.test(name));
    if (files.length < 2) throw new Error('The build lacks a script of the first view.');
    return files.map((file) => ({
      tag: 'link',
      attrs: { rel: file.endsWith('.css') ? 'stylesheet' : 'modulepreload', href: `./${file}` },
      injectTo: 'head',
    }));
  },
};

/**
 * Stores the whole site after the first visit. An update never reloads a page: each visit takes the
 * newest index.html from the network, and an old version's files stay until its last tab has closed.
 */
const offline = VitePWA({
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: 'Girth Explorer',
    short_name: 'Girth',
    theme_color: '#ffffff',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg}'],
    // A stored address is answered without asking the network, so the page is stored under one that no link has.
    manifestTransforms: [
      (entries) => ({
        manifest: entries.map((entry) => ({ ...entry, url: entry.url.replace(/\.html$/, '$&?stored') })),
      }),
    ],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    directoryIndex: null,
    navigateFallback: null,
    // These functions are copied into the service worker as text, so they can name nothing in this file.
    runtimeCaching: [
      {
        urlPattern: ({ request }) => request.mode === 'navigate',
        handler: async ({ request }) => {
          const stored = await caches.match('index.html', { ignoreSearch: true });
          if (!stored) return fetch(request);
          const tooSlow = new Promise<Response>((resolve) => setTimeout(resolve, 3000, stored));
          return Promise.race([fetch(request).catch(() => stored), tooSlow]);
        },
      },
      {
        // A newer page under an older service worker finds its files where the waiting one put them.
        urlPattern: /\/assets\//,
        handler: async ({ request }) => (await caches.match(request)) ?? fetch(request),
      },
    ],
  },
});

export default defineConfig({
  // Relative addresses let the site run under any sub-path.
  base: './',
  plugins: [policy, manual, siteChunks(), preload, offline],
  build: {
    outDir: 'dist/site',
    target: 'es2023',
    // In kB. The readers' file holds the encoding detector, and loads only for a file.
    chunkSizeWarningLimit: 1500,
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
  },
  // The development server would otherwise find the workers' dependencies late, and reload the page.
  optimizeDeps: { entries: ['index.html', 'workers/browser.ts'] },
});
