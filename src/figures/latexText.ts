import { inT1, latexLetter } from './latexLetters.ts';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻';
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉₋ₙₚ';
const PLAIN = '0123456789-np';

/** Signs that captions and labels use as mathematics, and their names in LaTeX. */
const MATHS = `
  α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi
  ρ rho σ sigma ς varsigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi
  Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega ∈ in ∉ notin ⊂ subset ⊆ subseteq ∪ cup ∩ cap ∅ emptyset ≡ equiv ≅ cong
  ⊕ oplus ⊗ otimes ∘ circ ↔ leftrightarrow ⌊ lfloor ⌋ rfloor ⌈ lceil ⌉ rceil ⟨ langle ⟩ rangle ℓ ell`;

const REPLACEMENTS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\texttt{\\char34}',
  '`': '\\textasciigrave{}',
  // After a line break, LaTeX would read these as the start of an option.
  '[': '{[}',
  ']': '{]}',
  '*': '{*}',
  '…': '\\dots{}',
  '–': '--',
  '’': "'",
  '′': "$'$",
  '−': '$-$',
  '·': '$\\cdot$',
  '×': '$\\times$',
  '±': '$\\pm$',
  '≈': '$\\approx$',
  '≤': '$\\le$',
  '≥': '$\\ge$',
  '≠': '$\\ne$',
  '→': '$\\to$',
  '∞': '$\\infty$',
  '√': '$\\surd$',
  '△': '$\\triangle$',
  '□': '\\framebox(5,5){}',
  '⋉': '\\mbox{\\kern.16em\\rule{.04em}{.5em}\\kern-.17em$\\times$}',
  '⋊': '\\mbox{$\\times$\\kern-.17em\\rule{.04em}{.5em}\\kern.16em}',
  ...Object.fromEntries([...MATHS.matchAll(/(\S) (\w+)/g)].map(([, sign, name]) => [sign, `$\\${name}$`])),
  ...Object.fromEntries([...'«»‹›‚„'].map((mark) => [mark, inT1(` ${mark}`)])),
};

/** ASCII, and the signs that LaTeX sets without a package. */
const KNOWN = /^[ -~¡¢£¤¥¦§©ª¬®°µ¶º¼½¾¿÷ƒ‐‑‒—―‘“”†‡•‰€№™←↑↓]$/;
/** Other scripts, and East Asian punctuation, are left to the document, which knows its fonts for them. */
const LATIN_OR_SIGN = /^(?![\u3000-\u30ff])[\p{sc=Latin}\p{sc=Common}\p{sc=Inherited}]/u;
/** The places inside the pairs that TeX would join into a dash, a double quote, a guillemet, ¡ or ¿. */
const LIGATURE = /(?<=[-‐-―])(?=[-‐-―])|(?<=['’])(?=['’])|(?<=[!?`‘])(?=[`‘])|(?<=([,<>]))(?=\1)/g;
const NON_JOINER = '\u200c';
const PIECES = new RegExp(`[${SUPERSCRIPTS}]+|[${SUBSCRIPTS}]+|\\p{sc=Greek}+|\\p{L}\\p{M}*|.`, 'gsu');

const plainly = (run: string, alphabet: string): string =>
  [...run].map((mark) => PLAIN[alphabet.indexOf(mark)]).join('');

/** pdflatex would stop at a character that it has no glyph for, so it is given the code point. */
function orCodePoints(text: string): string {
  const codes = [...text].map((char) => char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0'));
  return `{\\ifdefined\\Umathchar ${text}\\else[U+${codes.join(' U+')}]\\fi}`;
}

function piece(text: string): string {
  if (SUPERSCRIPTS.includes(text[0])) return `\${}^{${plainly(text, SUPERSCRIPTS)}}$`;
  if (SUBSCRIPTS.includes(text[0])) return `\${}_{${plainly(text, SUBSCRIPTS)}}$`;
  if ('#$%&_{}'.includes(text)) return `\\${text}`;
  if (/[\s\p{Cc}]/u.test(text)) return ' ';
  if (/[\u00ad\u200b\u200c]/.test(text)) return '\\textcompwordmark{}';
  // A Greek word, which has letters that mathematics lacks, is left whole.
  const replaced = [...text].map((char) => REPLACEMENTS[char]);
  if (replaced.every(Boolean)) return replaced.join('');
  if (KNOWN.test(text) || !LATIN_OR_SIGN.test(text)) return text;
  return latexLetter(text) ?? orCodePoints(text);
}

/** Text that LaTeX prints as it stands, and never obeys. */
export function latexText(text: string): string {
  return text.replace(LIGATURE, NON_JOINER).replace(PIECES, piece);
}
