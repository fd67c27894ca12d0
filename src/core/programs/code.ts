export type Language = 'gap' | 'python';

/** A part of a program, in both languages. Vertices count from 1 in GAP, and from 0 in Python. */
export type Code = Readonly<Record<Language, string>>;

const WIDTH = 100;

export const inBoth = (write: (language: Language) => string): Code => ({
  gap: write('gap'),
  python: write('python'),
});

export const joined = (parts: readonly (Code | false | undefined)[], gap = '\n\n'): Code =>
  inBoth((language) =>
    parts
      .map((part) => (part ? part[language] : ''))
      .filter(Boolean)
      .join(gap),
  );

/** In lines of the usual width, where the items allow it. */
function filled(items: readonly string[], lead: string): string {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + item.length < WIDTH) lines[last] += ` ${item}`;
    else lines.push(lead + item);
  }
  return lines.join('\n');
}

export const comment = (text: string): Code => inBoth(() => filled(text.split(' '), '# '));

export const assign = (name: string, value: (language: Language) => string): Code => ({
  gap: `${name} := ${value('gap')};;`,
  python: `${name} = ${value('python')}`,
});

export const constants = (values: Record<string, number | bigint>): Code =>
  joined(
    Object.entries(values).map(([name, value]) => assign(name, () => String(value))),
    '\n',
  );

export function list(items: readonly (string | number)[]): string {
  const flat = items.join(', ');
  // GAP allows a comma after the last item too.
  return flat.length < WIDTH - 20
    ? `[${flat}]`
    : `[\n${filled(
        items.map((item) => `${item},`),
        '    ',
      )}\n]`;
}

export const tuple = (language: Language, items: readonly (string | number)[]): string =>
  language === 'gap' ? `[${items.join(', ')}]` : `(${items.join(', ')})`;

export const counted = (language: Language, number: number): number => number + Number(language === 'gap');

/** `elements`, sorted: all products of `generators`, by `times` from `identity`. */
export const CLOSURE: Code = {
  gap: `elements := [identity];;
layer := [identity];;
while layer <> [] do
    layer := Difference(ListX(layer, generators, times), elements);
    UniteSet(elements, layer);
od;`,
  python: `elements, layer = {identity}, {identity}
while layer:
    layer = {times(h, g) for h in layer for g in generators} - elements
    elements |= layer
elements = sorted(elements)`,
};

/** For Python: `times` of matrices (a, b, c, d) up to a scalar, mod the prime q or else over the class F. */
export const projectiveTimes = (isPrime: boolean): string => `def scaled(entries):
    """The multiple whose first entry that is not 0 is 1."""
${
  isPrime
    ? `    factor = pow(next(x for x in entries if x % q), -1, q)
    return tuple(x * factor % q for x in entries)`
    : `    factor = next(x for x in entries if x).inverse()
    return tuple(x * factor for x in entries)`
}

def times(left, right):
    (a, b, c, d), (e, f, g, h) = left, right
    return scaled((a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h))

identity = ${isPrime ? '(1, 0, 0, 1)' : '(F(1), F(0), F(0), F(1))'}`;
