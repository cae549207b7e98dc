import { checkVariables, DATASET_LIMITS, type Column, type Dataset } from "../data/dataset.ts";
import { InputError, quote } from "../support/errors.ts";
import { clusteringKeys } from "./clustering.ts";
import { allocateMemory, kernelFor, type Allocate, type Kernel } from "./kernel.ts";
import { ATTACHED, planLayout, type IndexedVariable, type Layout } from "./layout.ts";

/** The cases in the kernel's memory, with their bit sets. It can be posted to another thread. */
export interface CaseIndex extends Layout {
  readonly memory: WebAssembly.Memory;
}

/** Small enough that a block's row vectors stay in the processor's cache while they are filled. */
const BLOCK_ROWS = 256;
/** The cases of a column in the smallest page of memory. */
const PAGE_ROWS = 2048;

function checkSize({ variables, columns, rows }: Dataset): void {
  checkVariables(variables);
  const sizes = { rows, variables: variables.length, cells: rows * variables.length };
  for (const [what, size] of Object.entries(sizes)) {
    const most = DATASET_LIMITS[what as keyof typeof sizes];
    if (!(size >= 1 && size <= most)) {
      throw new InputError(`The dataset has ${size} ${what}; it needs 1 to ${most}.`);
    }
  }
  const uneven = variables.find((_, index) => columns[index]?.length !== rows);
  if (uneven)
    throw new InputError(`The column of ${quote(uneven.name)} is not ${rows} cases long.`);
}

/** A kernel that works in the scratch memory of the given thread. */
export function attachKernel(index: CaseIndex, thread: number): Kernel {
  const kernel = kernelFor(index.memory);
  kernel.attach(index.rows, ...ATTACHED.map((area) => index.scratch[thread][area]));
  return kernel;
}

export function marginalsOf(index: CaseIndex, variable: IndexedVariable): Int32Array {
  return new Int32Array(index.memory.buffer, variable.marginals, variable.states.length);
}

/** Memory for the cases, still empty. */
export function allocateIndex(dataset: Dataset, threads: number, allocate: Allocate): CaseIndex {
  checkSize(dataset);
  const layout = planLayout(dataset, threads);
  return Object.assign(layout, { memory: allocate(layout.bytes, layout.scratch.length > 1) });
}

/** JavaScript callers may pass any array, and copying it would turn 65,536 or 0.5 into 0. */
function wouldWrap(column: Column | readonly number[]): boolean {
  if (column instanceof Uint8Array || column instanceof Uint16Array) return false;
  return column.some((code) => code !== (code & 0xffff));
}

/** Copies the cases in. They then need `sortCases`, and each variable `indexVariable`. */
export function loadCases(index: CaseIndex, dataset: Dataset): void {
  const kernel = attachKernel(index, 0);
  const words = new Uint32Array(index.memory.buffer);
  words[index.rowVectorsReady / 4] = 0;
  index.variables.forEach((variable, at) => {
    const { name, states, address, column, bits, marginals, slot, given, givenWidth } = variable;
    words.set([states.length, column, bits, marginals, slot, given, givenWidth], address / 4);
    new (givenWidth === 1 ? Uint8Array : Uint16Array)(index.memory.buffer, given).set(
      dataset.columns[at],
    );
    if (kernel.largestState(address) >= states.length || wouldWrap(dataset.columns[at])) {
      throw new InputError(
        `The column of ${quote(name)} has codes beyond its ${states.length} states.`,
      );
    }
  });
}

/** Decides the order of the cases, by the variables `keys`. */
export function sortCases(index: CaseIndex, thread: number, keys: readonly number[]): void {
  const kernel = attachKernel(index, thread);
  const words = new Uint32Array(index.memory.buffer);
  const { sortVariables } = index.scratch[thread];
  words.set(
    keys.map((at) => index.variables[at].address),
    sortVariables / 4,
  );
  const sorted = (kernel.sortCases(sortVariables, keys.length, true) >>> 0) / 4;
  words.copyWithin(index.caseOrder / 4, sorted, sorted + index.rows);
}

/** Has the system supply a column's pages now, without changing them. */
export function touchColumn({ memory, rows }: CaseIndex, { column }: IndexedVariable): void {
  const codes = new Uint16Array(memory.buffer, column, rows);
  for (let row = 0; row < rows; row += PAGE_ROWS) Atomics.compareExchange(codes, row, 0, 0);
}

export function indexVariable(index: CaseIndex, kernel: Kernel, variable: IndexedVariable): void {
  kernel.indexVariable(variable.address, index.caseOrder);
  if (!index.rowVectors) return;
  const counts = marginalsOf(index, variable).subarray(0, -1);
  new Int32Array(index.memory.buffer, index.slotMarginals).set(counts, variable.slot);
}

export function indexCases(dataset: Dataset): CaseIndex {
  const index = allocateIndex(dataset, 1, allocateMemory);
  loadCases(index, dataset);
  sortCases(index, 0, clusteringKeys(dataset));
  const kernel = attachKernel(index, 0);
  for (const variable of index.variables) indexVariable(index, kernel, variable);
  return index;
}

/** Fills in the row vectors, which only sweeps need. */
export function indexRowVectors(index: CaseIndex, kernel: Kernel): void {
  new Uint8Array(index.memory.buffer, index.rowVectors, (index.rows * index.slots) / 2).fill(0);
  for (let from = 0; from < index.rows; from += BLOCK_ROWS) {
    const to = Math.min(index.rows, from + BLOCK_ROWS);
    for (const { address } of index.variables) {
      kernel.indexRowVectors(address, index.rowVectors, from, to);
    }
  }
}

/** The indexed cases as a dataset again, without copying them. Their order has changed. */
export function casesOf({ memory, variables, rows }: CaseIndex): Dataset {
  const columns = variables.map(({ column }) => new Uint16Array(memory.buffer, column, rows));
  return { variables, columns, rows };
}
