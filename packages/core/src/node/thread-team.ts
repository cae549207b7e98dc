import { receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import type { Counter } from "../counting/counter.ts";
import { Team, type Task } from "../parallel/team.ts";
import { range } from "../support/lists.ts";
import type { Crew } from "./crew.ts";
import { claimItems, createJob, type Job, type Report } from "./jobs.ts";

const LEAST_PATIENCE_MS = 1000;

/** With this many values, any run is long enough. */
const isLarge = ({ rows, states }: Counter): boolean => rows * states.length >= 4e6;

/**
 * A team of the calling thread and workers that share the cases' memory. The caller works too and
 * never waits for a worker to start, so the learners stay synchronous.
 */
export class ThreadTeam extends Team {
  /** Of the workers that have been sent the index. */
  private ports: readonly MessagePort[] = [];

  constructor(
    counter: Counter,
    private readonly crew: Crew,
  ) {
    super(counter);
    if (isLarge(counter)) crew.call(counter.index.scratch.length);
  }

  override map<S, I, O>(task: Task<S, I, O>, settings: S, input: I, count: number): O[] {
    if (count < 2) return super.map(task, settings, input, count);
    const job = createJob(task, settings, input, count);
    const run = this.prepare(task, settings);
    const outputs = new Map<number, O>();

    const started = performance.now();
    let isOffered = false;
    for (const item of claimItems(job, 0, this.counter.index.scratch.length)) {
      if (!isOffered && this.crew.isDue) {
        this.offer(job);
        isOffered = true;
      }
      outputs.set(item, run(input, item));
    }
    this.collect(job, outputs, Math.max(LEAST_PATIENCE_MS, 2 * (performance.now() - started)));
    // After a timeout or an error the job stays open, and the host gives up this memory.
    if (isOffered && outputs.size === count) this.crew.openJobs--;
    // What a dead or stalled worker left undone is done here, where any error can be reported.
    return range(count).map((item) => (outputs.has(item) ? outputs.get(item)! : run(input, item)));
  }

  private offer(job: Job): void {
    const { index } = this.counter;
    const message = this.ports.length > 0 ? job : { ...job, index };
    this.ports = this.crew.call(index.scratch.length);
    this.crew.openJobs++;
    for (const port of this.ports) port.postMessage(message);
  }

  private collect<O>(job: Job, outputs: Map<number, O>, patienceMs: number): void {
    while (outputs.size < job.items.length) {
      const reports = Atomics.load(job.reports, 0);
      for (const port of this.ports) {
        for (let mail; (mail = receiveMessageOnPort(port));) {
          const report = mail.message as Report;
          if (report.id !== job.id) continue;
          for (const [item, output] of report.outputs) outputs.set(item, output as O);
        }
      }
      if (outputs.size === job.items.length) return;
      if (Atomics.wait(job.reports, 0, reports, patienceMs) === "timed-out") return;
    }
  }
}
