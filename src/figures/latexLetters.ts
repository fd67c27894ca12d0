// Latin letters for pdflatex, whose default fonts have few of them, without asking for any package.

/** LaTeX always has the T1 encoding at hand, but never turns to it by itself. */
export const inT1 = (commands: string): string => `{\\fontencoding{T1}\\selectfont${commands}}`;

/** Centres a mark on a letter, which is box 0, and raises it by a length. */
const overlaid = (letter: string, mark: string, lift: string): string =>
  `{\\leavevmode\\sbox0{${letter}}\\rlap{\\raise\\dimexpr${lift}\\relax\\hbox to\\wd0{\\hss${mark}\\hss}}\\copy0}`;
const above = (letter: string, mark: string): string => overlaid(letter, mark, '\\ht0-1ex');
const barred = (letter: string, lift: string): string => overlaid(letter, '\\rule{.45em}{.04em}', lift);

/** Letters that accents on a plainer letter do not give. */
const LETTERS: Readonly<Record<string, string>> = {
  ...Object.fromEntries([...'ßæÆœŒøØłŁıȷ'].map((letter) => [letter, letter])),
  ...Object.fromEntries([...'ðÐþÞđĐŋŊďťľĽ'].map((letter) => [letter, inT1(` ${letter}`)])),
  ẞ: 'SS',
  ĸ: '\\textsc{k}',
  ħ: barred('h', '1.25ex'),
  Ħ: overlaid('H', '\\rule{.7em}{.04em}', '1.15ex'),
  ŧ: barred('t', '.5ex'),
  Ŧ: barred('T', '.7ex'),
  ɨ: barred('i', '.5ex'),
  Ɨ: barred('I', '.7ex'),
  ʉ: barred('u', '.5ex'),
  ƶ: barred('z', '.5ex'),
  Ƶ: barred('Z', '.7ex'),
  ǥ: barred('g', '-.25ex'),
  Ǥ: barred('G', '.3ex'),
  ŀ: 'l$\\cdot$',
  Ŀ: 'L$\\cdot$',
  ŉ: "'n",
};

/** Combining marks, and the names of LaTeX's accents for them. */
const ABOVE: Readonly<Record<string, string>> = {
  '\u0300': '`',
  '\u0301': "'",
  '\u0302': '^',
  '\u0303': '~',
  '\u0304': '=',
  '\u0306': 'u',
  '\u0307': '.',
  '\u0308': '"',
  '\u030a': 'r',
  '\u030b': 'H',
  '\u030c': 'v',
};
const BELOW: Readonly<Record<string, string>> = {
  '\u0323': 'd',
  '\u0326': 'textcommabelow',
  '\u0327': 'c',
  '\u0331': 'b',
};
/** Marks below that have the shape of an accent above. */
const LOWERED: Readonly<Record<string, string>> = {
  '\u0324': '"',
  '\u0325': 'r',
  '\u032d': '^',
  '\u032e': 'u',
  '\u0330': '~',
};
const [HOOK, DOUBLE_GRAVE, HORN, OGONEK] = '\u0309\u030f\u031b\u0328';

/** TeX's own accents sit only on a single glyph, so a second one is placed by hand. */
function withMark(letter: string, mark: string): string | undefined {
  const single = letter.length === 1;
  if (mark in ABOVE) return single ? `\\${ABOVE[mark]}{${letter}}` : above(letter, `\\${ABOVE[mark]}{}`);
  if (mark in BELOW) return `\\${BELOW[mark]}{${letter}}`;
  if (mark in LOWERED) return overlaid(letter, `\\${LOWERED[mark]}{}`, '-1.8ex');
  if (mark === OGONEK) return inT1(`\\k{${letter}}`);
  if (mark === HOOK) return overlaid(letter, "'", '\\ht0-.75ex');
  if (mark === DOUBLE_GRAVE) return above(letter, '\\`{}\\kern-.3em\\`{}');
  if (mark === HORN) return overlaid(letter, "\\kern\\wd0\\kern-.1em\\smash{'}", '\\ht0-1.2ex');
  return undefined;
}

const DOTLESS: Readonly<Record<string, string>> = { i: 'ı', j: 'ȷ' };

/** A letter with any combining marks. Undefined where TeX's fonts have nothing to build it from. */
export function latexLetter(text: string): string | undefined {
  if (text in LETTERS) return LETTERS[text];
  // Digraphs and typographic ligatures come apart into several letters.
  const letters = text.normalize('NFKD').match(/\P{M}\p{M}*/gu) ?? [];
  const built = letters.map(([base, ...marks]) => {
    const covered = marks.some((mark) => mark in ABOVE || mark === HOOK || mark === DOUBLE_GRAVE);
    const bare = /[a-z]/i.test(base) ? (covered && DOTLESS[base]) || base : LETTERS[base];
    return marks.reduce<string | undefined>((letter, mark) => letter && withMark(letter, mark), bare);
  });
  return built.length === 0 || built.includes(undefined) ? undefined : built.join('');
}
