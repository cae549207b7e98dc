// The adjustment sets that a user's list, a user's graph, or the graphs learned from the data allow.
import type { Dataset } from "../../data/dataset.ts";
import { ancestorsOf, type Dag } from "../../graph/dag.ts";
import { indexByName, pdagFromGraph, type Graph } from "../../graph/graph.ts";
import { laggedName, splitLag } from "../../graph/lags.ts";
import type { LearnRequest, LearnSettings } from "../../learn/request.ts";
import type { LearnResult } from "../../learners/result.ts";
import { learn } from "../../series/index.ts";
import { InputError, listNames, quote } from "../../support/errors.ts";
import { groupBy, range, sum } from "../../support/lists.ts";
import { matchGraph, withDoubts, type CausalGraph } from "../causal-graph.ts";
import { thinned } from "../sample.ts";
import { adjustmentOf, descendantsOf, type Question } from "./adjustment.ts";
import { orientationsAt } from "./orientations.ts";

const MOST_ORIENTATIONS = { graph: 1024, sample: 32 };
const MOST_SAMPLES = 100;
const MOST_NAMED = 30;
/** A set that the best graph's class lacks is tried if it has this much of the posterior. */
const LEAST_SHARE = 0.05;

export interface Roles {
  readonly cause: string;
  readonly outcome: string;
  readonly by?: string;
}

export interface Reason {
  readonly variable: string;
  /** Such as "blocks the back-door path X <- A -> Y". */
  readonly reason: string;
}

export interface Choice {
  /** Absent if the effect is reversed or a path stays open. */
  readonly reasons?: readonly Reason[];
  readonly reversed?: true;
  readonly openPath?: string;
  /** Whether the graph lacks a directed path from the cause to the outcome. */
  readonly lacksPath?: boolean;
  /** Of the posterior over graphs. */
  readonly share?: number;
}

export interface Choices {
  /** The likeliest first. */
  readonly choices: readonly Choice[];
  readonly warnings: readonly string[];
  readonly learned?: LearnResult;
}

export function listedChoice(
  { outcome, by }: Roles,
  adjust: readonly string[],
  isSeries: boolean,
): Choices {
  const reasons = adjust.map((variable) => ({ variable, reason: "was listed" }));
  if (by !== undefined && !adjust.includes(by)) reasons.push({ variable: by, reason: GROUPS });
  const lacksPast = isSeries && !adjust.some((name) => splitLag(name).series === outcome);
  const past = `In a time series, the outcome's own past and any trend can make an effect where there is none. Add ${quote(laggedName(outcome, 1))} to --adjust, or give the result of "learn --time" as --graph.`;
  return { choices: [{ reasons }], warnings: lacksPast ? [past] : [] };
}

const GROUPS = "is the variable of --by";

export function graphChoices(dataset: Dataset, roles: Roles, graph: CausalGraph): Choices {
  const { names, columns, pdag, warnings } = matchGraph(dataset, graph);
  for (const name of Object.values(roles)) {
    if (name === undefined || names.slice(0, columns.length).includes(name)) continue;
    const fault = names.includes(name) ? "is latent in the graph" : "is not in the graph";
    throw new InputError(`${quote(name)} ${fault}, which must have it as an observed variable.`);
  }
  const chooser = new Chooser(names, roles, columns.length, false);
  const dags = orientationsAt(pdag, chooser.question.cause, MOST_ORIENTATIONS.graph);
  const choices = merged(dags.flatMap((dag) => chooser.choiceIn(dag) ?? []));
  if (choices.length === 0) throw affectedGroups(roles, "The graph", "Choose another --by.");
  const isPast = dataset.variables.some(({ name, exogenous }) => exogenous && name === roles.cause);
  const past = `The graph does not say how past values act on each other, so this is the effect of ${quote(roles.cause)} with the other past values held fixed.`;
  return { choices, warnings: [...warnings, ...(isPast ? [past] : [])] };
}

