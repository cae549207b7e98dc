import {
  linksOf,
  percentText,
  seriesOf,
  splitLag,
  type Edge,
  type LearnResult,
  type Findings,
} from "@bnlab/core";
import { counted } from "@bnlab/formats";

/** The summary names so many arcs at each end of their sizes. */
const NAMED_ARCS = 3;

/**
 * A line an edge, with its strengths if there are any; then each variable that has no edge. Programs
 * read the bare lines, so only `isForReader` or strengths add how much an arc explains.
 */
export function graphLines(result: Findings, isForReader = false): string[] {
  const { variables, arcs, undirected, bootstrap, posterior, series, explained = [] } = result;
  const notes = new Map<string, string>();
  for (const { from, to, strength, direction } of (posterior ?? bootstrap)?.strengths ?? []) {
    const note = (share: number): string =>
      `  (${posterior ? "probability" : "strength"} ${strength.toFixed(2)}, direction ${share.toFixed(2)})`;
    notes.set(JSON.stringify([from, to]), note(direction));
    notes.set(JSON.stringify([to, from]), note(1 - direction));
  }
  const isAnnotated = isForReader || notes.size > 0;
  for (const arc of isAnnotated ? ((result.options.required ?? []) as Edge[]) : [])
    notes.set(JSON.stringify(arc), "  (required)");
  for (const { from, to, share } of isAnnotated ? explained : []) {
    const key = JSON.stringify([from, to]);
    notes.set(key, `${notes.get(key) ?? ""}  explains ${percentText(share)}`);
  }
  const joined = new Set([...arcs, ...undirected].flat());
  return [
    ...arcs.map((arc) => arc.join(" -> ") + (notes.get(JSON.stringify(arc)) ?? "")),
    ...undirected.map((edge) => edge.join(" -- ")),
    ...variables
      .filter((name) => !joined.has(name) && !(series && splitLag(name).lag > 0))
      .map((name) => (isForReader ? `${name}  (no arc)` : name)),
  ];
}

/** The likely pairs that the best graph lacks, which its own lines cannot show. */
function posteriorLines({ arcs, undirected, posterior }: LearnResult): string[] {
  const keyOf = (pair: readonly string[]): string => JSON.stringify(pair.toSorted());
  const joined = new Set([...arcs, ...undirected].map(keyOf));
  const likely = posterior!.strengths
    .filter(({ from, to, strength }) => strength >= 0.5 && !joined.has(keyOf([from, to])))
    .map(({ from, to, strength }) => `${from} - ${to} (${strength.toFixed(2)})`);
  return likely.length > 0 ? [`Likely too, though not in this graph: ${likely.join(", ")}.`] : [];
}

/** An estimate that was cut short may still be the guess that it starts from. */
function noiseLine(noise: number, { options, stoppedBy }: LearnResult): string {
  const share = `${(100 * noise).toFixed(1)}%`;
  const wasCutShort = stoppedBy === "time-limit" || stoppedBy === "interrupt";
  return options.noise === "auto" && wasCutShort
    ? `The estimate of the share of wrong values is unfinished; it stood at ${share}.`
    : `${share} of the values were taken to be wrong.`;
}

function lagLine(result: LearnResult): string {
  const longest = Math.max(0, ...linksOf(result).map(({ lag }) => lag));
  return longest === 0
    ? "No arc comes from the past."
    : `The longest lag with an arc is ${longest}. X[t-1] is X one step ago, and X is X now.`;
}

function sizeLines({ explained = [] }: Findings): string[] {
  const arcs = explained
    .toSorted((a, b) => b.share - a.share)
    .map(({ from, to, share }) => `${from} -> ${to} ${percentText(share)}`);
  if (arcs.length === 0) return [];
  if (arcs.length <= 2 * NAMED_ARCS) return [`Arcs by partial R²: ${arcs.join(", ")}.`];
  return [
    `Strongest arcs, by partial R²: ${arcs.slice(0, NAMED_ARCS).join(", ")}.`,
    `Weakest: ${arcs.slice(-NAMED_ARCS).join(", ")}.`,
  ];
}

/** What was learned and how the search ended. */
export function summaryLines(result: Findings): string[] {
  const { algorithm, arcs, undirected, variables, rows, score, seconds, bootstrap } = result;
  const edges =
    undirected.length > 0 ? ` and ${counted(undirected.length, "undirected edge")}` : "";
  const isDynamic = result.series?.lags !== undefined;
  const among = isDynamic
    ? `${seriesOf(result).length} series`
    : counted(variables.length, "variable");
  const lines = [
    ...(result.series?.notes ?? []),
    `${algorithm}: ${counted(arcs.length, "arc")}${edges} among ${among} ` +
      `from ${counted(rows, isDynamic ? "step" : "row")}; ${score.name} score ${score.value.toFixed(1)}; ${seconds.toFixed(2)} s`,
  ];
  if (isDynamic) lines.push(lagLine(result));
  lines.push(...sizeLines(result));
  if (bootstrap)
    lines.push(`This is the consensus of ${counted(bootstrap.samples, "bootstrap sample")}.`);
  if (result.posterior) lines.push(...posteriorLines(result));
  if (result.noise !== undefined) lines.push(noiseLine(result.noise, result));
  if (result.alpha !== undefined) lines.push(`Cross-validation chose alpha ${result.alpha}.`);
  for (const row of result.trace ?? []) {
    const outcome = row.score === null ? "skipped" : `score ${row.score.toFixed(1)}`;
    lines.push(
      `  order ${row.order}: ${counted(row.tests, "test")}, ${counted(row.edges, "edge")} left, ` +
        `largest degree ${row.maxDegree}, ${outcome}${row.order === result.bestOrder ? " (best)" : ""}`,
    );
  }
  if (result.stoppedBy === "max-order") lines.push("--max-order ended the tests.");
  if (result.stoppedBy === "time-limit")
    lines.push("--time-limit ended the search, so another run may differ.");
  if (result.stoppedBy === "interrupt") lines.push("Interrupted: this is the best graph so far.");
  return lines;
}
