// When the search over orders ends. Work is counted and not timed, so that a run repeats.
import type { SearchDetails } from "../details.ts";

/** In counted nanoseconds. They leave out the bookkeeping, so this is about two minutes of a core. */
const CEILING = 6e10;
/** A quick search ends when it has cost this multiple of its first peak. */
const QUICK_CEILING = 2;
/** The iterations in a row that must gain nothing: one for each variable, and at least these. */
const LEAST_PATIENCE = 32;
/** However little costly scores have taken so far, a search may spend this much on them in vain. */
const LEAST_COSTLY_WORK = 5e8;
/** A head start was perturbed on its sample, at a fraction of the cost, so this share of the costly patience is enough. */
const AFTER_HEAD_START = 0.25;
/** A gain below this, in the log posterior, is no reason to go on. */
const LEAST_GAIN = 1;

export interface Limits {
  readonly variables: number;
  /** A number is run in full, whatever it gains and costs. */
  readonly iterations: number | "auto";
  readonly isQuick: boolean;
  /** The share of the usual iterations to run, and of the ceiling. */
  readonly share: number;
  readonly hasHeadStart?: boolean;
  /** By `Date.now`. */
  readonly deadline: number;
  /** The work so far. It is asked for often. */
  readonly work: () => number;
  /** The part of it that went into costly scores. */
  readonly costlyWork?: () => number;
}

export class Stopping {
  reason: SearchDetails["stoppedBy"];
  /** The iterations so far. */
  done = 0;
  /** From 0 to 1. It never falls, though each gain puts off the end. */
  progress = 0;
  private ceiling: number;
  private costlyEnd = Infinity;

  constructor(private readonly limits: Limits) {
    this.ceiling = limits.iterations === "auto" ? limits.share * CEILING : Infinity;
  }

  readonly mustStop = (): boolean => {
    this.progress = Math.max(this.progress, Math.min(1, this.limits.work() / this.ceiling));
    if (this.limits.work() > this.ceiling) this.reason ??= "ceiling";
    if (Date.now() >= this.limits.deadline) this.reason ??= "time-limit";
    return this.reason !== undefined;
  };

  /** Whether costly scores have had their share since the last gain. One iteration can take many times that. */
  readonly isSpent = (): boolean => (this.limits.costlyWork?.() ?? 0) >= this.costlyEnd;

  /**
   * Counts up until the best value has stood for as much work as it took to reach, and for the patience.
   * Costly scores are asked for once, so they count apart: as much of them as the first peak took ends the search too.
   */
  *iterations(bestValue: () => number): Generator<number> {
    const { variables, iterations, isQuick, share, costlyWork = () => 0 } = this.limits;
    const work = (): number => this.limits.work() - costlyWork();
    const isAuto = iterations === "auto";
    const patience = share * Math.max(LEAST_PATIENCE, variables);
    if (isAuto && isQuick)
      this.ceiling = Math.min(this.ceiling, QUICK_CEILING * this.limits.work());
    const costlyShare = this.limits.hasHeadStart ? share * AFTER_HEAD_START : share;
    const costlyPatience = isAuto
      ? Math.max(costlyShare * costlyWork(), share * LEAST_COSTLY_WORK)
      : Infinity;
    let end = { done: isAuto ? patience : Math.round(share * iterations), work: 0 };
    let toBeat = bestValue() + LEAST_GAIN;
    this.costlyEnd = costlyWork() + costlyPatience;
    while ((this.done < end.done || work() < end.work) && !this.isSpent() && !this.mustStop()) {
      const toEnd = Math.min(this.done / end.done, work() / end.work || 0);
      this.progress = Math.max(this.progress, toEnd);
      yield this.done++;
      if (!isAuto || bestValue() <= toBeat) continue;
      toBeat = bestValue() + LEAST_GAIN;
      end = { done: this.done + patience, work: (1 + share) * work() };
      this.costlyEnd = costlyWork() + costlyPatience;
    }
    this.reason ??= isAuto ? "no-improvement" : "iterations";
  }
}
