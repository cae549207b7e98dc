import { workerData } from "node:worker_threads";
import { learnResample } from "../bootstrap/bootstrap.ts";
import type { CaseIndex } from "../counting/case-index.ts";
import { Counter } from "../counting/counter.ts";
import { exploreOrders } from "../orders/explore.ts";
import { arrangeCases, indexVariables } from "../parallel/indexing.ts";
import { Team, type Task } from "../parallel/team.ts";
import { scoreToggles } from "../search/arc-search.ts";
import { validateLevels } from "../search/auto-alpha.ts";
import { chooseParents } from "../search/parents.ts";
import { scoreArcs } from "../search/score-orientation.ts";
import { conditionalTests, marginalTests } from "../search/separation.ts";
import { claimItems, type Job, type Report, type WorkerSetup } from "./jobs.ts";

const TASKS = [
  arrangeCases,
  indexVariables,
  marginalTests,
  conditionalTests,
  scoreArcs,
  chooseParents,
  scoreToggles,
  validateLevels,
  learnResample,
  exploreOrders,
] as Task<unknown, unknown, unknown>[];

/** The life of a worker thread. */
export function serveJobs(): void {
  const { thread, port } = workerData as WorkerSetup;
  let index: CaseIndex;
  let team: Team | undefined;

  port.on("message", (job: Job) => {
    if (job.index) [index, team] = [job.index, undefined];
    const task = TASKS.find(({ name }) => name === job.task);
    // A task that is not listed here is left to the main thread.
    if (!task) return;
    let run: ((input: unknown, item: number) => unknown) | undefined;
    const outputs = Array.from(claimItems(job, thread, index.scratch.length), (item) => {
      // Without a claim the run may be over and its memory another's, so nothing touches it before.
      team ??= new Team(new Counter(index, thread));
      run ??= team.prepare(task, job.settings);
      return [item, run(job.input, item)] as const;
    });
    if (outputs.length === 0) return;
    port.postMessage({ id: job.id, outputs } satisfies Report);
    Atomics.add(job.reports, 0, 1);
    Atomics.notify(job.reports, 0);
  });
}
