import { interventionTargets } from "../data/interventions.ts";
import { closesCycle, type Dag } from "../graph/dag.ts";
import { Pdag } from "../graph/pdag.ts";
import type { Problem } from "../learners/learner.ts";
import type { ArcStrength } from "../learners/result.ts";
import type { ScoreKind } from "../evidence/evidence.ts";
import { isAllowed, type Knowledge } from "../search/knowledge.ts";
import type { Prior } from "../search/prior.ts";
import { sampleChain, type ChainPlan } from "../search/sampling/chain.ts";
import { Families } from "../search/sampling/families.ts";
import { likelyParents } from "../search/sampling/likely-parents.ts";
import { PairCounter, poolChains, type PairCounts } from "../search/sampling/pair-counts.ts";
import { listNames } from "../support/errors.ts";
import { sum } from "../support/lists.ts";
import { createRandom } from "../support/random.ts";
import type { Task } from "../threads/runner.ts";
import { settledDirections } from "./consensus.ts";
import { strongestFirst } from "./strength-sum.ts";

/** Fixed, so that the result does not depend on how many threads share the chains. */
const CHAINS = 4;
/** Chains disagree on a pair when its strength has a larger standard error between them. */
const MOST_ERROR = 0.2;
const FEWEST_SAMPLES = 40;
/** A chain keeps from half of this many of its graphs to all. */
const KEPT_GRAPHS = 32;
/** A handful of variables is learned in no time, and may as well get precise strengths. */
const SMALL = { variables: 5, work: 1e6 };

export interface Posterior {
  readonly samples: number;
  readonly strengths: ArcStrength[];
  readonly warnings: string[];
  /** Some of the samples, spread evenly over the chains. */
  readonly dags: readonly Dag[];
}

export interface PosteriorEffort {
  /** Of the usual work. */
  readonly share?: number;
  /** By `Date.now`. */
  readonly deadline?: number;
}

interface Settings extends ScoreKind {
  readonly seed: number;
  readonly knowledge: Knowledge;
  readonly targets: readonly (readonly number[])[];
}

interface Chain extends PairCounts {
  readonly kept: readonly Dag[];
}

/** An item is a chain, numbered from `first`. */
export const samplePosterior: Task<Settings, { plan: ChainPlan; first: number }, Chain> = {
  name: "sample-posterior",
  prepare(evidence, settings, pulse) {
    const { seed, knowledge, targets } = settings;
    const families = new Families(evidence.scorer(settings), knowledge);
    return ({ plan, first }, item) => {
      const random = createRandom("posterior", seed, first + item);
      const pairs = new PairCounter((dag) =>
        settledDirections(Pdag.fromDag(dag), knowledge, targets),
      );
      let [kept, step] = [[] as Dag[], 1];
      for (const dag of sampleChain(families, plan, random, pulse)) {
        if (pairs.counts.samples % step === 0) kept.push(dag.map((parents) => [...parents]));
        if (kept.length > KEPT_GRAPHS)
          [kept, step] = [kept.filter((_, at) => at % 2 === 0), 2 * step];
        pairs.add(dag);
      }
      return { ...pairs.counts, kept };
    };
  },
};

/** The work of all chains together. It grows as `cb-plus`'s time does, and is up to about three times that. */
function usualWork(start: Dag, rows: number): number {
  const onFewRows = 4500 * start.length + 10_000 * start.flat().length;
  const least = SMALL.work * Math.min(1, SMALL.variables / start.length) ** 2;
  return Math.max(least, onFewRows * Math.sqrt(Math.max(1, rows / 400)));
}

/** The required arcs, and as many of the graph's as prior knowledge lets in. */
function obeying(knowledge: Knowledge, graph: Dag): Dag {
  const dag = knowledge.required.map((parents) => [...parents]);
  graph.forEach((parents, to) => {
    for (const from of parents) {
      const fits = isAllowed(knowledge, from, to) && dag[to].length < knowledge.maxParents;
      if (fits && !dag[to].includes(from) && !closesCycle(dag, from, to)) dag[to].push(from);
    }
  });
  return dag;
}

/** Each pair's posterior probability of being joined, from chains that start at the learner's graph. */
export function posterior(
  { runner, cases, knowledge, names, report }: Problem,
  { score, ess, seed }: ScoreKind & { readonly seed: number },
  prior: Prior,
  learned: Dag,
  { share = 1, deadline = Infinity }: PosteriorEffort = {},
): Posterior {
  const start = obeying(knowledge, learned);
  const plan: ChainPlan = {
    start,
    prior,
    likely: likelyParents(runner, { score, ess }, { start, deadline }),
    work: (share * usualWork(start, runner.evidence.sampleSize)) / CHAINS,
    deadline,
  };
  const settings = { score, ess, seed, knowledge, targets: interventionTargets(cases) };
  const threads = runner.threads;
  const chains: Chain[] = [];
  for (let first = 0; first < CHAINS; first += threads) {
    const count = Math.min(threads, CHAINS - first);
    chains.push(...runner.map(samplePosterior, settings, { plan, first }, count));
    report?.(chains.length / CHAINS);
  }

  const pairs = poolChains(chains, start.length).map(({ low, high, upwards, ...pair }) => {
    const pointsUp = start[high].includes(low) || (upwards >= 0.5 && !start[low].includes(high));
    return pointsUp
      ? { from: names[low], to: names[high], direction: upwards, ...pair }
      : { from: names[high], to: names[low], direction: 1 - upwards, ...pair };
  });
  pairs.sort(strongestFirst);

  const samples = sum(chains.map((chain) => chain.samples));
  const warnings: string[] = [];
  const disputed = pairs.filter(({ error }) => error > MOST_ERROR);
  if (Date.now() >= deadline) {
    warnings.push("The time limit cut the posterior's chains short, so its strengths are rough.");
  } else if (samples < FEWEST_SAMPLES * share) {
    warnings.push(
      `The posterior's chains drew only ${samples} graphs, so its probabilities are rough and may be too sure. "learn --bootstrap" takes longer, and does not depend on such chains.`,
    );
  }
  if (disputed.length > 0) {
    const listed = listNames(
      disputed.map(({ from, to }) => `${from} - ${to}`),
      5,
    );
    warnings.push(
      `The posterior's chains disagree on ${listed}. It is unsure whether those pairs are joined, and their probabilities are rough.`,
    );
  }
  return {
    samples,
    strengths: pairs.map(({ from, to, strength, direction }) => ({
      from,
      to,
      strength,
      direction,
    })),
    warnings,
    dags: chains.flatMap(({ kept }) => kept),
  };
}