export function learnedChoices(
  dataset: Dataset,
  roles: Roles,
  options: LearnRequest,
  settings: Pick<LearnSettings, "onProgress">,
): Choices {
  if (dataset.time) {
    throw new InputError(
      'For a time series, give --graph, such as the result of "learn --time", or --adjust. The cause may then be a lag, such as "X[t-1]".',
    );
  }
  const samples: Graph[] = [];
  const onSample = (graph: Graph): void => void samples.push(graph);
  const learned = learn(dataset, options, { ...settings, posterior: true, onSample });
  const names = learned.variables;
  const chooser = new Chooser(names, roles, names.length, true);
  const { cause } = chooser.question;
  const classOf = (graph: Graph, most: number): Dag[] =>
    orientationsAt(pdagFromGraph(withDoubts({ ...learned, ...graph }), names), cause, most);

  // The cause's parents fix its effect, so one graph stands for all that agree on them.
  const found = new Map<string, { choice?: Choice; share: number; isBest: boolean }>();
  const add = (dag: Dag, share: number, isBest: boolean): void => {
    const isReversed = ancestorsOf(dag, [cause])[chooser.question.outcome];
    const key = isReversed ? "reversed" : dag[cause].toSorted((a, b) => a - b).join();
    if (!found.has(key)) found.set(key, { choice: chooser.choiceIn(dag), share: 0, isBest });
    found.get(key)!.share += share;
  };
  const best = classOf(learned, MOST_ORIENTATIONS.graph);
  for (const dag of best) add(dag, 0, true);
  const drawn = thinned(samples, MOST_SAMPLES);
  for (const dags of drawn.map((graph) => classOf(graph, MOST_ORIENTATIONS.sample))) {
    for (const dag of dags) add(dag, 1 / dags.length / drawn.length, false);
  }

  const all = [...found.values()].filter(({ choice }) => choice);
  const kept = all.filter(({ share, isBest }) => isBest || share >= LEAST_SHARE);
  const choices = merged(kept.map(({ choice, share }) => ({ ...choice, share })));
  if (choices.length === 0) {
    throw affectedGroups(roles, "The learned graph", "If it came first, say so with --tiers.");
  }
  const warnings = [...(learned.warnings ?? []), ...chooser.consequencesIn(best)];
  return { choices: choices.sort((a, b) => b.share! - a.share!), warnings, learned };
}

function affectedGroups({ cause, by }: Roles, graph: string, cure: string): InputError {
  return new InputError(
    `${graph} makes ${quote(by!)} an effect of ${quote(cause)}, so its groups would change with the cause. ${cure}`,
  );
}

/** One for each answer. */
function merged(choices: readonly Choice[]): Choice[] {
  const keyOf = ({ reasons, reversed }: Choice): string =>
    JSON.stringify([reasons?.map(({ variable }) => variable), reversed]);
  return [...groupBy(choices, keyOf).values()].map((alike) => ({
    ...alike[0],
    ...(alike[0].share !== undefined && { share: sum(alike.map(({ share }) => share!)) }),
  }));
}

class Chooser {
  readonly question: Question;

  constructor(
    private readonly names: readonly string[],
    private readonly roles: Roles,
    observed: number,
    private readonly isLearned: boolean,
  ) {
    const indexOf = indexByName(names, "the question");
    const kept = roles.by === undefined ? [] : [indexOf(roles.by)];
    this.question = {
      cause: indexOf(roles.cause),
      outcome: indexOf(roles.outcome),
      observed,
      kept,
    };
  }

  /** Undefined if the cause affects the groups. */
  choiceIn(dag: Dag): Choice | undefined {
    const { names, roles, question } = this;
    const found = adjustmentOf(dag, question);
    if (found.kind === "forbidden") return undefined;
    if (found.kind === "reversed") return { reversed: true };
    const pathText = (path: readonly number[]): string =>
      path
        .map((at, step) => {
          const arrow = step === 0 ? "" : dag[at].includes(path[step - 1]) ? " -> " : " <- ";
          return arrow + names[at];
        })
        .join("");
    const lacksPath = !found.hasPath;
    if (found.kind === "open") return { openPath: pathText(found.path), lacksPath };

    const reasonFor = (at: number): string => {
      if (!found.set.includes(at))
        return `is a direct cause of ${roles.cause}, and the graph may lack its arc to ${roles.outcome}`;
      const path = found.blockedBy(at);
      if (path) return `blocks the back-door path ${pathText(path)}`;
      return question.kept!.includes(at)
        ? GROUPS
        : `predicts ${roles.outcome}, which narrows the interval`;
    };
    // A learner misses weak arcs, so take a confounder that has either of its two (Belloni, Chernozhukov and Hansen 2014).
    const set = new Set([...found.set, ...(this.isLearned ? dag[question.cause] : [])]);
    const sorted = [...set].sort((a, b) => a - b);
    return {
      reasons: sorted.map((at) => ({ variable: names[at], reason: reasonFor(at) })),
      lacksPath,
    };
  }

  /** Names what a learned graph keeps out of the set, since a reader can often see that it is wrong. */
  consequencesIn(dags: readonly Dag[]): string[] {
    const { names, roles } = this;
    const { cause, outcome } = this.question;
    const marks = dags.map((dag) => descendantsOf(dag, [cause, outcome]));
    const below = range(names.length)
      .filter((at) => at !== cause && at !== outcome && marks.some((marked) => marked[at]))
      .map((at) => names[at]);
    if (below.length === 0) return [];
    return [
      `In some of the best graphs, these variables are consequences of ${quote(roles.cause)} or ${quote(roles.outcome)}, so those graphs do not adjust for them: ${listNames(below, MOST_NAMED)}. If any of them came first, the graph is wrong: give the order of all columns with --tiers.`,
    ];
  }
}
