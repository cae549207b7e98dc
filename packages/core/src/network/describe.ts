// A family's model in words and numbers.
import type { Variable } from "../data/dataset.ts";
import { range, sum } from "../support/lists.ts";
import { normalQuantile } from "../support/normal.ts";
import type { Effect, Latent, Sum } from "./additive-model.ts";
import type { LinearModel } from "./linear-model.ts";
import type { Network } from "./network.ts";
import { noiseOf } from "./noise.ts";
import type { Shape } from "./shape.ts";

/** Longer lists of states or rows are cut short. */
const MOST_LISTED = 12;

const number = (value: number): string => String(Number(value.toPrecision(3)));

const listed = (items: readonly string[], separator = ", "): string =>
  items.slice(0, MOST_LISTED).join(separator) +
  (items.length > MOST_LISTED ? `${separator}and ${items.length - MOST_LISTED} more` : "");

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** The first line names the kind of model. */
export function describeModel(network: Network, variable: number): string[] {
  const { states } = network.variables[variable];
  const parents = network.parents[variable].map((parent) => network.variables[parent]);
  const model = network.models?.[variable];
  if (!model) return describeTable(network.tables[variable], states, parents);
  if (model.kind === "linear") return [...describeLinear(model, parents), ...describeShape(model)];
  if (model.kind === "logistic") {
    const logits = model.logits.map(
      (logit, state) => `${states[state]}: ${listed(termsOf(logit, parents), "; ")}`,
    );
    return [
      "Multinomial logistic regression. Each state's log odds are a sum of:",
      ...indented(listed(logits, "\n").split("\n")),
    ];
  }
  if (model.kind === "ordered") {
    const order = model.order.map((state) => states[state]);
    return [
      `Ordered probit regression, for ${listed(order, " < ")}.`,
      ...describeLatent("The latent score", model, parents),
      `Thresholds: ${listed(model.thresholds.map(number))}.`,
    ];
  }
  if (model.kind === "count") {
    const { dispersion, origin, step } = model;
    const unit =
      origin === 0 && step === 1 ? "" : ` of steps of ${number(step)} above ${number(origin)}`;
    return [
      `Negative binomial regression, with dispersion ${number(dispersion)} (0 is Poisson).`,
      `The logarithm of the mean count${unit} is a sum of:`,
      ...indented(termsOf(model, parents)),
    ];
  }
  const { mass, scale } = model;
  return [
    `${mass ? "Hurdle model" : "Regression"}${scale ? " on a transformed scale: a fitted, increasing function of the value" : ""}.`,
    ...(mass
      ? describeLatent(
          `It is ${number(mass.value)} where a probit score is above 0. That score`,
          mass,
          parents,
        )
      : []),
    ...describeLatent(scale ? "The transformed value" : "The value", model, parents),
    ...describeShape(model),
  ];
}

function configurationsOf(parents: readonly Variable[], count: number): string[] {
  return range(Math.min(count, MOST_LISTED)).map((row) => {
    const named = parents.toReversed().map(({ name, states }) => {
      const state = row % states.length;
      row = Math.floor(row / states.length);
      return `${name} = ${states[state]}`;
    });
    return parents.length > 0 ? `${named.reverse().join(", ")}: ` : "";
  });
}

const andMore = (count: number): string[] =>
  count > MOST_LISTED ? [`and ${count - MOST_LISTED} more rows`] : [];

function describeTable(
  table: Float64Array,
  states: readonly string[],
  parents: readonly Variable[],
): string[] {
  const count = table.length / states.length;
  const rows = configurationsOf(parents, count).map(
    (given, row) =>
      given +
      listed(states.map((state, at) => `P(${state}) = ${number(table[row * states.length + at])}`)),
  );
  return [
    parents.length > 0 ? "Conditional probability table." : "Probabilities.",
    ...indented([...rows, ...andMore(count)]),
  ];
}

function describeLinear({ regressions }: LinearModel, parents: readonly Variable[]): string[] {
  const sloped = parents.filter(({ continuous }) => continuous);
  const grouping = parents.filter(({ continuous }) => !continuous);
  const rows = configurationsOf(grouping, regressions.length).map((given, row) => {
    const { intercept, slopes, sd } = regressions[row];
    const terms = slopes.map(
      (slope, at) => ` ${slope < 0 ? "−" : "+"} ${number(Math.abs(slope))} × ${sloped[at].name}`,
    );
    return `${given}mean ${number(intercept)}${terms.join("")}; sd ${number(sd)}`;
  });
  const kind = parents.length > 0 ? "Linear regression." : "Normal distribution.";
  return [kind, ...indented([...rows, ...andMore(regressions.length)])];
}

function describeLatent(subject: string, latent: Latent, parents: readonly Variable[]): string[] {
  const { sd, spread } = latent;
  return [
    `${subject} is noise plus:`,
    ...indented(termsOf(latent, parents)),
    spread
      ? "The logarithm of the noise's spread is a sum of:"
      : `The noise's spread is ${number(sd)}.`,
    ...indented(spread ? termsOf(spread, parents) : []),
  ];
}

function termsOf(
  { intercept, effects, products = [], link }: Sum,
  parents: readonly Variable[],
): string[] {
  const starts = effects.map((effect) => {
    if (!("x" in effect)) return effect[0];
    return effect.x.length > 2 ? 0 : effect.y[0] - slopeOf(effect) * effect.x[0];
  });
  const together = products.map((factors) =>
    parents.flatMap(({ name }, at) => (factors[at] ? [name] : [])).join(" and "),
  );
  return [
    `intercept ${number(intercept + sum(starts))}`,
    ...effects.flatMap((effect, at) => describeEffect(effect, parents[at])),
    ...[...new Set(together)].map((names) => `an interaction of ${names}`),
    ...(link ? ["a bend in the sum of the parents' effects"] : []),
  ];
}

const slopeOf = ({ x, y }: { x: readonly number[]; y: readonly number[] }): number =>
  (y[1] - y[0]) / (x[1] - x[0]);

function describeEffect(effect: Effect, { name, states }: Variable): string[] {
  const heights = "x" in effect ? effect.y : effect;
  if (heights.every((height) => height === heights[0])) return [];
  if (!("x" in effect)) {
    const steps = states.map((state, at) => `${number(effect[at] - effect[0])} for ${state}`);
    return [`${name}: ${listed(steps)}`];
  }
  if (effect.x.length === 2) return [`${number(slopeOf(effect))} × ${name}`];
  // The outermost points only say how the curve goes on.
  const inner = effect.x.length - 3;
  const places = new Set(range(5).map((step) => 1 + Math.round((step * inner) / 4)));
  const points = [...places].map((at) => `${number(effect.y[at])} at ${number(effect.x[at])}`);
  return [`a curve of ${name}: ${points.join(", ")}`];
}

function describeShape({ scale, tails, noise }: Shape): string[] {
  const own = noiseOf(tails, noise);
  const quantiles = [0.05, 0.5, 0.95].map((share) => number(own.residualAt(normalQuantile(share))));
  const tied = scale?.y.filter((value, at) => value === scale.y[at - 1]) ?? [];
  return [
    own.isNormal
      ? "The noise is normal."
      : `The noise is not normal: its 5%, 50% and 95% points are ${quantiles.join(", ")} spreads.`,
    ...(tied.length > 0
      ? [
          `Many rows share each of these values, so each has a probability of its own: ${listed(tied.map(number))}.`,
        ]
      : []),
  ];
}
