import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder, succeed } from '../testing/command.ts';
import { latexText } from './latexText.ts';

const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));
const LATIN = range(0, 0x1ffff).filter((char) => /\p{sc=Latin}/u.test(char));
const MATHS = [...'αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ∈∉⊂⊆∪∩∅≡≅⊕⊗∘↔⌊⌋⌈⌉⟨⟩ℓ⋉⋊'];
const SIGNS = [
  ...MATHS,
  ...range(0, 0xbf),
  ...range(0x300, 0x341),
  ...range(0x2000, 0x2064),
  ...'€№™←↑↓÷⨌😀',
];
const PAIRS = ['--', '---', '–-', '––', "''", '’’', '``', '‘‘', '!`', '?‘', ',,', '<<', '>>'];

test('the letters of Europe’s and Vietnam’s alphabets are built, not named by their code points', () => {
  const letters = [...range(0xc0, 0x17f), ...'ȘșȚțƠơƯư', ...range(0x1e00, 0x1e99), ...range(0x1ea0, 0x1ef9)];
  expect(letters.filter((letter) => latexText(letter).includes('U+'))).toEqual([]);
  expect(latexText('Wałęsa')).toBe(String.raw`Wał{\fontencoding{T1}\selectfont\k{e}}sa`);
  expect(latexText('Erdős'.normalize('NFD'))).toBe(String.raw`Erd\H{o}s`);
});

test('Greek letters and the signs of mathematics are set as mathematics', () => {
  expect(MATHS.filter((sign) => !/\$\\[a-z]+\$/i.test(latexText(sign)))).toEqual([]);
});

test('other scripts are left as they are', () => {
  for (const label of ['Маргулис', 'Αθήνα', '北京', 'रामानुजन']) expect(latexText(label)).toBe(label);
});

test('no pair is left for TeX to join', () => {
  for (const pair of PAIRS) expect(latexText(pair).split('\\textcompwordmark{}')).toHaveLength(pair.length);
  expect(latexText("a-b, c's")).toBe("a-b, c's");
});

const hasTikz = spawnSync('kpsewhich', ['tikz.sty']).status === 0;

describe.skipIf(!hasTikz)('pdflatex', () => {
  const cwd = scratchFolder();
  async function compile(preamble, body) {
    const head = String.raw`\documentclass{article}${preamble}\tracinglostchars=3\begin{document}`;
    writeFileSync(join(cwd, 'labels.tex'), `${head}\n${body}\n\\end{document}\n`);
    return succeed('pdflatex', ['-draftmode', '-halt-on-error', '-no-shell-escape', 'labels.tex'], { cwd });
  }
  const ENCODINGS = ['', String.raw`\usepackage[T1]{fontenc}`];

  test.each(ENCODINGS)(
    'sets every Latin letter and sign, in a table and in a picture (%#)',
    async (encoding) => {
      const labels = [...LATIN, ...SIGNS].map(latexText);
      const table = labels.map((label) => `\\begin{tabular}{lr}${label} & ${label} \\\\\\end{tabular}\n`);
      const nodes = labels.map((label) => `\\node[font=\\bfseries] {${label}};\n`).slice(0, 900);
      const picture = `\\tikz{${nodes.join('')}}`;
      const log = await compile(`${encoding}\\usepackage{tikz}`, [...table, picture].join('\n'));
      expect(log).not.toMatch(/Missing character/);
    },
  );

  test.each(ENCODINGS)('sets a pair as wide as its characters apart (%#)', async (encoding) => {
    const apart = (pair) => [...pair].map((char) => `\\mbox{${latexText(char)}}`).join('');
    const width = (text) => `\\sbox0{${text}}\\typeout{width \\the\\wd0}`;
    const widths = async (texts) =>
      (await compile(encoding, texts.map(width).join('\n'))).match(/^width .*/gm);
    const [joined, ...ours] = await widths(['--', ...PAIRS.map(latexText)]);
    expect(ours).toEqual(await widths(PAIRS.map(apart)));
    expect(joined).not.toBe(ours[0]);
  });
});
