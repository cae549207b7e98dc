// What the reader of a table should know of how its columns were taken.
import { listNames, quote } from "@bnlab/core";
import { counted } from "../io/faults.ts";
import type { RawColumn } from "./column.ts";
import { describeUnusable } from "./identifiers.ts";
import { looksLikeInterventions } from "./interventions.ts";
import { MISSING_ELSEWHERE } from "./missing.ts";
import { noteOneHot } from "./one-hot.ts";
import type { Reading } from "./reading.ts";
import { mayBeLabels, mayBeScale, type Verdict, type Verdicts } from "./verdicts.ts";
import { countsHints, noteWeights } from "./weight-notes.ts";

export function firstFew(items: readonly string[], most: number): string {
  const more = items.length > most ? ` and ${items.length - most} more` : "";
  return items.slice(0, most).join(", ") + more;
}

export function judged(verdicts: Verdicts, ...wanted: Verdict[]): RawColumn[] {
  return [...verdicts.keys()].filter((column) => wanted.includes(verdicts.get(column)!));
}

const namesOf = (columns: readonly RawColumn[], most?: number): string =>
  listNames(
    columns.map(({ name }) => name),
    most,
  );

export function leftOutList(verdicts: Verdicts): string {
  const each = (column: RawColumn): string => `${quote(column.name)} (${describeUnusable(column)})`;
  return firstFew(judged(verdicts, "identifier").map(each), 20);
}

/** One note for a table that is not all categorical, and a warning for categories that may be none. */
export function noteVerdicts(verdicts: Verdicts, { note, roles }: Reading): void {
  const empty = judged(verdicts, "empty");
  if (empty.length > 0) note(`Skipped empty columns: ${namesOf(empty)}.`);
  if (judged(verdicts, "continuous", "identifier").length > 0) {
    const discrete = judged(verdicts, "discrete", "doubtful", "binned");
    const isOrdinal = ({ name }: RawColumn): boolean => roles.get(name)?.ordinal !== undefined;
    const lists = [
      ["Continuous", namesOf(judged(verdicts, "continuous"), 20)],
      [
        "Categorical",
        namesOf(
          discrete.filter((own) => !isOrdinal(own)),
          20,
        ),
      ],
      ["Ordinal", namesOf(discrete.filter(isOrdinal), 20)],
      ["Left out", leftOutList(verdicts)],
    ].filter(([, names]) => names);
    const taken = lists.map(([kind, names]) => `${kind}: ${names}.`).join(" ");
    note(`${taken} To change this, use --continuous, --discrete, --ordinal, --ignore or --bins.`);
  }
  const scales = judged(verdicts, "discrete").filter(
    (own) => !roles.has(own.name) && mayBeScale(own),
  );
  const doubtful = [...judged(verdicts, "doubtful"), ...scales];
  if (doubtful.length > 0) {
    note(
      `Many different values, each read as a category: ${namesOf(doubtful)}. If they are continuous, use --continuous or --bins N; if identifiers, --ignore.`,
    );
  }
}

/** Points to the options that the columns seem to call for. */
export function noteLikelyOptions(verdicts: Verdicts, reading: Reading): void {
  const { options, note } = reading;
  const columns = [...verdicts.keys()].filter((column) => verdicts.get(column) !== "empty");
  const labels = new Set(columns.filter((column) => mayBeLabels(column, reading)));
  const holdsLabels = (column: RawColumn): boolean => labels.has(column);
  if (reading.weighing) noteWeights(reading.weighing, columns, holdsLabels, reading);
  else if (options.weightsAre) note("--weights-are does nothing without --weights.");
  for (const hint of countsHints(columns, holdsLabels, reading)) note(hint);
  noteOneHot(columns, reading);
  const names = new Set(columns.map(({ name }) => name));
  const set = columns.filter((column) => looksLikeInterventions(column, names));
  if (set.length === 1 && set[0].codeOf.has("") && options.interventions === undefined) {
    const name = quote(set[0].name);
    note(
      `${name} names other columns. If they were set in those rows, use --interventions ${name}.`,
    );
  }
  const labelled = judged(verdicts, "discrete", "doubtful", "binned");
  for (const label of MISSING_ELSEWHERE) {
    const holders = labelled.filter((own) => own.codeOf.has(label) && !own.missing.has(label));
    if (holders.length === 0) continue;
    note(
      `${quote(label)} is read as a category in ${namesOf(holders)}. If it means missing, use --na ${quote(label)}.`,
    );
  }
}

export function noteBins(cuts: ReadonlyMap<string, readonly number[]>, reading: Reading): void {
  const { options, note } = reading;
  const bins = [...cuts].map(([name, own]) => `${quote(name)} (${own.length + 1})`);
  if (bins.length > 0) note(`Cut into bins: ${firstFew(bins, 12)}.`);
  else if (options.bins) note("No column was left to cut, so --bins did nothing.");
  if (options.binning && !options.bins && !options.columnBins) {
    note("--binning does nothing without --bins or --column-bins.");
  }
}

export interface Gaps {
  readonly name: string;
  readonly absent: number;
  readonly continuous?: boolean;
}

export function noteGaps(columns: readonly Gaps[], missingState: string, reading: Reading): void {
  const { options, note } = reading;
  const where = (gaps: readonly Gaps[]): string => {
    const counts = gaps.map(({ name, absent }) => `${quote(name)} (${absent})`);
    return `${counted(gaps.length, "column")}: ${firstFew(counts, 40)}`;
  };
  const gaps = columns.filter(({ absent }) => absent > 0);
  const stated = gaps.filter(({ continuous }) => options.missing === "state" && !continuous);
  const inferred = gaps.filter((column) => !stated.includes(column));
  if (stated.length > 0) {
    note(`Missing values are read as the state "${missingState}" in ${where(stated)}.`);
  }
  if (inferred.length === 0) return;
  const needsBins = inferred.some(({ continuous }) => continuous);
  note(
    `Values are missing in ${where(inferred)}. They are imputed wherever a model is fitted; if being missing is itself informative, use --missing state${needsBins ? ", with bins for continuous columns" : ""}.`,
  );
}
