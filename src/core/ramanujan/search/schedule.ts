/**
 * An order in which to make the blocks of the next set, so that those of the old set fall out of use
 * early and their memory can be taken over. With degree 3 the two sets then fit in little more than one.
 */
export interface Schedule {
  /** Each new block, and the old blocks that are not needed once it is made. */
  readonly steps: readonly { readonly block: number; readonly releases: readonly number[] }[];
  /** The most blocks, old and new, that are held at once. */
  readonly slots: number;
}

/** So few take less memory than is worth the time to save. */
const FEW_BLOCKS = 64;

/**
 * Greedy: finish next the old block that the fewest new ones still wait for. `pulls` (see `Moves`)
 * names the old blocks that each new one needs. Each generator has its inverse, so needing a block is mutual.
 */
export function scheduleBlocks(pulls: Uint16Array, blocks: number): Schedule {
  const stride = pulls.length / blocks;
  if (blocks <= FEW_BLOCKS || stride > 3 * blocks) {
    // With more generators than blocks, nearly every old block is needed to the end anyway.
    const all = Array.from({ length: blocks }, (_, block) => block);
    return {
      steps: all.map((block) => ({ block, releases: block === blocks - 1 ? all : [] })),
      slots: 2 * blocks,
    };
  }
  const waiting = new Int32Array(blocks);
  for (let at = 0; at < pulls.length; at += 3) waiting[pulls[at]]++;
  const made = new Uint8Array(blocks);
  const steps: Schedule['steps'][number][] = [];
  let held = blocks;
  let slots = blocks;
  const make = (block: number): void => {
    const releases: number[] = [];
    for (let at = block * stride; at < (block + 1) * stride; at += 3) {
      if (--waiting[pulls[at]] === 0) releases.push(pulls[at]);
    }
    made[block] = 1;
    steps.push({ block, releases });
    slots = Math.max(slots, ++held);
    held -= releases.length;
  };
  while (steps.length < blocks) {
    let nearest = -1;
    for (let fewest = 1; nearest < 0; fewest++) nearest = waiting.indexOf(fewest);
    for (let at = nearest * stride; at < (nearest + 1) * stride; at += 3)
      if (!made[pulls[at]]) make(pulls[at]);
  }
  return { steps, slots };
}
