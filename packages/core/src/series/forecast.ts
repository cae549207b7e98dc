import type { Dataset, Variable } from "../data/dataset.ts";
import { splitLag } from "../graph/lags.ts";
import { caseOf, farWarnings, type Assignment } from "../inference/evidence.ts";
import { checkKeys } from "../inference/request.ts";
import { trainingRange } from "../network/conditionals.ts";
import { termName } from "../network/dynamics.ts";
import type { Network } from "../network/network.ts";
import { InputError, listNames } from "../support/errors.ts";
import { range, sum } from "../support/lists.ts";
import { createRandom } from "../support/random.ts";
import { timeAfter } from "./clock.ts";
import { historyOf, type History, type StateReader } from "./history.ts";
import { Paths, Transition } from "./paths.ts";

export interface ForecastOptions {
  readonly steps: number;
  /** Series that are set to a value in every step ahead. */
  readonly do?: Assignment;
  /** Seeds the simulated paths. */
  readonly seed?: number | string;
}

/** The mean, and the ends of the middle 90%. */
export interface NumberForecast {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

/** The likeliest state, and the probability of each. */
export interface StateForecast {
  readonly value: string;
  readonly probabilities: Readonly<Record<string, number>>;
}

export interface ForecastStep {
  /** Present if the data have subjects. */
  readonly subject?: string;
  /** From 1, after the subject's last row. */
  readonly step: number;
  /** Present if the data have times. */
  readonly time?: string;
  readonly series: Readonly<Record<string, NumberForecast | StateForecast>>;
}

export interface Forecast {
  /** Subject by subject. */
  readonly steps: readonly ForecastStep[];
  readonly warnings: readonly string[];
}

/** Many subjects share `all` paths, down to `least` for each. */
const PATHS = { most: 4000, least: 500, all: 200_000 };
const MOST_STEPS = 10_000;
/** Missing values are drawn from at most so many steps before the end. */
const MOST_REPLAYED = 100;
const TAIL = 0.05;

function summarise(
  { states, continuous }: Variable,
  values: Float64Array,
): NumberForecast | StateForecast {
  const { length } = values;
  if (continuous) {
    const sorted = values.toSorted();
    const at = Math.round(TAIL * length);
    const [low, high] = [
      (sorted[at - 1] + sorted[at]) / 2,
      (sorted[length - at - 1] + sorted[length - at]) / 2,
    ];
    return {
      value: sorted[0] === sorted[length - 1] ? sorted[0] : sum(sorted) / length,
      low,
      high,
    };
  }
  const counts = states.map(() => 0);
  for (const state of values) counts[state]++;
  return {
    value: states[counts.indexOf(Math.max(...counts))],
    probabilities: Object.fromEntries(states.map((state, at) => [state, counts[at] / length])),
  };
}

/** Brings the paths up to a subject's last row, from the last steps that were all observed. */
function replay(
  paths: Paths,
  { timeline, values }: History,
  track: readonly number[],
  lags: number,
): void {
  const { steps } = timeline;
  const knownAt = new Map(track.map((row) => [steps[row], values.map((own) => own[row])]));
  const isWhole = (step: number): boolean => knownAt.get(step)?.includes(NaN) === false;
  const last = steps[track.at(-1)!];
  const earliest = Math.max(steps[track[0]], last - lags - MOST_REPLAYED);
  let start = Math.max(earliest, last - Math.max(lags - 1, 0));
  while (start > earliest && !range(lags).every((ahead) => isWhole(start + ahead))) start--;
  for (const [step, known] of knownAt) if (step < start) paths.remember(known);
  for (let step = start; step <= last; step++)
    paths.advance(step, knownAt.get(step) ?? values.map(() => NaN));
}

/** Warns of the arcs at a set variable whose direction was a guess. */
function unsettledWarnings({ unsettled = [] }: Network, set: readonly string[]): string[] {
  const doubtful = unsettled.filter((arc) => arc.some((name) => set.includes(name)));
  if (doubtful.length === 0) return [];
  return [
    `The data did not settle the direction of ${listNames(doubtful.map((arc) => arc.join(" -> ")))}, on which the effect of the intervention depends. If you know it, learn again with --required or --tiers.`,
  ];
}

/** Warns of the series whose forecasts leave the values that the network was learned from. */
function beyondWarnings(network: Network, steps: readonly ForecastStep[]): string[] {
  const beyond = network.variables.filter(({ name }, at) => {
    const span = trainingRange(network, at);
    return steps.some(({ series }) => {
      const own = series[name];
      if (!span || !own || !("low" in own) || own.low === own.high) return false;
      return own.value < span.least || own.value > span.greatest;
    });
  });
  if (beyond.length === 0) return [];
  return [
    `The forecasts of ${listNames(beyond.map(({ name }) => name))} leave the range of the training data. Out there they are extrapolations, and their intervals are often too narrow.`,
  ];
}

/** A dynamic network's series, without their lags and its terms. */
export function seriesIn({ variables, dynamics }: Network): Variable[] {
  const terms = dynamics?.terms.map(termName) ?? [];
  return variables.filter(({ name }) => splitLag(name).lag === 0 && !terms.includes(name));
}

/** Refuses a network that was learned from independent rows. */
export function checkDynamic({ variables, dynamics }: Network): void {
  if (dynamics || variables.some(({ name }) => splitLag(name).lag > 0)) return;
  throw new InputError(
    "This network has no time in it. Learn one with --time or --lags, and save it with --format network.",
  );
}

/** Simulates the steps that follow the data, or each subject's data, under a dynamic network. */
export function forecast(
  network: Network,
  dataset: Dataset,
  options: ForecastOptions,
  readerOf?: StateReader,
): Forecast {
  checkKeys(options, ["steps", "do", "seed"]);
  const { steps: count, seed = 1 } = options;
  if (!Number.isInteger(count) || count < 1 || count > MOST_STEPS)
    throw new InputError(`steps must be a whole number from 1 to ${MOST_STEPS}, not ${count}.`);
  checkDynamic(network);
  const transition = new Transition(network);
  const { dynamics = { constants: [], terms: [] } } = network;
  const series = transition.series.map((at) => network.variables[at]);
  const set = caseOf(series, { do: options.do });
  const history = historyOf(dataset, series, dynamics, readerOf);
  const { clock, tracks, steps: numbers } = history.timeline;
  const pathCount = Math.max(
    PATHS.least,
    Math.min(PATHS.most, 20 * Math.floor(PATHS.all / 20 / tracks.length)),
  );

  const steps = tracks.flatMap((track) => {
    const last = track.at(-1)!;
    const subject = dataset.subject?.labels[dataset.subject.values[last]];
    const paths = new Paths(transition, pathCount, createRandom("forecast", seed, subject ?? ""));
    replay(paths, history, track, transition.lags);
    const known = series.map(({ name, continuous }, at) => {
      if (set.isSet[at]) return continuous ? set.numbers[at] : set.codes[at];
      return dynamics.constants.includes(name) ? history.values[at][last] : NaN;
    });
    return range(count).map((ahead): ForecastStep => {
      const values = paths.advance(numbers[last] + ahead + 1, known);
      return {
        ...(subject !== undefined && { subject }),
        step: ahead + 1,
        ...(clock && { time: timeAfter(clock, dataset.time!.values[last], ahead + 1) }),
        series: Object.fromEntries(
          series.map((variable, at) => [variable.name, summarise(variable, values[at])]),
        ),
      };
    });
  });

  const warnings = [
    ...history.warnings,
    ...beyondWarnings(network, steps),
    ...farWarnings(network, caseOf(network.variables, { do: options.do })),
    ...unsettledWarnings(network, Object.keys(options.do ?? {})),
  ];
  if (!dynamics.clock && dynamics.terms.some(({ kind }) => kind !== "level")) {
    warnings.push(
      "The network's trend or season counts steps from the first row, so these data must begin where those that it was learned from did.",
    );
  }
  return { steps, warnings };
}
