import { bootstrap } from "../bootstrap/bootstrap.ts";
import { inCanonicalOrder } from "../counting/canonical-order.ts";
import { allocateIndex, loadCases } from "../counting/case-index.ts";
import { clusteringKeys } from "../counting/clustering.ts";
import { Counter } from "../counting/counter.ts";
import type { Dataset } from "../data/dataset.ts";
import { graphFromPdag, type Edge } from "../graph/graph.ts";
import { CALLING_THREAD, type Host } from "../parallel/host.ts";
import { arrangeCases, indexVariables } from "../parallel/indexing.ts";
import { resolveKnowledge } from "../search/knowledge.ts";
import { InputError } from "../support/errors.ts";
import { compareText } from "../support/lists.ts";
import { resolveOptions } from "./options.ts";
import { DEFAULT_LEARNER, findLearner } from "./registry.ts";
import type { LearnResult } from "./result.ts";

/** `algorithm` names the learner, and the rest are its options. They are checked when it runs. */
export type LearnRequest = { readonly algorithm?: string } & Readonly<Record<string, unknown>>;

export interface LearnSettings {
  /** Learn from this many bootstrap samples, and return their consensus with each arc's strength. */
  readonly bootstrap?: number;
  /** The most threads to use. The result is the same for any number. */
  readonly threads?: number;
}

/** Learns the structure of a network from the cases. More than one thread takes the Node entry's `host`. */
export function learn(
  dataset: Dataset,
  { algorithm = DEFAULT_LEARNER, ...given }: LearnRequest = {},
  { bootstrap: samples, threads = 1 }: LearnSettings = {},
  host: Host = CALLING_THREAD,
): LearnResult {
  for (const [name, value] of Object.entries({ bootstrap: samples ?? 1, threads })) {
    if (Number.isInteger(value) && value >= 1) continue;
    throw new InputError(`${name} must be a whole number from 1, not ${value}.`);
  }
  const learner = findLearner(algorithm);
  const options = resolveOptions(learner, given, samples ? learner.bootstrapDefaults : {});

  const started = performance.now();
  const unordered = allocateIndex(dataset, threads, host.allocate);
  try {
    // Hired first, so that its threads start while the cases are loaded.
    const indexers = host.hire(new Counter(unordered));
    loadCases(unordered, dataset);
    indexers.map(arrangeCases, null, clusteringKeys(dataset), 1 + dataset.variables.length);
    indexers.map(indexVariables, null, null, dataset.variables.length);
    const index = inCanonicalOrder(unordered);
    const [names, columns] = [index, dataset].map(({ variables }) =>
      variables.map(({ name }) => name),
    );
    const knowledge = resolveKnowledge(names, options);
    const team = host.hire(new Counter(index));
    const problem = { team, knowledge, names, columns };
    const { graph, score, ...details } = samples
      ? bootstrap(problem, learner, options, samples)
      : learner.learn(problem, options as never);
    const { arcs, undirected } = graphFromPdag(names, graph);
    return {
      format: 1,
      algorithm,
      options,
      rows: dataset.rows,
      variables: columns,
      arcs: sortEdges(arcs),
      undirected: sortEdges(undirected.map(([a, b]) => (a < b ? [a, b] : [b, a]))),
      score,
      seconds: (performance.now() - started) / 1000,
      ...details,
    };
  } finally {
    host.release(unordered.memory);
  }
}

function sortEdges(edges: readonly Edge[]): Edge[] {
  return edges.toSorted((a, b) => compareText(a[0], b[0]) || compareText(a[1], b[1]));
}
