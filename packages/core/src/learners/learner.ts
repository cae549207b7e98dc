import type { Dataset } from "../data/dataset.ts";
import type { Dag } from "../graph/dag.ts";
import type { Pdag } from "../graph/pdag.ts";
import type { TaskRunner } from "../threads/runner.ts";
import type { SearchDetails } from "../search/details.ts";
import type { Knowledge } from "../search/knowledge.ts";
import { DATA_HANDLING_OPTIONS } from "./common-options.ts";
import type { OptionSchema, OptionSpec } from "./options.ts";
import type { LearnResult } from "./result.ts";

/** What a learner works with. Variables are numbers, in an order that the data alone decide. */
export interface Problem {
  readonly runner: TaskRunner;
  /** The cases that `runner` counts, for a search that must split them. */
  readonly cases: Dataset;
  readonly knowledge: Knowledge;
  /** Only for looking up the names in options. */
  readonly names: readonly string[];
  /** The same names in the order of the user's columns. */
  readonly columns: readonly string[];
  /** By `Date.now`; Infinity without a time limit. */
  readonly deadline: number;
  /** That of the user's dataset, which holds for any rows that are drawn from it or filled in. */
  readonly designEffect?: number;
  /** A graph learned from much the same cases, which a search may start from. */
  readonly start?: Dag;
  /** Whether the start is what this same search found in a sample of the rows. */
  readonly hasHeadStart?: boolean;
  /** The share of its usual effort that a search should spend; by default all. */
  readonly effort?: number;
  /** Tells how far the search has come, from 0 to 1, and what it would return now. */
  readonly report?: (share: number, best?: Outcome) => void;
}

export interface Outcome
  extends
    SearchDetails,
    Pick<LearnResult, "score" | "bootstrap" | "posterior" | "noise" | "warnings"> {
  readonly graph: Pdag;
}

interface ValueByKind {
  number: number;
  word: never;
  names: readonly string[];
  arcs: readonly (readonly [string, string])[];
  tiers: readonly (readonly string[])[];
}

type ValueOf<Spec extends OptionSpec> =
  ValueByKind[Spec["kind"]] | (Spec extends { words: readonly (infer Word)[] } ? Word : never);

/** The options that a schema describes, once the defaults are filled in. */
export type OptionsOf<Schema extends OptionSchema> = {
  readonly [Name in keyof Schema]: Schema[Name] extends { default: unknown }
    ? ValueOf<Schema[Name]>
    : ValueOf<Schema[Name]> | undefined;
};

export interface Learner<Name extends string = string, Schema extends OptionSchema = OptionSchema> {
  readonly name: Name;
  readonly summary: string;
  readonly options: Schema;
  /** Independence tests take every value for observed. */
  readonly ignoresInterventions?: boolean;
  /** Whether by default it tries whole numbers in order, though no order was declared. */
  readonly triesOrders?: boolean;
  /** Whether it searches on from the problem's `start`. */
  readonly takesStart?: boolean;
  learn(problem: Problem, options: OptionsOf<Schema>): Outcome;
}

/** Infers the type of `learn`'s options from the schema, and adds those of the wrappers round every learner. */
export function defineLearner<const Name extends string, const Schema extends OptionSchema>(
  learner: Learner<Name, Schema>,
): Learner<Name, Schema & typeof DATA_HANDLING_OPTIONS> {
  const options = { ...learner.options, ...DATA_HANDLING_OPTIONS };
  return { ...learner, options } as Learner<Name, Schema & typeof DATA_HANDLING_OPTIONS>;
}
