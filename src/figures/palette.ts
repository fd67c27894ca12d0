import type { Colour, ColourName } from './figure.ts';

export type Theme = 'light' | 'dark';

const NAMED: Record<Theme, Record<Exclude<ColourName, `generator${number}`>, string>> = {
  light: {
    paper: '#ffffff',
    ink: '#1b2230',
    muted: '#5b6475',
    faint: '#dde1e8',
    accent: '#d9381e',
    spark: '#f59a00',
    dim: '#b9c0cc',
    blue: '#2563c9',
    green: '#0e8a6a',
    amber: '#b97a00',
    purple: '#8a4fc4',
  },
  dark: {
    paper: '#10141c',
    ink: '#e8ebf1',
    muted: '#9aa4b6',
    faint: '#2b3342',
    accent: '#ff7659',
    spark: '#ffd23f',
    dim: '#414b5e',
    blue: '#79aaff',
    green: '#43cfa5',
    amber: '#f0bb4c',
    purple: '#c69af0',
  },
};

/** Lightness rises steadily along each ramp, so its order survives every kind of colour blindness. */
const RAMP: Record<Theme, readonly (readonly number[])[]> = {
  light: [
    [62, 20, 112],
    [44, 66, 168],
    [12, 114, 168],
    [6, 146, 128],
    [70, 166, 48],
  ],
  dark: [
    [146, 106, 240],
    [92, 140, 246],
    [44, 176, 224],
    [52, 206, 176],
    [140, 228, 124],
  ],
};

/** Okabe and Ito's colours, less the two that are near the accent and the paper, and two of Tol's. */
const GENERATORS: Record<Theme, readonly string[]> = {
  light: ['#0072b2', '#e69f00', '#cc79a7', '#009e73', '#56b4e9', '#332288', '#77772a'],
  dark: ['#4a9be8', '#f2b134', '#e58fc0', '#1fbf92', '#a9e0ff', '#8f78e8', '#ece9a0'],
};

export const GENERATOR_COLOURS = 7;

/** A generator and its inverse are one pair, and keep their colour in every view. */
export const generatorColour = (pair: number): Colour => `generator${pair % GENERATOR_COLOURS}`;

/** The colour as #rrggbb. */
export function hexOf(colour: Colour, theme: Theme): string {
  if (typeof colour === 'string')
    return NAMED[theme][colour as 'ink'] ?? GENERATORS[theme][Number(colour.at(-1))];
  const stops = RAMP[theme];
  const place = Math.min(Math.max(colour, 0), 1) * (stops.length - 1);
  const below = Math.min(Math.floor(place), stops.length - 2);
  const channels = stops[below].map((low, i) =>
    Math.round(low + (stops[below + 1][i] - low) * (place - below)),
  );
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
