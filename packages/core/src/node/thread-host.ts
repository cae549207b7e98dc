import { clearTimeout, setTimeout } from "node:timers";
import type { Counter } from "../counting/counter.ts";
import { freshMemory, isShared, type Allocate } from "../counting/kernel.ts";
import { MAX_MEMORY } from "../counting/layout.ts";
import type { Host } from "../parallel/host.ts";
import { Team } from "../parallel/team.ts";
import { Crew } from "./crew.ts";
import { ThreadTeam } from "./thread-team.ts";

const KEEP_MS = 5000;

/**
 * Keeps a run's workers and memory a little while for the next. A new worker has to compile its code
 * again, and memory that is left to the collector piles up.
 */
export class ThreadHost implements Host {
  private crew = new Crew();
  private memory: WebAssembly.Memory | undefined;
  private timer: NodeJS.Timeout | undefined;

  readonly allocate: Allocate = (bytes, shared) => {
    clearTimeout(this.timer);
    const kept = this.memory;
    if (!kept || kept.buffer.byteLength < bytes || (shared && !isShared(kept))) {
      this.clear();
      // After one change, expect more: room to grow costs nothing until it is used.
      this.memory = freshMemory(kept ? Math.min(1.5 * bytes, MAX_MEMORY) : bytes, shared);
    }
    this.crew.beginRun();
    return this.memory!;
  };

  hire(counter: Counter): Team {
    return counter.index.scratch.length > 1
      ? new ThreadTeam(counter, this.crew)
      : new Team(counter);
  }

  release(): void {
    // A worker that is still at a job would write into the next run's cases.
    if (this.crew.openJobs > 0) this.clear();
    else this.timer = setTimeout(() => this.clear(), KEEP_MS).unref();
  }

  /** Workers hold on to memory that they have seen, so the two go together. */
  clear(): void {
    this.crew.dismiss();
    this.crew = new Crew();
    this.memory = undefined;
  }
}
