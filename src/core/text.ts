const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';
const LONGEST_PLAIN_INTEGER = 15;
const LONGEST_QUOTE = 40;

const redigit = (value: number, digits: string): string =>
  String(value).replace(/\d/g, (digit) => digits[Number(digit)]);

export const superscript = (value: number): string => redigit(value, SUPERSCRIPTS);
export const subscript = (value: number): string => redigit(value, SUBSCRIPTS);

/** An integer as results carry it: a number, or a decimal string past 2^53. */
export type Count = number | string;

export function toCount(value: bigint): Count {
  return value <= BigInt(Number.MAX_SAFE_INTEGER) ? Number(value) : value.toString();
}

/** 79464 → "79,464". One too long to read is rounded, and says so: "≈ 1.23 × 10¹⁸⁰". */
export function formatCount(value: Count | bigint): string {
  const digits = String(value);
  if (!/^\d+$/.test(digits)) return Number(value).toLocaleString('en-US');
  // The first call of toLocaleString loads locale data, which would hold up the first view.
  if (digits.length <= LONGEST_PLAIN_INTEGER) return digits.replace(/\B(?=(\d{3})+$)/g, ',');
  const [mantissa, carry] = Number(`${digits[0]}.${digits.slice(1, 6)}`)
    .toExponential(2)
    .split('e');
  return `≈ ${mantissa} × 10${superscript(digits.length - 1 + Number(carry))}`;
}

/** A number with a true minus sign, not a hyphen. */
export const withMinus = (value: number | bigint | string): string => String(value).replace('-', '−');

/** "1 vertex", "2,448 vertices". */
export function countOf(value: Count | bigint, one: string, many = `${one}s`): string {
  return `${formatCount(value)} ${String(value) === '1' ? one : many}`;
}

/** A user's text in a message. A runaway value cannot fill it, nor a control character reach a terminal. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `“${shown.replace(/[\t\n]/g, ' ').replace(/\p{Cc}/gu, '�')}”`;
}

/** A character that XML forbids becomes U+FFFD. */
export const xmlCharacters = (text: string): string =>
  text.replace(/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD');

/** Text that stays text in an element or an attribute. */
export const escapeXml = (text: string): string =>
  xmlCharacters(text).replace(/[<>&"'\t\n\r]/g, (char) => `&#${char.charCodeAt(0)};`);
