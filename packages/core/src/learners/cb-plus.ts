import type { Dag } from "../graph/dag.ts";
import { Pdag } from "../graph/pdag.ts";
import { endogenous } from "../search/knowledge.ts";
import { Families } from "../search/orders/families.ts";
import { searchOrders } from "../search/orders/order-search.ts";
import { Scouts } from "../search/orders/scouts.ts";
import { Stopping } from "../search/orders/stopping.ts";
import { priorOf } from "../search/prior.ts";
import { quickStart } from "../search/tests/quick-start.ts";
import { createRandom } from "../support/random.ts";
import {
  KNOWLEDGE_OPTIONS,
  MAX_PARENTS_OPTION,
  SCORE_OPTIONS,
  SEED_OPTION,
  TEST_OPTIONS,
} from "./common-options.ts";
import { defineLearner, type Outcome } from "./learner.ts";

function ceilingWarning(isQuick: boolean, iterations: number): string {
  const cure = isQuick
    ? "--effort full goes on"
    : `To go on, give --iterations ${Math.max(100, 2 * iterations)}, which has no ceiling`;
  return `The search reached its ceiling of work after ${iterations} iterations, before it had stopped gaining. ${cure}.`;
}

export const cbPlus = defineLearner({
  name: "cb-plus",
  summary: "Starts from CB's order and searches over orders; the most accurate of ours",
  takesStart: true,
  triesOrders: true,
  options: {
    effort: {
      kind: "word",
      words: ["quick", "full"],
      default: "full",
      help: "full searches until it has stopped gaining, or for about two minutes; quick stops soon after its first peak",
    },
    iterations: {
      kind: "number",
      integer: true,
      min: 0,
      max: 1e7,
      words: ["auto"],
      default: "auto",
      help: "How often to perturb the order and climb again; auto leaves it to the effort",
    },
    timeLimit: {
      kind: "number",
      min: 0,
      exclusive: true,
      help: "Seconds after which the search returns its best graph so far; reading, indexing and fitting take longer, and such a run may not repeat",
    },
    alpha: {
      ...TEST_OPTIONS.alpha,
      default: 0.01,
      help: "The level of the tests that propose the first order",
    },
    ...SCORE_OPTIONS,
    score: { ...SCORE_OPTIONS.score, default: "bdm2" },
    prior: {
      kind: "word",
      words: ["sparse", "uniform"],
      default: "sparse",
      help: "The prior over graphs; under uniform, the search maximises the score alone",
    },
    penalty: {
      kind: "number",
      min: 0,
      max: 1e6,
      exclusive: true,
      help: "Multiplies what an arc costs: above 1 for a sparser graph, below 1 for a denser one",
    },
    ...MAX_PARENTS_OPTION,
    ...SEED_OPTION,
    ...KNOWLEDGE_OPTIONS,
  },
  learn(problem, { effort, iterations, alpha, score, ess, prior: name, penalty, seed }) {
    const { runner, knowledge, deadline } = problem;
    const scorer = runner.evidence.scorer({ score, ess });
    const outcomeOf = (dag: Dag): Outcome => ({
      graph: Pdag.fromDag(dag),
      score: { name: score, value: scorer.network(dag) },
    });
    const start = problem.start ?? quickStart(runner, knowledge, { alpha, score, ess }, deadline);
    problem.report?.(0, outcomeOf(start));

    const isQuick = effort === "quick";
    const families = new Families(scorer.fresh, knowledge, runner.pulse);
    const stopping = new Stopping({
      variables: endogenous(knowledge).length,
      iterations,
      isQuick,
      share: problem.effort ?? 1,
      hasHeadStart: problem.hasHeadStart,
      deadline,
      work: () => families.work,
      costlyWork: () => families.costlyWork,
    });
    let reported = start;
    const report = (best: Dag): void => {
      problem.report?.(stopping.progress, best === reported ? undefined : outcomeOf(best));
      reported = best;
    };
    const prior = priorOf(name, penalty, runner.evidence.sampleSize);
    const random = createRandom("orders", seed);
    const scouts = new Scouts(runner, families, { score, ess, knowledge, prior });
    let dag: Dag;
    try {
      dag = searchOrders(start, { families, prior, random, stopping, report, scouts });
    } finally {
      scouts.dismiss();
    }
    const warnings = stopping.reason === "ceiling" ? [ceilingWarning(isQuick, stopping.done)] : [];
    return { ...outcomeOf(dag), stoppedBy: stopping.reason, warnings };
  },
});
