// What was done with rows that depend on each other, in words.
import type { Dataset } from "../data/dataset.ts";
import { DAY, timeText } from "../data/times.ts";
import type { Adjustment } from "../network/dynamics.ts";
import { listNames, quote } from "../support/errors.ts";
import type { LagChoice } from "./choose-lags.ts";
import { spanText } from "./clock.ts";
import type { Declustered } from "./clusters.ts";
import type { TermOfTime } from "./terms.ts";
import type { Timeline } from "./timeline.ts";

const steps = (count: number): string => `${count} ${count === 1 ? "step" : "steps"}`;

export function filledNote(filled: readonly string[]): string {
  return `No subject has two different values of ${listNames(filled)}, so a subject's one value holds for all its rows.`;
}

export function stepNote({ clock }: Timeline, { subject }: Dataset): string {
  const step = clock
    ? `One step of ${quote(clock.name)} is ${spanText(clock.unit, clock.step)}.`
    : "Each row is one step, in the order of the table.";
  return subject ? `${step} No lag crosses from one ${quote(subject.name)} to the next.` : step;
}

export function lagNote({ lags, screened }: LagChoice): string {
  const reason =
    lags < screened
      ? `a quick linear screen up to lag ${screened} saw ${lags > 1 ? `hints up to lag ${lags - 1}` : "nothing"}`
      : "the default goes no further, as each lag costs the first step of every series";
  return `The longest lag searched is ${lags}: ${reason}. --lags N sets it.`;
}

function lacksWeekends({ clock }: Timeline, { time }: Dataset): boolean {
  const isWeekday = (value: number): boolean => new Date(value).getUTCDay() % 6 !== 0;
  return clock?.unit === "millisecond" && clock.step === DAY && time!.values.every(isWeekday);
}

export function skippedWarning(timeline: Timeline, dataset: Dataset, used: number): string {
  const { skipped, clock } = timeline;
  const weekends = lacksWeekends(timeline, dataset)
    ? ` If Monday follows Friday in these data, sort them and use --lags auto --ignore ${quote(clock!.name)} in place of --time.`
    : "";
  return `${quote(clock!.name)} skips ${steps(skipped)}. No lag reaches over a skipped step, so ${used} of the ${dataset.rows} rows have their whole past and are learned from.${weekends}`;
}

function describeTerm(term: TermOfTime, timeline: Timeline, { time }: Dataset): string {
  if (term.kind === "trend") return "a trend";
  if (term.kind === "bend") return "bends in the trend";
  if ("period" in term)
    return `a ${term.growing ? "growing " : ""}season of ${steps(Number(term.period.toFixed(2)))}`;
  const first = timeline.steps.findIndex((step) => step === term.step);
  const start =
    time && first >= 0 ? timeText(time.values[first], time.isDate) : `step ${term.step + 1}`;
  return `a shift in level from ${start} on`;
}

export function adjustmentNotes(
  adjustments: readonly Adjustment[],
  walks: readonly string[],
  timeline: Timeline,
  dataset: Dataset,
): string[] {
  const withLevel = adjustments.flatMap(({ terms, series }) =>
    terms[0].kind === "level" ? series : [],
  );
  const notes = adjustments.flatMap(({ terms: [term], series }) => {
    if (term.kind === "level") return [];
    return `Adjusted for ${describeTerm(term, timeline, dataset)} in ${listNames(series)}.`;
  });
  if (notes.length === 0) notes.push("No trend or season was found.");
  if (withLevel.length > 0)
    notes.push(
      `Adjusted for each subject's own level, the mean of its earlier values, in ${listNames(withLevel)}.`,
    );
  if (walks.length > 0) {
    notes.push(
      `These may be random walks: ${listNames(walks)}. Nothing was differenced: an arc has to add to what a series' own past predicts.`,
    );
  }
  return notes;
}

export function clusterNotes({ dataset, centred }: Declustered): string[] {
  const { subject, designEffect = 1, rows } = dataset;
  const notes = [
    `The ${rows} rows belong to ${new Set(subject!.values).size} subjects of ${quote(subject!.name)}.`,
  ];
  if (centred.length > 0)
    notes.push(
      `The subjects' own levels were taken out of ${listNames(centred)}, as in random-effects regression.`,
    );
  if (designEffect >= 1.05)
    notes.push(
      `A subject's rows are still alike, so ${designEffect.toFixed(1)} rows count as one (the design effect).`,
    );
  return notes;
}
