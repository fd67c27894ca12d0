export const MAX_VERTICES = 100_000;
export const MAX_DEGREE = 1000;
export const MAX_EDGES = 5_000_000;
