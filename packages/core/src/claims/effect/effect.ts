// The average effect of a cause on an outcome. A graph chooses what to adjust for, and the rows give the number.
import { checkDataset } from "../../data/check.ts";
import type { Dataset } from "../../data/dataset.ts";
import { indexByName } from "../../graph/graph.ts";
import { splitLag } from "../../graph/lags.ts";
import { checkKeys, checkNames } from "../../inference/request.ts";
import type { LearnSettings } from "../../learn/request.ts";
import type { LearnOptions } from "../../learners/registry.ts";
import type { LearnResult } from "../../learners/result.ts";
import type { Network } from "../../network/network.ts";
import { graphOfLinks } from "../../series/links.ts";
import { InputError, listNames, quote } from "../../support/errors.ts";
import { compareText } from "../../support/lists.ts";
import { createRandom } from "../../support/random.ts";
import { asTable, withDoubts, type CausalGraph } from "../causal-graph.ts";
import { inContentOrder } from "../content-order.ts";
import {
  completeRows,
  rowCount,
  sampleOf,
  varies,
  withColumns,
  withRows,
  type Sample,
} from "../sample.ts";
import { graphChoices, learnedChoices, listedChoice } from "./choices.ts";
import type { Choice, Reason, Roles } from "./choices.ts";
import { contrastOf, shown, withNumbers, type Contrast, type Value } from "./contrast.ts";
import { estimateEffect, type EffectDetails } from "./estimate.ts";
import { imputationsOf } from "./imputation.ts";
import { verdictOn, type EffectAnswer } from "./verdict.ts";

const MOST_SETS = 12;
const FEWEST_ROWS = 10;

export interface EffectRequest {
  readonly cause: string;
  readonly outcome: string;
  /** By default the first and the last state, or the quartiles. */
  readonly from?: Value;
  readonly to?: Value;
  /** Chooses the adjustment set. Without it and `adjust`, graphs are learned from the data. */
  readonly graph?: CausalGraph | Network;
  /** The adjustment set itself. */
  readonly adjust?: readonly string[];
  /** A categorical variable, for the effect in each of its groups. */
  readonly by?: string;
  /** The state of a categorical outcome whose risk is the estimate; by default the last. */
  readonly event?: string;
  /** For learning the graphs, such as `tiers`. */
  readonly learning?: LearnOptions;
}

interface EffectQuestion extends Roles {
  readonly format: 1;
  readonly from: Value;
  readonly to: Value;
  /** Present if the estimate is a difference of this state's risks, and not of means. */
  readonly event?: string;
  /** What chose the adjustment set. */
  readonly source: "adjust" | "graph" | "learned";
  readonly rows: number;
  /** Present if values were missing. */
  readonly imputations?: number;
  /** Present if the graphs were learned, or allow more than one answer. The likeliest first. */
  readonly answers?: readonly EffectAnswer[];
  /** The best of the learned graphs. */
  readonly learned?: LearnResult;
  readonly warnings: readonly string[];
}

export interface IdentifiedEffect extends EffectQuestion, Omit<EffectDetails, "means"> {
  readonly identified: true;
  readonly adjusted: readonly string[];
  readonly reasons: readonly Reason[];
  /** Absent if the graph itself rules an effect out. */
  readonly means?: EffectDetails["means"];
}

export interface UnidentifiedEffect extends EffectQuestion {
  readonly identified: false;
  /** Why there is no number, and what would give one. */
  readonly explanation: string;
  readonly openPath?: string;
}

export type EffectResult = IdentifiedEffect | UnidentifiedEffect;

const KEYS = ["cause", "outcome", "from", "to", "graph", "adjust", "by", "event", "learning"];

