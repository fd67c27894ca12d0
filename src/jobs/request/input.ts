import { applyPuncture } from '../../core/formats/read/puncture.ts';
import { applyAs } from '../../core/formats/read/sides.ts';
import { readGraphFile } from '../../core/formats/read.ts';
import { decodeGraph } from '../../core/links/graphLink.ts';
import { type InputOptions, type Listing, type Opened, pickGraph } from './listing.ts';
import type { GraphInput } from './mode.ts';

export type { InputOptions };

/** Every graph of the input, as it is listed. */
export function listInput(input: GraphInput, options: InputOptions): Listing {
  if (input.kind === 'file') return readGraphFile(input.bytes, { ...options, name: input.name });
  const graph = () => (input.kind === 'link' ? decodeGraph(input.text) : input.graph);
  const read = () => applyAs({ graph: graph(), warnings: [] }, options.as);
  return { graphs: [() => applyPuncture(read(), options.puncture, input.kind === 'link')] };
}

/** One graph of a file, a link or another mode: the one at `index`, or else the first. */
export function openInput(input: GraphInput, options: InputOptions = {}): Opened {
  return pickGraph(listInput(input, options), options);
}
