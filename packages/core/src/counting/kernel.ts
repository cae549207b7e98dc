import { BINARIES } from "./binaries.generated.ts";

/** The exports of `kernel/index.ts`, which documents them. Variables and levels are addresses. */
export interface Kernel {
  attach(rows: number, ...addresses: number[]): void;
  cellsInUse(): number;
  rowsToVisit(): number;
  largestState(variable: number): number;
  sortCases(variables: number, count: number, asGiven: boolean): number;
  indexVariable(variable: number, order: number): void;
  indexRowVectors(variable: number, vectors: number, from: number, to: number): void;
  startStrata(level: number): void;
  splitStrata(source: number, variable: number, isTarget: boolean): void;
  useStrata(level: number): number;
  keepStrata(strata: number, count: number, target: number): number;
  countByBits(variable: number): void;
  listRows(): void;
  sortRows(variables: number, count: number, targets: number, firstCell: number): number;
  countByRows(variable: number): void;
  sweep(vectors: number, marginals: number, chunk: number, stride: number): void;
  emitStrata(): void;
  emitCounts(slot: number, stride: number, states: number, asTarget: boolean): void;
}

const PAGE_SIZE = 65536;
const MAX_SPARE_BYTES = 2 ** 26;

const compiled: Partial<Record<keyof typeof BINARIES, WebAssembly.Module>> = {};
const kernels = new WeakMap<WebAssembly.Memory, Kernel>();
/** Touching fresh pages costs a small run a fifth of its time, so the last run's memory is kept. */
let spare: WebAssembly.Memory | undefined;

export const isShared = (memory: WebAssembly.Memory): boolean =>
  !(memory.buffer instanceof ArrayBuffer);

/** Gives memory that may hold old content. */
export type Allocate = (bytes: number, shared: boolean) => WebAssembly.Memory;

/** Untouched pages cost nothing, so the layout can be generous. */
export const freshMemory: Allocate = (bytes, shared) => {
  const pages = Math.ceil(bytes / PAGE_SIZE);
  return new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
};

export const allocateMemory: Allocate = (bytes, shared) => {
  const memory = spare;
  spare = undefined;
  return memory && !shared && memory.buffer.byteLength >= bytes
    ? memory
    : freshMemory(bytes, shared);
};

/** Offers memory that is no longer read for the next run. */
export function releaseMemory(memory: WebAssembly.Memory): void {
  if (!isShared(memory) && memory.buffer.byteLength <= MAX_SPARE_BYTES) spare = memory;
}

/** This thread's instance of the kernel for that memory. */
export function kernelFor(memory: WebAssembly.Memory): Kernel {
  if (!kernels.has(memory)) {
    const kind = isShared(memory) ? "shared" : "unshared";
    compiled[kind] ??= new WebAssembly.Module(Uint8Array.from(BINARIES[kind]));
    const { exports } = new WebAssembly.Instance(compiled[kind], { env: { memory } });
    kernels.set(memory, exports as unknown as Kernel);
  }
  return kernels.get(memory)!;
}
