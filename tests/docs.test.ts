// Runs every command and example in the README and the manual, and follows every link.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { defaultOf, rangeOf } from '../src/cli/flags.ts';
import { codesParameters } from '../src/jobs/analyses/codes/parameters.ts';
import { analysisParameters } from '../src/jobs/analyses/parameters.ts';
import { loadMode, modeNames } from '../src/jobs/modes/table.ts';
import { readLink } from '../src/jobs/request/link.ts';
import { readRequest, seed } from '../src/jobs/request/parameters.ts';
import { readingParameters } from '../src/jobs/request/readingParameters.ts';
import { BUILT_COMMAND, isInstalled, scratchFolder, succeed } from '../src/testing/command.ts';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter(
  (path) => path.endsWith('.md') && existsSync(path),
);
const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const scratch = scratchFolder();

/** These set up, test or serve, which the package tests cover. Here their scripts and files must exist. */
const NOT_RUN = /^(\w+=\S+ +)*(npm|npx (?!girth \w)|git |cd |girth( --port \d+)?$)/;
const PRELUDE = `set -eo pipefail
girth() { "${process.execPath}" "${BUILT_COMMAND}" "$@"; }
npx() { "$@"; }`;

const blocks = (text, languages) =>
  [...text.matchAll(/^```(\w*)\n(.*?)^```/gms)]
    .filter(([, language]) => languages.includes(language))
    .map(([, , body]) => body);

const anchorsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

/** A timed search runs for a moment, whatever time the page gives it. */
function hurried(line) {
  const timed =
    /girth optimize/.test(line) && !/--seconds/.test(line)
      ? line.replace('girth optimize', '$& --seconds 1')
      : line;
  return timed.replace(/(--seconds |\bseconds=)(?!0\b)[\d.]+/g, '$10.2');
}

function checkProjectCommand(line) {
  const [, script, rest] = /npm (?:run )?([\w:]+)(.*)/.exec(line) ?? [];
  if (script) expect([...Object.keys(scripts), 'install', 'ci', 'pack', 'link'], line).toContain(script);
  const suites =
    script === 'bench' ? (rest.match(/\b[a-z]+\b/g) ?? []).map((name) => `bench/suites/${name}.ts`) : [];
  const paths = line.match(/(?<= )(src|e2e|tests|bench|workers)\/[\w./-]+/g) ?? [];
  expect(
    [...suites, ...paths].filter((path) => !existsSync(path)),
    line,
  ).toEqual([]);
}

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(page, 'utf8');
  const cwd = join(scratch, page);
  const options = { cwd, env: { ...process.env, TMPDIR: cwd } };
  mkdirSync(join(cwd, 'node_modules'), { recursive: true });
  symlinkSync(resolve('.'), join(cwd, 'node_modules/girth-explorer'));

  const commands = blocks(text, ['sh', 'bash'])
    .flatMap((body) => body.replaceAll('\\\n', '').split('\n'))
    .map((line) => line.replace(/(^|\s)#.*/, '').trim())
    .filter(Boolean);
  for (const line of commands) {
    const needed = line.match(/\b(nauty-geng|jq|gap|python3)(?= )/g) ?? [];
    test.skipIf(!needed.every(isInstalled))(line, async () => {
      if (NOT_RUN.test(line)) checkProjectCommand(line);
      else await succeed('bash', ['-c', `${PRELUDE}\n${hurried(line)}`], options);
    });
  }

  for (const [index, code] of blocks(text, ['js', 'ts']).entries()) {
    test(`example ${index + 1} prints what its comments say`, async () => {
      writeFileSync(join(cwd, 'example.mjs'), code);
      const printed = await succeed(process.execPath, ['example.mjs'], options);
      for (const [, said] of code.matchAll(/console\.log\(.*\); \/\/ (.*)/g))
        expect(printed.split('\n')).toContain(said);
    });
  }

  test('links lead to files and headings, and requests are valid', async () => {
    const targets = [...text.matchAll(/\]\((?!\w+:|\?)([^)#]*)(?:#([^)]+))?\)/g)];
    const broken = targets.filter(([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
    for (const [query] of text.matchAll(/\?(mode|[pqn])=[^\s`')|]+/g)) {
      const { mode: name, parameters } = readLink(query);
      const mode = await loadMode(name);
      if (!query.includes('…'))
        expect(() => mode.plan(readRequest(mode.parameters, parameters)), query).not.toThrow();
    }
  });
});

/** Rows that many modes have alike stand once, under these headings. */
const SHARED = {
  'Any graph': { ...analysisParameters, seed },
  'Any code': codesParameters,
  'Reading a file': readingParameters,
};

function rowsOf(parameters) {
  return Object.entries(parameters).map(([name, parameter]) => {
    const range = parameter.choices?.length > 10 ? 'See the guide' : rangeOf(parameter);
    const fallback = defaultOf(parameter);
    const values = [parameter.kind === 'flag' ? 'flag' : range, fallback && `default ${fallback}`];
    return `| \`${name}\` | ${parameter.help} | ${values.filter(Boolean).join('; ')} |\n`;
  });
}

test('docs/parameters.md has the declared parameters; `npx vitest run tests/docs.test.ts -u` rewrites them', async () => {
  const sections = Object.entries(SHARED).map(([heading, parameters]) => [heading, rowsOf(parameters)]);
  const shared = sections.flatMap(([, rows]) => rows);
  for (const name of modeNames) {
    const { parameters } = await loadMode(name);
    sections.push([name, rowsOf(parameters).filter((row) => !shared.includes(row))]);
  }
  let text = readFileSync('docs/parameters.md', 'utf8');
  for (const [heading, rows] of sections) {
    const table = new RegExp(`(^## ${heading}\\n[^|]*(?:\\|.*\\n){2})(\\|.*\\n)*`, 'm');
    expect(text).toMatch(table);
    text = text.replace(table, (_all, lead) => lead + rows.join(''));
  }
  await expect(text).toMatchFileSnapshot('../docs/parameters.md');
});
