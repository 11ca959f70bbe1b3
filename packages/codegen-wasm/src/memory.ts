/** How many items one call converts. It keeps the scratch memory small enough to stay in the processor's caches. */
const chunkLength = 4096;

/** Kernels work in groups of up to 16 items, so each area has room for one more group of doubles. */
const slack = 16 * 8;

const numbers = 0;
const narrow = numbers + chunkLength * 8 + slack;
const end = narrow + chunkLength * 4 + slack;

export const memoryPages = Math.ceil(end / 65536);

/** The runtime reads the layout from these exports. */
export const memorySource = `
/** A chunk as doubles. A kernel writes its results over them, from the start. */
const numbers: usize = ${numbers};
/** A chunk of a typed array with narrower items, before it is widened. */
const narrow: usize = ${narrow};

export function chunkLength(): i32 { return ${chunkLength}; }
export function numbersOffset(): usize { return numbers; }
export function narrowOffset(): usize { return narrow; }

/** Zero is valid in every type, so a last group that is filled up with it needs no loop of its own. */
function pad(count: usize): void {
  for (let at: usize = 0; at < ${slack}; at += 16) v128.store(numbers + (count << 3) + at, f64x2.splat(0));
}`;
