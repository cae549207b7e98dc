// An effect in words and tables, alike for the terminal and the page.
import type { EffectAnswer, EffectResult, IdentifiedEffect, Interval } from "@bnlab/core";
import { counted } from "../io/faults.ts";

/** A sentence, with the lines or the table that it introduces. */
export interface Passage {
  readonly title: string;
  readonly lines?: readonly string[];
  readonly head?: readonly string[];
  readonly rows?: readonly (readonly string[])[];
}

/** To the third digit of the interval's width. */
function writerFor({ low, high }: Interval): (value: number) => string {
  const place = Math.floor(Math.log10(high - low)) - 2;
  if (!(place >= -8 && place <= 6)) return (value) => String(Number(value.toPrecision(4)));
  return (value) => value.toFixed(Math.max(-place, 0)).replace(/^-(?=[0.]*$)/, "");
}

function intervalText(interval: Interval | undefined, like = interval): string {
  if (!interval) return "";
  const text = writerFor(like!);
  return `${text(interval.estimate)} (${text(interval.low)} to ${text(interval.high)})`;
}

const valueText = (value: string | number): string =>
  typeof value === "number" ? String(Number(value.toPrecision(6))) : value;

const measureOf = ({ outcome, event }: EffectResult): string =>
  event === undefined ? `the mean of ${outcome}` : `the risk of ${outcome} = ${event}`;

function headline(result: EffectResult): Passage {
  const { cause, from, to } = result;
  const title = `Effect on ${measureOf(result)} of moving ${cause} from ${valueText(from)} to ${valueText(to)}:`;
  if (!result.identified) return { title, lines: [`Not identified. ${result.explanation}`] };
  const { estimate, low, high, means, rows, imputations, event, answers = [] } = result;
  if (!means) return { title, lines: ["0, by the graph alone"] };
  const text = writerFor(result);
  const imputed = imputations ? `, with missing values imputed ${imputations} times` : "";
  const lines = [
    `${text(estimate)}, 95% interval ${text(low)} to ${text(high)}`,
    `Over ${counted(rows, "row")}${imputed}, the ${event === undefined ? "mean" : "risk"} would be ${text(means.from.estimate)} if all were at ${valueText(from)}, and ${text(means.to.estimate)} if all were at ${valueText(to)}.`,
    ...(answers.length > 1
      ? [
          `The graph is unsure. This is the first of ${answers.length} answers below, with an interval that spans them.`,
        ]
      : []),
  ];
  return { title, lines };
}

function details(result: IdentifiedEffect): Passage[] {
  const { cause, outcome, from, to, by, risks, groups, curve, reasons, source } = result;
  const block = <T>(
    title: string,
    head: string[],
    items: readonly T[] | undefined,
    cells: (item: T) => string[],
  ): Passage[] => (items?.length ? [{ title, head, rows: items.map(cells) }] : []);
  const listed = reasons.map(({ variable }) => variable).join(", ");
  return [
    block(
      `Risks of ${outcome}, with 95% intervals:`,
      ["State", `At ${valueText(from)}`, `At ${valueText(to)}`, "Difference", "Ratio"],
      risks,
      (risk) => [
        risk.state,
        ...[risk.from, risk.to, risk.difference].map((each) => intervalText(each, RISKS)),
        intervalText(risk.ratio, RATIOS) || "none",
      ],
    ),
    block(
      `By ${by}:`,
      ["Group", "Rows", "Effect", `Difference from ${groups?.[0]?.group}`],
      groups,
      (group) => [
        group.group,
        group.rows.toLocaleString("en-US"),
        intervalText(group, result),
        intervalText(group.difference, result),
      ],
    ),
    block(
      `If ${cause} were set in all rows:`,
      [cause, `${measureOf(result).replace("the ", "")} (95% interval)`],
      curve,
      (point) => [
        valueText(typeof point.at === "number" ? Number(point.at.toPrecision(4)) : point.at),
        intervalText(point, result),
      ],
    ),
    source === "adjust" || !listed
      ? {
          title: `Adjusted for ${listed || "nothing"}, ${source === "adjust" ? "as you asked" : "since the graph has no back-door path"}.`,
        }
      : { title: "Adjusted for:", rows: reasons.map(({ variable, reason }) => [variable, reason]) },
  ].flat();
}

/** Intervals whose widths give three and two decimals. */
const RISKS = { estimate: 0, low: 0, high: 0.5 };
const RATIOS = { estimate: 0, low: 0, high: 5 };

function otherAnswers({ answers = [], source, cause, outcome }: EffectResult): Passage[] {
  if (answers.length < 2) return [];
  const like = answers.find(({ estimate }) => estimate !== undefined) as Interval | undefined;
  const cells = (answer: EffectAnswer): string[] => {
    if (answer.reversed) return ["none", `(${outcome} causes ${cause})`];
    if (answer.openPath) return ["not identified", `(${answer.openPath} stays open)`];
    return [intervalText(answer as Interval, like), answer.adjusted!.join(", ") || "nothing"];
  };
  const isLearned = source === "learned";
  const title = `The answer under each ${isLearned ? "likely graph" : "direction of the undirected edges"}:`;
  const head = [...(isLearned ? ["Probability"] : []), "Effect (95% interval)", "Adjusted for"];
  const rows = answers.map((answer) => [
    ...(isLearned ? [answer.share!.toFixed(2)] : []),
    ...cells(answer),
  ]);
  return [{ title, head, rows }];
}

function caveat({ source }: IdentifiedEffect): string {
  const trust = {
    adjust: "these variables block all confounding, and that the cause affects none of them",
    graph: "the graph is right",
    learned: "one of the learned graphs is right, and that no common cause is unobserved",
  }[source];
  return `The interval is for sampling error. It assumes that ${trust}.`;
}

/** The estimate comes first. */
export function effectPassages(result: EffectResult): Passage[] {
  const hasNumber = result.identified && result.means !== undefined;
  return [
    headline(result),
    ...(hasNumber ? details(result) : []),
    ...otherAnswers(result),
    ...(hasNumber ? [{ title: caveat(result) }] : []),
  ];
}