/** The average effect of setting the cause to `to` and not to `from`, with a 95% interval. */
export function effect(
  data: Dataset,
  request: EffectRequest,
  settings: Pick<LearnSettings, "onProgress"> = {},
): EffectResult {
  checkDataset(data);
  checkKeys(request ?? {}, KEYS);
  checkKeys(settings, ["onProgress"]);
  const { dataset, graph } = request?.graph
    ? asTable(data, withDoubts(request.graph))
    : { dataset: withNamedLags(data, request) };
  const roles = rolesOf(dataset, request);
  const { sample, warnings } = observedRows(dataset, roles, request.event);
  const names = sample.columns.map(({ variable }) => variable.name);
  const [cause, outcome] = [roles.cause, roles.outcome].map(
    (name) => sample.columns[names.indexOf(name)],
  );
  checkColumns(sample, [roles.cause, roles.outcome]);
  const contrast = contrastOf([cause, outcome], sample.weights, request);

  const source = request.graph ? "graph" : request.adjust ? "adjust" : "learned";
  const found = graph
    ? graphChoices(dataset, roles, graph)
    : request.adjust
      ? listedChoice(roles, [...new Set(request.adjust)], data.time !== undefined)
      : learnedChoices(dataset, roles, request.learning ?? {}, settings);
  const sets = found.choices.filter(({ reasons }) => reasons);
  const choices = found.choices.filter((choice) => sets.indexOf(choice) < MOST_SETS);
  const { estimates, imputations } = estimatesUnder(choices, sample, roles, contrast, settings);
  const answers = choices.map(({ reasons, reversed, openPath, share }, at): EffectAnswer => {
    const { estimate, low, high } = estimates[at]?.details ?? {};
    return {
      adjusted: reasons && namesIn(reasons),
      reversed,
      openPath,
      share,
      estimate,
      low,
      high,
    };
  });

  const leading = estimates.findIndex(Boolean);
  const verdict = verdictOn(answers, {
    ...roles,
    source,
    untried: found.choices.length - choices.length,
    lacksPath: choices[Math.max(leading, 0)].lacksPath,
  });
  const result = {
    format: 1,
    ...roles,
    from: shown(cause.variable, contrast.from),
    to: shown(cause.variable, contrast.to),
    event: outcome.variable.states[contrast.event!],
    source,
    rows: rowCount(sample),
    identified: verdict.interval !== undefined,
    ...(verdict.interval
      ? {
          ...estimates[leading]?.details,
          ...verdict.interval,
          adjusted: answers[leading]?.adjusted ?? [],
          reasons: choices[leading]?.reasons ?? [],
        }
      : {
          explanation: verdict.explanation,
          openPath: answers.find(({ openPath }) => openPath)?.openPath,
        }),
    imputations: imputations > 1 ? imputations : undefined,
    answers: source === "learned" || answers.length > 1 ? answers : undefined,
    learned: found.learned,
    warnings: [
      ...warnings,
      ...found.warnings,
      ...verdict.warnings,
      ...(estimates[leading]?.warnings ?? []),
    ],
  };
  // As plain JSON, without the fields that are undefined.
  return JSON.parse(JSON.stringify(result));
}

const namesIn = (reasons: readonly Reason[]): string[] => reasons.map(({ variable }) => variable);

function rolesOf({ variables }: Dataset, request: EffectRequest): Roles {
  const { cause, outcome, by, graph, adjust, learning = {} } = request ?? {};
  if (typeof cause !== "string" || typeof outcome !== "string") {
    throw new InputError(
      'An effect needs the names of two columns, as in { cause: "A", outcome: "B" }.',
    );
  }
  if (graph && adjust)
    throw new InputError("--graph and --adjust both say what to adjust for. Choose one.");
  if ((graph || adjust) && Object.keys(learning).length > 0) {
    throw new InputError(
      `With --${graph ? "graph" : "adjust"} nothing is learned, so leave out ${listNames(Object.keys(learning))}.`,
    );
  }
  const names = variables.map(({ name }) => name);
  const others = { by: by === undefined ? [] : [by], adjust: checkNames("adjust", adjust ?? []) };
  for (const [flag, list] of Object.entries({ cause: [cause], outcome: [outcome], ...others })) {
    list.forEach(indexByName(names, `--${flag}`));
    const twice = list.find(
      (name) => (name === cause && flag !== "cause") || (name === outcome && flag in others),
    );
    if (twice !== undefined) {
      throw new InputError(
        `${quote(twice)} is the ${twice === cause ? "cause" : "outcome"}, so it cannot be in --${flag} too.`,
      );
    }
  }
  if (by !== undefined && variables[names.indexOf(by)].continuous) {
    throw new InputError(
      `--by needs groups, and ${quote(by)} is continuous. Cut it into groups with --cuts "${by}=…".`,
    );
  }
  return { cause, outcome, by };
}

