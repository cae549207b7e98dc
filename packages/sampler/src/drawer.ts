import type { Column, Network, Random } from "@bnlab/core";

/** Draws into a column of zeros, whose length is a multiple of 4, once its parents' are drawn. */
export type Drawer = (column: Column, columns: readonly Column[]) => void;

interface Family {
  readonly states: number;
  readonly parents: readonly { readonly index: number; readonly states: number }[];
  /** Running sums of each row. They reach exactly 1, so a state of probability 0 is never drawn. */
  readonly thresholds: Float64Array;
}

export function createDrawer(network: Network, variable: number, random: Random): Drawer {
  const statesOf = (index: number): number => network.variables[index].states.length;
  const states = statesOf(variable);
  const parents = network.parents[variable].map((index) => ({ index, states: statesOf(index) }));
  const thresholds = Float64Array.from(network.tables[variable]);
  for (let first = 0; first < thresholds.length; first += states) {
    const last = first + states - 1;
    for (let at = first + 1; at <= last; at++) thresholds[at] += thresholds[at - 1];
    for (let at = first; at <= last; at++) thresholds[at] /= thresholds[last];
  }
  const fitsBytes = states < 256 && thresholds.length / states <= 256;
  return (fitsBytes ? packedDrawer : plainDrawer)({ states, parents, thresholds }, random);
}

/** The state whose share of [0, 1) holds `uniform`, in one row of the table. */
function stateAt({ states, thresholds }: Family, configuration: number, uniform: number): number {
  let state = 0;
  while (thresholds[configuration * states + state] <= uniform) state++;
  return state;
}

function plainDrawer(family: Family, random: Random): Drawer {
  return (column, columns) => {
    for (let row = 0; row < column.length; row++) {
      let configuration = 0;
      for (const { index, states } of family.parents) {
        configuration = configuration * states + columns[index][row];
      }
      column[row] = stateAt(family, configuration, random());
    }
  };
}

/**
 * Draws four cases at once, one in each byte of a 32-bit word. A byte of one random number picks
 * one of 256 slices of [0, 1). Nearly every slice lies within one state, which is then remembered;
 * only a slice that straddles two needs a further number. The probabilities stay exact.
 */
function packedDrawer(family: Family, random: Random): Drawer {
  const { states, parents, thresholds } = family;
  // At configuration × 256 + slice: 1 + its state, or 0 if it straddles or was not met yet.
  const settled = new Uint8Array((thresholds.length / states) * 256);
  const resolve = (key: number): number => {
    const configuration = key >> 8;
    const slice = key & 255;
    const state = stateAt(family, configuration, slice / 256);
    return thresholds[configuration * states + state] >= (slice + 1) / 256
      ? (settled[key] = 1 + state)
      : 1 + stateAt(family, configuration, (slice + random()) / 256);
  };
  return (column, columns) => {
    const words = asWords(column);
    for (const { index, states } of parents) appendParent(words, asWords(columns[index]), states);
    drawWords(words, settled, resolve, random);
  };
}

const asWords = ({ buffer, byteOffset, length }: Column): Int32Array =>
  new Int32Array(buffer, byteOffset, length / 4);

/** No configuration exceeds 255, so nothing carries from one byte to the next. */
function appendParent(configurations: Int32Array, parent: Int32Array, states: number): void {
  for (let at = 0; at < parent.length; at++) {
    configurations[at] = Math.imul(configurations[at], states) + parent[at];
  }
}

/** Replaces each word of four configurations by four states. */
function drawWords(
  words: Int32Array,
  settled: Uint8Array,
  resolve: (key: number) => number,
  random: Random,
): void {
  // The slices come from Doty-Humphrey's sfc32, seeded by `random` for each block: it runs in
  // registers, whereas a call of `random` for each word takes 40% of the time.
  let a = (random() * 2 ** 32) | 0;
  let b = (random() * 2 ** 32) | 0;
  let c = (random() * 2 ** 32) | 0;
  let counter = (random() * 2 ** 32) | 0;
  for (let at = 0; at < words.length; at++) {
    const slices = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + slices) | 0;

    const given = words[at];
    const even = ((given & 0x00ff00ff) << 8) | (slices & 0x00ff00ff);
    const odd = (given & 0xff00ff00) | ((slices >>> 8) & 0x00ff00ff);
    const first = settled[even & 0xffff] || resolve(even & 0xffff);
    const second = settled[odd & 0xffff] || resolve(odd & 0xffff);
    const third = settled[even >>> 16] || resolve(even >>> 16);
    const fourth = settled[odd >>> 16] || resolve(odd >>> 16);
    words[at] = (first | (second << 8) | (third << 16) | (fourth << 24)) - 0x01010101;
  }
}
