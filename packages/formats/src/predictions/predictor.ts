import { caseSolver, checkNames, GAP, indexByName, largestError, listNames } from "@bnlab/core";
import { InputError, range, trainingRange } from "@bnlab/core";
import type { CaseSolver, Network } from "@bnlab/core";
import type { Row } from "../delimited/splitter.ts";
import { counted } from "../io/faults.ts";
import { interpolated } from "./between.ts";
import { CaseReader, type CaseSource } from "./case-reader.ts";
import { LabelColumn, type LabelOptions } from "./columns.ts";
import { labelGuess, numberGuess, Tally } from "./scores.ts";
import type { Guess, TargetError, TargetScore } from "./scores.ts";

export interface PredictorOptions extends LabelOptions {
  /** The variables to predict, each from all columns but these. Without any, the gaps are filled. */
  readonly targets?: readonly string[];
  /** How many samples a case takes if its answer must be estimated; by default 1,000. */
  readonly samples?: number;
  readonly seed?: number | string;
}

export interface PredictionSummary {
  readonly rows: number;
  /** How many gaps were filled; 0 with targets. */
  readonly filled: number;
  /** By name, for each label among the targets that some case has. */
  readonly scores: Readonly<Record<string, TargetScore>>;
  /** The same for the continuous targets. Absent if there is none. */
  readonly errors?: Readonly<Record<string, TargetError>>;
  /** What was guessed, skipped or not understood. It should reach the user. */
  readonly notes: readonly string[];
}

/** Each value between two states doubles the work of a row. */
const MOST_BETWEEN = 8;

/** Predicts row after row, and keeps the score. */
export class Predictor {
  readonly targets: readonly number[];
  readonly reader: CaseReader;
  private readonly solve: CaseSolver;
  private readonly tallies: readonly Tally[];
  private rows = 0;
  private filled = 0;
  private readonly impossible = { cases: 0, first: 0 };
  private readonly estimated = { cases: 0, error: 0 };

  constructor(
    readonly network: Network,
    source: CaseSource,
    options: PredictorOptions,
  ) {
    const { missing } = options;
    if (missing !== undefined && missing !== "infer" && missing !== "state") {
      throw new InputError(
        `Option missing must be infer or state, not ${JSON.stringify(missing)}.`,
      );
    }
    this.solve = caseSolver(network, options);
    const { variables } = network;
    const indexOf = indexByName(
      variables.map(({ name }) => name),
      "the targets",
    );
    this.targets = checkNames("targets", options.targets ?? []).map(indexOf);
    const spans = variables.map((_, variable) => trainingRange(network, variable));
    this.reader = new CaseReader(variables, source, options, spans);
    this.tallies = this.targets.map(() => new Tally());
  }

  /** A guess for each target, or else for each gap; none if the network rules the case out. */
  predict(row: Row): Guess[] {
    const { targets } = this;
    this.rows++;
    const { variables } = this.network;
    const cells = this.reader.read(row);
    const isGap = (at: number): boolean =>
      variables[at].continuous ? Number.isNaN(cells[at]) : cells[at] === GAP;
    const isKnown = (at: number): boolean => cells[at] !== undefined && !isGap(at);
    const numbers = new Float64Array(cells.map((cell) => cell ?? NaN));
    const codes = new Int16Array(
      cells.map((cell, at) => (!isKnown(at) ? GAP : variables[at].continuous ? 0 : cell!)),
    );
    for (const target of targets) codes[target] = GAP;
    const wanted = targets.length > 0 ? targets : range(cells.length).filter(isGap);
    if (wanted.length === 0) return [];

    const between = this.reader.columns.flatMap((column, variable) =>
      column instanceof LabelColumn && cells[variable] === undefined && !targets.includes(variable)
        ? [{ variable, neighbours: column.neighbours(row) }]
        : [],
    );
    const errors: number[] = [];
    const guessesFrom = (first: number): Guess[] | undefined => {
      if (first === between.length) return this.guesses({ codes, numbers }, wanted, errors);
      const { variable, neighbours } = between[first];
      if (neighbours.length === 0 || first >= MOST_BETWEEN) return guessesFrom(first + 1);
      const [low, high] = neighbours.map(({ state }) => {
        codes[variable] = state;
        return guessesFrom(first + 1);
      });
      const weights = neighbours.map(({ weight }) => weight);
      return low && high
        ? low.map((own, at) => interpolated([own, high[at]], weights))
        : (low ?? high);
    };
    const guesses = guessesFrom(0);
    if (!guesses) {
      if (this.impossible.cases++ === 0) this.impossible.first = this.rows;
      return [];
    }
    if (errors.length > 0) {
      this.estimated.cases++;
      this.estimated.error = Math.max(this.estimated.error, ...errors);
    }
    if (targets.length === 0) this.filled += guesses.length;
    targets.forEach((target, at) => {
      if (isKnown(target)) this.tallies[at].add(guesses[at], cells[target]!);
    });
    return guesses;
  }

  /** Undefined if the network rules the row out. An estimate adds its error to `errors`. */
  private guesses(
    known: Parameters<CaseSolver>[0],
    wanted: readonly number[],
    errors: number[],
  ): Guess[] | undefined {
    const solution = this.solve(known, wanted);
    const { logProbability, marginals, spreads } = solution;
    if (logProbability === -Infinity) return undefined;
    if (wanted.some((variable) => solution.errors[variable]))
      errors.push(largestError(solution, wanted));
    return wanted.map((at) =>
      spreads[at] ? numberGuess(at, spreads[at]) : labelGuess(at, marginals[at]),
    );
  }

  summary(): PredictionSummary {
    const { rows, filled, network, targets } = this;
    const scored = this.tallies
      .map((tally, at) => ({ ...network.variables[targets[at]], tally }))
      .filter(({ tally }) => tally.cases > 0);
    const labels = scored.filter(({ continuous }) => !continuous);
    const measured = scored.filter(({ continuous }) => continuous);
    const scores = Object.fromEntries(labels.map(({ name, tally }) => [name, tally.score]));
    const errors = Object.fromEntries(measured.map(({ name, tally }) => [name, tally.error]));
    return { rows, filled, scores, ...(measured.length > 0 && { errors }), notes: this.notes() };
  }

  private notes(): string[] {
    const { reader, targets, impossible, estimated } = this;
    const notes = reader.notes((variable) =>
      targets.includes(variable)
        ? "Accuracy and log loss leave those rows out."
        : "Such a value was kept as it is, and not used as evidence.",
    );
    const absent = this.network.variables
      .filter((_, variable) => !reader.columns[variable] && !targets.includes(variable))
      .map(({ name }) => name);
    if (absent.length > 0) {
      notes.push(
        `There is no column for ${listNames(absent)}, which is thus unknown in every row.`,
      );
    }
    if (impossible.cases > 0) {
      notes.push(
        `Nothing was predicted or scored for ${counted(impossible.cases, "row")} that the network finds impossible. The first is row ${impossible.first}.`,
      );
    }
    if (estimated.cases > 0) {
      const unit = this.network.models ? " (for a continuous target, in standard deviations)" : "";
      notes.push(
        `Inference could not be exact in ${counted(estimated.cases, "row")}. Their predictions are estimates, with standard errors of at most ${estimated.error.toPrecision(2)}${unit}.`,
      );
    }
    return notes;
  }
}
