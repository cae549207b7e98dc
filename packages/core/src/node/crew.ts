import { MessageChannel, Worker, type MessagePort } from "node:worker_threads";
import { range } from "../support/lists.ts";
import type { WorkerSetup } from "./jobs.ts";
import { productPath } from "./product-root.ts";

/** A new worker is of no use for about this long, so a run that ends sooner calls on none. */
const START_AFTER_MS = 120;

/** Worker threads. They start when first worth it, and serve all the teams of one run at a time. */
export class Crew {
  /** Jobs offered whose items have not all come back. */
  openJobs = 0;
  private readonly ports: MessagePort[] = [];
  private readonly workers: Worker[] = [];
  private dueAt = 0;

  beginRun(): void {
    this.dueAt = performance.now() + START_AFTER_MS;
  }

  get isDue(): boolean {
    return performance.now() >= this.dueAt;
  }

  /** Puts this many threads, counting the caller, to work for the rest of the run. Gives the workers' ports. */
  call(threads: number): MessagePort[] {
    this.dueAt = 0;
    for (const thread of range(threads).slice(this.workers.length + 1)) {
      const { port1: port, port2: far } = new MessageChannel();
      const workerData: WorkerSetup = { thread, port: far };
      const script = productPath("dist", "search-worker.js");
      const worker = new Worker(script, { workerData, transferList: [far], execArgv: [] });
      worker.on("error", ({ message }) => process.emitWarning(`A bnlab thread failed: ${message}`));
      worker.unref();
      this.workers.push(worker);
      this.ports.push(port);
    }
    return this.ports.slice(0, threads - 1);
  }

  dismiss(): void {
    for (const worker of this.workers) void worker.terminate();
  }
}