/** A time series as a table, with a column for each lag that the cause and the listed set name. */
function withNamedLags(data: Dataset, request: EffectRequest): Dataset {
  const { cause, outcome, adjust } = request ?? {};
  const series = data.variables.map(({ name }) => name);
  if (!data.time || !Array.isArray(adjust) || !series.includes(outcome)) return data;
  const links = [cause, ...adjust]
    .filter((name) => typeof name === "string" && !series.includes(name))
    .map(splitLag)
    .filter((past) => series.includes(past.series))
    .map(({ series: from, lag }) => ({ from, to: outcome, lag }));
  return links.length > 0 ? asTable(data, graphOfLinks(series, links)).dataset : data;
}

/** Rows in which another variable was set follow another graph, and are of another population. */
function observedRows(
  dataset: Dataset,
  { cause, outcome }: Roles,
  event?: string,
): { sample: Sample; warnings: string[] } {
  const whole = withNumbers(sampleOf(dataset), event === undefined ? [cause, outcome] : [cause]);
  const others = (dataset.interventions ?? []).filter(
    (wasSet, at) => wasSet && dataset.variables[at].name !== cause,
  );
  const weighed = completeRows({ ...whole, columns: [] });
  const rows = weighed.filter((row) => !others.some((wasSet) => wasSet![row]));
  const sample = rows.length < dataset.rows ? withRows(whole, rows) : whole;
  const count = rowCount(sample);
  const lost = rowCount(withRows({ ...whole, columns: [] }, weighed)) - count;
  const leftOut = `${lost} rows in which a variable other than ${quote(cause)} was set are left out.`;
  if (count < FEWEST_ROWS) {
    throw new InputError(
      `An effect needs at least ${FEWEST_ROWS} rows, and there are ${count}.${lost > 0 ? ` ${leftOut}` : ""}`,
    );
  }
  return { sample, warnings: lost > 0 ? [leftOut] : [] };
}

function checkColumns({ columns }: Sample, names: readonly string[]): void {
  const constant = columns.find(
    (column) => names.includes(column.variable.name) && !varies(column),
  );
  if (constant)
    throw new InputError(
      `${quote(constant.variable.name)} does not vary, so no effect can be estimated.`,
    );
}

function estimatesUnder(
  choices: readonly Choice[],
  whole: Sample,
  { cause, outcome, by }: Roles,
  contrast: Contrast,
  { onProgress }: Pick<LearnSettings, "onProgress">,
): { estimates: (ReturnType<typeof estimateEffect> | undefined)[]; imputations: number } {
  const leading = choices.findIndex(({ reasons }) => reasons);
  if (leading < 0) return { estimates: [], imputations: 0 };
  const sample = inContentOrder(whole);
  const names = sample.columns.map(({ variable }) => variable.name);
  // A column with one value, or none, has nothing to adjust for.
  const covariatesIn = (reasons: readonly Reason[] = []): string[] =>
    namesIn(reasons)
      .filter((name) => varies(sample.columns[names.indexOf(name)]))
      .sort(compareText);
  if (by !== undefined) checkColumns(sample, [by]);
  const used = [
    ...new Set([cause, outcome, ...choices.flatMap(({ reasons }) => covariatesIn(reasons))]),
  ];
  const completed = imputationsOf(
    sample,
    used.map((name) => names.indexOf(name)),
    createRandom("imputation"),
  );
  const estimates = choices.map(({ reasons }, at) => {
    if (!reasons) return undefined;
    onProgress?.({ stage: "Estimating", share: at / choices.length });
    const own = [cause, ...covariatesIn(reasons), outcome];
    const imputations = completed.map((each) =>
      withColumns(
        each,
        own.map((name) => used.indexOf(name)),
      ),
    );
    return at === leading
      ? estimateEffect(imputations, contrast, by === undefined ? undefined : own.indexOf(by))
      : estimateEffect(imputations, { ...contrast, curve: undefined });
  });
  return { estimates, imputations: completed.length };
}
