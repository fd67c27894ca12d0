// Components in rows, the largest first, each at a size that gives its vertices about the same room.
import { bounds, centre, fit, type Points, raised } from '../plane.ts';

interface Piece {
  readonly vertices: number[];
  /** In the unit circle, in the order of `vertices`. */
  readonly points: Points;
}

interface Tile {
  readonly piece: Piece;
  readonly scale: number;
  /** With the gap to the next. */
  readonly width: number;
  readonly height: number;
}

/** The shape of the block of rows: its width for each unit of height. */
const ASPECT = 1.3;
const WIDTHS_TRIED = 24;

function tileOf(piece: Piece): Tile {
  const scale = 0.5 * raised(piece.vertices.length - 1, 0.62);
  const [width, height] = [0, 1].map((axis) => {
    const [low, high] = bounds(piece.points, axis);
    return scale * (high - low) + 1.2 + 0.1 * scale;
  });
  return { piece, scale, width, height };
}

const widthOf = (row: Tile[]): number => row.reduce((sum, { width }) => sum + width, 0);
const heightOf = (row: Tile[]): number => row.reduce((most, { height }) => Math.max(most, height), 0);

function inRows(tiles: Tile[], widest: number): Tile[][] {
  const rows: Tile[][] = [];
  let filled = Infinity;
  for (const tile of tiles) {
    filled += tile.width;
    if (filled > widest) {
      rows.push([]);
      filled = tile.width;
    }
    rows[rows.length - 1].push(tile);
  }
  return rows;
}

const sizeOf = (rows: Tile[][]): number =>
  Math.max(...rows.map(widthOf), ASPECT * rows.reduce((sum, row) => sum + heightOf(row), 0));

export function arrangePieces(pieces: readonly Piece[], vertices: number): Points {
  const tiles = pieces
    .map(tileOf)
    .sort((a, b) => b.piece.vertices.length - a.piece.vertices.length || b.height - a.height);
  const side = Math.sqrt(tiles.reduce((area, { width, height }) => area + width * height, 0));
  const rows = Array.from({ length: WIDTHS_TRIED }, (_, i) =>
    inRows(tiles, side * (1 + i / WIDTHS_TRIED)),
  ).reduce((best, other) => (sizeOf(other) < sizeOf(best) ? other : best));
  const points = new Float64Array(2 * vertices);
  let top = 0;
  for (const row of rows) {
    const y = top + heightOf(row) / 2;
    let left = -widthOf(row) / 2;
    for (const { piece, scale, width } of row) {
      const own = centre(piece.points.slice());
      for (const [i, v] of piece.vertices.entries())
        points.set([left + width / 2 + scale * own[2 * i], y + scale * own[2 * i + 1]], 2 * v);
      left += width;
    }
    top += heightOf(row);
  }
  return fit(centre(points));
}
