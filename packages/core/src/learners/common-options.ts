// Options that mean the same in every learner that has them.
import type { OptionSchema } from "./options.ts";

export const KNOWLEDGE_OPTIONS = {
  required: { kind: "arcs", help: "Arcs that the graph must have" },
  forbidden: { kind: "arcs", help: "Arcs that the graph must not have" },
  tiers: { kind: "tiers", help: "Groups of variables; no arc runs to an earlier group" },
} as const satisfies OptionSchema;

/** They have no `default`, so that they stay out of the records of runs that do not use them. */
export const DATA_HANDLING_OPTIONS = {
  missing: {
    kind: "word",
    words: ["infer", "state", "drop", "error"],
    help: "Missing values are imputed (infer, the default), are a state of their own, drop their rows, or are an error",
  },
  noise: {
    kind: "number",
    min: 0,
    max: 0.5,
    words: ["auto"],
    help: "The share of cells that hold a wrong value, or auto to estimate it; by default none",
  },
  screen: {
    kind: "word",
    words: ["on", "off"],
    help: "on also leaves out duplicate rows, and off keeps even a lone stray row; by default only that is left out",
  },
} as const satisfies OptionSchema;

export const SCORE_OPTIONS = {
  score: {
    kind: "word",
    words: [
      "k2",
      "bic",
      "bdeu",
      "qnml",
      "bdm",
      "bdm2",
      "mixed",
      "mixed-bic",
      "bic-g",
      "bic-cg",
      "bge",
    ],
    default: "k2",
    help: "The score of a network (with continuous or ordinal variables, the default becomes mixed)",
  },
  ess: {
    kind: "number",
    min: 0,
    max: 1e6,
    exclusive: true,
    default: 1,
    help: "BDeu's equivalent sample size",
  },
} as const satisfies OptionSchema;

export const BIC_OPTIONS = {
  ...SCORE_OPTIONS,
  score: { ...SCORE_OPTIONS.score, default: "bic" },
} as const satisfies OptionSchema;

export const MAX_PARENTS_OPTION = {
  maxParents: { kind: "number", integer: true, min: 0, help: "The most parents of one variable" },
} as const satisfies OptionSchema;

export const SEED_OPTION = {
  seed: {
    kind: "number",
    integer: true,
    default: 1,
    help: "Seeds any random choices, and the bootstrap's samples",
  },
} as const satisfies OptionSchema;

export const K2_OPTIONS = {
  ...MAX_PARENTS_OPTION,
  parents: {
    kind: "word",
    words: ["greedy", "anneal"],
    default: "greedy",
    help: "How parents are chosen: greedily as in K2, or then improved by simulated annealing",
  },
  ...SCORE_OPTIONS,
  ...SEED_OPTION,
} as const satisfies OptionSchema;

export const TEST_OPTIONS = {
  alpha: {
    kind: "number",
    min: 0,
    max: 1,
    exclusive: true,
    default: 0.05,
    help: "An edge goes when a test's p-value exceeds it",
  },
  maxOrder: {
    kind: "number",
    integer: true,
    min: 0,
    default: 3,
    help: "The largest conditioning set",
  },
  test: {
    kind: "word",
    words: ["chi-square", "g-square"],
    default: "chi-square",
    help: "The independence test",
  },
  df: {
    kind: "word",
    words: ["classic", "adjusted"],
    default: "classic",
    help: "Degrees of freedom from all states, or from each stratum's non-empty rows and columns",
  },
} as const satisfies OptionSchema;
