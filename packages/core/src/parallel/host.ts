import type { Counter } from "../counting/counter.ts";
import { allocateMemory, releaseMemory, type Allocate } from "../counting/kernel.ts";
import { Team } from "./team.ts";

/** Where a learning run gets its memory and its threads. */
export interface Host {
  readonly allocate: Allocate;
  hire(counter: Counter): Team;
  /** The run is over, even if by an error. */
  release(memory: WebAssembly.Memory): void;
}

export const CALLING_THREAD: Host = {
  allocate: allocateMemory,
  hire: (counter) => new Team(counter),
  release: releaseMemory,
};
