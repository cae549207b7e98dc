// From a learner's outcome, which is by number, to the result that users get.
import { interventionTargets } from "../data/interventions.ts";
import { graphFromPdag, type Edge } from "../graph/graph.ts";
import type { Outcome, Problem } from "../learners/learner.ts";
import type { Options } from "../learners/options.ts";
import type { LearnResult } from "../learners/result.ts";
import { compareText } from "../support/lists.ts";
import { sharedAmongCopies } from "../wrappers/screening/copies.ts";
import { pathsAgainstTiers } from "./tier-paths.ts";

/** What is known of a run apart from its outcome. */
export interface Run {
  readonly algorithm: string;
  readonly options: Options;
  /** By `performance.now`, and later by the time of the checks that only warn. */
  readonly started: number;
  readonly warnings: readonly string[];
  readonly leftOut: number;
  /** The groups of variables that nothing tells apart. */
  readonly copies: readonly (readonly string[])[];
}

function sortEdges(edges: readonly Edge[]): Edge[] {
  return edges.toSorted((a, b) => compareText(a[0], b[0]) || compareText(a[1], b[1]));
}

function overrun(seconds: number, limit: number): string[] {
  if (!(seconds > 1.5 * limit + 1)) return [];
  return [
    `The run took ${Math.round(seconds)} s. The time limit of ${limit} s ends the search, but does not cover indexing the rows, imputing missing values or scoring the first and last graph.`,
  ];
}

export function describeOutcome(
  outcome: Outcome,
  { cases, names, columns, knowledge }: Problem,
  run: Run,
): LearnResult {
  const { graph, score, bootstrap, posterior, warnings: more = [], ...details } = outcome;
  const { arcs, undirected } = graphFromPdag(names, graph);
  const interventions = interventionTargets(cases)
    .map((group) => group.map((variable) => names[variable]).sort(compareText))
    .sort((a, b) => compareText(a.join(), b.join()));
  const cuts = cases.variables.flatMap(({ name, cuts }) => (cuts ? [[name, cuts] as const] : []));
  const seconds = (performance.now() - run.started) / 1000;
  const warnings = [
    ...run.warnings,
    ...more,
    ...pathsAgainstTiers(graph, knowledge, names),
    ...overrun(seconds, Number(run.options.timeLimit)),
  ];
  return {
    format: 1,
    algorithm: run.algorithm,
    options: run.options,
    rows: cases.rows,
    ...(run.leftOut > 0 && { leftOut: run.leftOut }),
    variables: columns,
    arcs: sortEdges(arcs),
    undirected: sortEdges(undirected.map(([a, b]) => (a < b ? [a, b] : [b, a]))),
    score,
    seconds,
    ...details,
    ...(bootstrap && {
      bootstrap: { ...bootstrap, strengths: sharedAmongCopies(bootstrap.strengths, run.copies) },
    }),
    ...(posterior && {
      posterior: { ...posterior, strengths: sharedAmongCopies(posterior.strengths, run.copies) },
    }),
    ...(interventions.length > 0 && { interventions }),
    ...(cuts.length > 0 && { cuts: Object.fromEntries(cuts) }),
    ...(warnings.length > 0 && { warnings }),
  };
}
