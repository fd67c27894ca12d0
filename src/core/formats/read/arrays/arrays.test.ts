import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readAll, readOne } from '../../../../testing/files.ts';
import { refusalOf } from '../../../../testing/refusals.ts';
import { attempt } from '../readings/candidate.ts';

function npy(type, shape, data, order = 'False') {
  const header = `{'descr': '${type}', 'fortran_order': ${order}, 'shape': (${shape}), }\n`;
  return Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\0${String.fromCharCode(header.length)}\0${header}`, 'latin1'),
    Buffer.from(data.buffer ?? data),
  ]);
}
const vector = (...values) => npy('<i4', `${values.length},`, Int32Array.from(values));
const csr = (changes) =>
  zipSync({
    'indices.npy': vector(0, 1, 2, 1, 2, 3),
    'indptr.npy': vector(0, 3, 6),
    'format.npy': npy('|S3', '', 'csr'),
    'shape.npy': vector(2, 4),
    'data.npy': vector(1, 1, 1, 1, 1, 1),
    ...changes,
  });

const element = (type, data) => [type, data.length * 4, ...data, ...(data.length % 2 ? [0] : [])];
const variable = (kind, shape, ...parts) =>
  element(14, [element(6, [kind, 0]), element(5, shape), element(1, [72]), ...parts].flat());
const H = variable(12, [2, 4], element(5, [1, 0, 1, 1, 1, 1, 0, 1]));
const cell = (...members) => variable(1, [1, members.length], ...members);
const struct = (member) => variable(2, [1, 1], element(5, [4]), element(1, [65]), member);
const matFile = (...variables) =>
  Buffer.concat([
    Buffer.from(`${'MATLAB 5.0 MAT-file'.padEnd(124)}\0\x01IM`),
    Buffer.from(Int32Array.from(variables.flat()).buffer),
  ]);

const version4 = (type, shape, ...values) =>
  Buffer.concat([
    Buffer.from(Int32Array.of(type, ...shape, 0, 2).buffer),
    Buffer.from('H\0'),
    Buffer.from(Float64Array.from(values).buffer),
  ]);

const FILES = {
  'by rows': npy('<f8', '2, 4', Float64Array.of(1, 1, 1, 0, 0, 1, 1, 1)),
  'by columns': npy('|b1', '2, 4', Uint8Array.of(1, 0, 1, 1, 1, 1, 0, 1), 'True'),
  sparse: csr(),
  MATLAB: matFile(H),
  'in a struct': matFile(struct(H)),
  'in a cell, after an empty one': matFile(cell(element(14, []), struct(H))),
};

describe.each(Object.entries(FILES))('an array %s', (_, bytes) => {
  const { graph } = readOne('1 1 1 0\n0 1 1 1');

  it('is the matrix that its text would be', () => expect(readOne(bytes).graph).toEqual(graph));

  it('is refused when cut off, and gives a clear error or a graph when a byte is wrong', () => {
    for (let at = 21; at < bytes.length; at++) {
      expect(refusalOf(() => readAll(bytes.subarray(0, at))).code).toBe('bad-file');
      // `attempt` lets any other kind of error through.
      expect(attempt(() => readAll(bytes.with(at, 255 - bytes[at])))).toBeTruthy();
    }
  });
});

it('reads a MAT-file of version 4, full or sparse', () => {
  const { graph } = readOne('1 1 1 0\n0 1 1 1');
  const full = version4(0, [2, 4], 1, 0, 1, 1, 1, 1, 0, 1);
  const sparse = version4(2, [7, 3], 1, 1, 2, 1, 2, 2, 2, 1, 2, 2, 3, 3, 4, 4, 1, 1, 1, 1, 1, 1, 0);
  expect(readAll(Buffer.concat([full, sparse])).map((each) => each.graph)).toEqual([graph, graph]);
});

it('finds the edges among the other arrays of an archive', () => {
  const features = { 'x.npy': npy('<i4', '3, 2', Int32Array.of(9, 8, 7, 6, 5, 4)), 'y.npy': vector(1, 0, 1) };
  const index = { 'edge_index.npy': npy('<i4', '2, 3', Int32Array.of(0, 1, 2, 1, 2, 0)) };
  for (const edges of [index, { 'src.npy': vector(0, 1, 2), 'dst.npy': vector(1, 2, 0) }])
    expect(readAll(zipSync({ ...features, ...edges })).map((each) => each.edges)).toEqual(['0–1 0–2 1–2']);
});

it('does not pass over a matrix in a struct for the one beside it', () =>
  expect(readAll(matFile(struct(H), H))).toHaveLength(2));

it('refuses cells nested past the limit', () => {
  const nested = Array.from({ length: 100 }).reduce((inner) => cell(inner), H);
  expect(refusalOf(() => readOne(matFile(nested))).message).toMatch(/100 levels of nesting/);
});

it('reads an array of edges', () => {
  expect(readOne(npy('<i4', '3, 2', Int32Array.of(0, 1, 1, 2, 2, 0)))).toMatchObject({
    format: 'numpy',
    edges: '0–1 0–2 1–2',
  });
});

it.each([
  [csr({ 'shape.npy': vector(2, 2_000_000_000) }), /16,000,000 vertices/],
  [csr({ 'indices.npy': vector(0, 1, 2, 1, 2, 4) }), /damaged/],
  [npy('<i4', '100000, 100000', Int32Array.of(1)), /damaged/],
  [npy('|O', '1, 1', 'pickle'), /type “\|O”/],
])('refuses an array that is not what it claims: %#', (bytes, message) =>
  expect(refusalOf(() => readOne(bytes)).message).toMatch(message),
);

it('refuses an archive that would unpack past the limit', () => {
  const bytes = Buffer.from(csr());
  bytes.writeUInt32LE(4e9, bytes.indexOf('PK\x01\x02') + 24);
  expect(refusalOf(() => readOne(bytes)).message).toMatch(/500,000,000 bytes/);
});
