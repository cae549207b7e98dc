import { fairSample } from "../data/fair-sample.ts";
import type { Dag } from "../graph/dag.ts";
import type { Problem } from "../learners/learner.ts";
import { Workspace } from "../threads/workspace.ts";
import { range, without } from "../support/lists.ts";
import { dagOf, kindOf, onCases, type Context } from "./context.ts";

/** A table with at least so many rows is first searched in this share of them, with that share of the effort. */
const FEWEST_ROWS = 4000;
const SHARE = { rows: 1 / 6, effort: 0.5 };

/** Where scores read the rows, most of the way to the best graph is as well found on a sample of them. */
export function withHeadStart(problem: Problem, context: Context): Problem {
  const { cases, runner, start, report } = problem;
  if (start || !context.learner.takesStart || cases.rows < FEWEST_ROWS) return problem;
  const { costly } = runner.evidence.scorer(kindOf(context)).fresh;
  const all = range(cases.variables.length);
  if (!all.some((child) => costly?.includes(child, without(all, child)))) return problem;
  const sample = fairSample(cases, SHARE.rows);
  if (sample.rows < cases.rows * SHARE.rows ** 2) return problem;
  const found = Workspace.use((workspace): Dag => {
    const own = { ...context, workspace };
    workspace.pulse = runner.pulse;
    // A graph's score on a sample is no figure to give out.
    const quiet = { ...problem, effort: SHARE.effort, report: report && (() => report(0)) };
    const smaller = withHeadStart(onCases(quiet, sample, own), own);
    return dagOf(context.learner.learn(smaller, context.options as never).graph);
  });
  return { ...problem, start: found, hasHeadStart: true };
}
