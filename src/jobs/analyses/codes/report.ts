/** What every code has, built or opened. */
export interface CodeShape {
  /** The columns of H, which are the vertices from 0, and its rows, which are the rest. */
  variables: number;
  checks: number;
  /** How many nodes have each degree. */
  variableDegrees: Record<string, number>;
  checkDegrees: Record<string, number>;
  /** The rate if every check were independent, which the rate is never below. */
  designRate: number;
}

/** What the search for light codewords gives. All but the bound from below are absent until it finds one. */
export interface WordKeys {
  /** The weight of the lightest word found, and its ones. The minimum distance is no greater. */
  minWeight?: number;
  codeword?: number[];
  /** Whether that is the minimum distance. */
  minWeightProved?: boolean;
  /** No word is lighter than this. */
  minWeightLower: number;
  /** How many words of `minWeight` were found, and whether they are all. */
  minWeightCount?: number;
  minWeightCountProved?: boolean;
}

/** Where sum-product stops succeeding at infinite length. null where it succeeds at no noise. */
export interface ThresholdKeys {
  thresholdErasure: number | null;
  /** On AWGN: the noise's deviation, and Eb/N0 in dB at the design rate. */
  thresholdSigma: number | null;
  thresholdEbn0: number | null;
  thresholdOf: 'degrees' | 'protograph';
}

export interface CodesKeys extends Partial<CodeShape>, Partial<WordKeys>, Partial<ThresholdKeys> {
  /** How many of the bits are not sent, where there are such. Rates count only the others. */
  puncturedBits?: number;
  /** A code over a larger field. Only its Tanner graph is known, so it has none of the figures below but its circulants. */
  nonBinary?: true;
  /** The rank of H over GF(2), the number of information bits, and their share of the bits sent. */
  rank?: number;
  dimension?: number;
  rate?: number;
  /** Where H, as it is numbered, is made of circulants: their size. */
  circulantSize?: number;
  /** How many there are of each "a,b", for all sizes up to `trappingSetsUpTo`. */
  trappingSets?: Record<string, number>;
  trappingSetsUpTo?: [a: number, b: number];
}
