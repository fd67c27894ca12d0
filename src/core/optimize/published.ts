/** A figure to compare with. No search reads these. */
export interface Published {
  readonly diameter: number;
  readonly aspl: number;
  readonly source: string;
}

const PAPER = 'Shimizu and Mori 2016';

const FIGURES: Readonly<Record<string, Published>> = {
  '32,5': { diameter: 3, aspl: 2.032258, source: 'Graph Golf 2017' },
  '40,5': { diameter: 3, aspl: 2.230769, source: 'Graph Golf 2021' },
  '256,8': { diameter: 4, aspl: 2.736, source: 'Graph Golf 2016' },
  '256,16': { diameter: 3, aspl: 1.9917, source: 'yawara/graph-golf' },
  '384,3': { diameter: 9, aspl: 6.226, source: 'Graph Golf 2016' },
  '432,12': { diameter: 3, aspl: 2.638051, source: 'Graph Golf 2021' },
  '512,4': { diameter: 6, aspl: 4.770548, source: 'QOBLIB' },
  '512,6': { diameter: 5, aspl: 3.580235, source: 'QOBLIB' },
  '1024,4': { diameter: 7, aspl: 5.4179, source: 'QOBLIB' },
  '1024,8': { diameter: 5, aspl: 3.505, source: 'Graph Golf 2016' },
  '1344,30': { diameter: 3, aspl: 2.34582, source: 'Kitasuka, Graph Golf 2017' },
  '1560,40': { diameter: 3, aspl: 2.038, source: 'Graph Golf 2016' },
  '4096,60': { diameter: 3, aspl: 2.3055, source: `${PAPER}, first improvement, 341 minutes` },
  '4096,64': { diameter: 3, aspl: 1.999504, source: 'yawara/graph-golf, 2016' },
  '4855,15': { diameter: 4, aspl: 3.408423, source: 'QOBLIB' },
  '4896,24': { diameter: 4, aspl: 2.89823, source: 'Kitasuka, Graph Golf 2017' },
  '9344,6': { diameter: 7, aspl: 5.48822, source: 'QOBLIB' },
  '10000,60': { diameter: 3, aspl: 2.6502, source: `${PAPER}, annealing, 60 days` },
  '10000,64': { diameter: 3, aspl: 2.6099, source: `${PAPER}, annealing, 60 days` },
  '65536,6': { diameter: 9, aspl: 6.736146, source: 'QOBLIB' },
  '100000,8': { diameter: 7, aspl: 5.947327, source: 'QOBLIB' },
};

export const publishedFor = (n: number, d: number): Published | undefined => FIGURES[`${n},${d}`];
