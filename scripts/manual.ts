// Makes a page of `docs` a module: its HTML, or with `?title` its title. So the manual is part of the
// site, and is there offline.
import { readFileSync } from 'node:fs';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import type { Plugin } from 'vite';

const PAGE = /\/docs\/[\w-]+\.md(\?title)?$/;
/** The docs quote requests, since they do not know the site's address. On the site those become links. */
const REQUEST = /<code>(\?(?:mode|p|n|lesson)=[^<\s…]+)<\/code>/g;

const markdown = new Marked(gfmHeadingId(), {
  walkTokens(token) {
    if (token.type === 'link') token.href = token.href.replace(/^([\w-]+)\.md/, '?manual=$1');
  },
  hooks: {
    // What scrolls sideways must be within the keyboard's reach. Markdown has no table without a header row.
    postprocess: (html) =>
      html
        .replace(/<(pre|table)>/g, '<$1 tabindex="0">')
        .replace(/<th( align="\w+")?><\/th>/g, '<td></td>')
        .replace(REQUEST, '<a href="$1">$&</a>'),
  },
});

function moduleOf(text: string): string {
  // The odd pieces are the paths of pictures, which the build copies and names.
  const pieces = markdown.parse(text, { async: false }).split(/(?<=<img src=")([^"]+)/);
  const imports = pieces.map((piece, i) => (i % 2 ? `import url${i} from './${piece}?no-inline';\n` : ''));
  const html = pieces.map((piece, i) => (i % 2 ? `url${i}` : JSON.stringify(piece)));
  return `${imports.join('')}export default ${html.join(' + ')};`;
}

export const manual: Plugin = {
  name: 'manual',
  enforce: 'pre',
  load: {
    filter: { id: PAGE },
    handler(id) {
      const [file, query] = id.split('?');
      const text = readFileSync(file, 'utf8');
      return query ? `export default ${JSON.stringify(/^# (.*)/.exec(text)?.[1])};` : moduleOf(text);
    },
  },
};
