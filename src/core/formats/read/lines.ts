// The settings `skip` and `include`, which answer a question about some lines of a file.

/** In place of numbers: every line that would be asked about. */
export const DOUBTFUL = 'doubtful';

/** The first and the last line. */
export type Span = readonly [number, number];

/** "1,5-9,40-" */
export const spansIn = (setting = ''): Span[] =>
  Array.from(setting.matchAll(/(\d+)(-(\d*))?/g), ([, first, dash, last]) => [
    Number(first),
    dash ? Number(last || Infinity) : Number(first),
  ]);

export const covers = (spans: readonly Span[], line: number): boolean =>
  spans.some(([first, last]) => first <= line && line <= last);

const spanText = ([first, last]: Span): string =>
  first === last ? `${first}` : `${first}-${last === Infinity ? '' : last}`;

/** A setting with more lines added to it. */
export const withSpans = (setting: string | undefined, added: readonly Span[] | typeof DOUBTFUL): string =>
  [setting, ...(added === DOUBTFUL ? [added] : added.map(spanText))].filter(Boolean).join(',');

/** Empties these lines, so that the others keep their numbers. */
export function withoutLines(text: string, spans: readonly Span[]): string {
  const parts: string[] = [];
  let [line, at] = [1, 0];
  const passTo = (next: number): string => {
    const start = at;
    for (; line < next && at < text.length; line++) at = text.indexOf('\n', at) + 1 || text.length;
    return text.slice(start, at);
  };
  for (const [first, last] of spans.toSorted(([a], [b]) => a - b)) {
    parts.push(passTo(first));
    const from = line;
    passTo(last + 1);
    parts.push('\n'.repeat(line - from));
  }
  return parts.join('') + text.slice(at);
}
