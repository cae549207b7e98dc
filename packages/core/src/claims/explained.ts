// How much an arc carries: the share of its child's variance, of what the other parents leave, that its
// parent explains. That is the adjusted partial R². A categorical child's variance is that of its
// states' indicators, which makes it Goodman and Kruskal's τ; or, where that explains more, that of its
// ordered states' numbers.
import type { Dataset } from "../data/dataset.ts";
import { selectRows } from "../data/select.ts";
import { extendToDag } from "../graph/equivalence.ts";
import { pdagFromGraph, type Graph } from "../graph/graph.ts";
import { unrollFor } from "../series/index.ts";
import { range, sum, without } from "../support/lists.ts";
import { Regression } from "./regression/regression.ts";
import {
  asNumbers,
  commonStates,
  completeRows,
  continuousColumn,
  evenlySpaced,
  indicatorOf,
  sampleOf,
  thinned,
} from "./sample.ts";
import { withColumns, withRows, type Sample } from "./sample.ts";
import { clamp, dot, standardised } from "./statistics.ts";
import { isCategorical, strataOf } from "./strata.ts";

/** Enough to give a share to about a percent. */
const MOST_ROWS = 10_000;
const MOST_STATES = 20;
const ROWS_PER_STRATUM = 10;

export interface ArcShare {
  readonly from: string;
  readonly to: string;
  /** From 0 to 1. */
  readonly share: number;
}

/** For each edge of the graph, the share of its child's remaining variance that its parent explains. */
export function explainedShares(table: Dataset, given: Graph): ArcShare[] {
  const { dataset, graph } = unrollFor(table, given);
  const names = dataset.variables.map(({ name }) => name);
  const { dag } = extendToDag(pdagFromGraph(graph, names));
  const some =
    dataset.rows > MOST_ROWS ? selectRows(dataset, evenlySpaced(dataset.rows, MOST_ROWS)) : dataset;
  const sample = sampleOf(some);
  return dag.flatMap((parents, child) => {
    const shares = sharesOf(withColumns(sample, [...parents, child]), some.interventions?.[child]);
    const arcs = shares.map((share, at) => ({ from: names[parents[at]], to: names[child], share }));
    // A series' trends and seasons are parents too, but no arcs of its graph.
    return arcs.filter(({ from }) => given.variables.includes(from));
  });
}

/** For the `wanted` parents, by default all. The last column is the child. None if too few rows are complete. */
export function sharesOf(
  family: Sample,
  excluded?: Uint8Array | null,
  wanted?: readonly number[],
): number[] {
  const sample = withRows(family, thinned(completeRows(family, excluded), MOST_ROWS));
  const parents = range(sample.columns.length - 1);
  if (parents.length === 0 || sample.weights.length < 2) return [];
  const readings = [sample, ...withOrderedChild(sample)].flatMap((reading) => {
    const left = (hasFullTable(reading) ? leftByTable : leftByRegression)(reading);
    const all = left(parents);
    if (!Number.isFinite(all)) return [];
    return [(wanted ?? parents).map((parent) => 1 - all / left(without(parents, parent)) || 0)];
  });
  return (readings[0] ?? []).map((_, at) =>
    Number(clamp(Math.max(...readings.map((shares) => shares[at])), 0, 1).toFixed(4)),
  );
}

/** By its indicators alone, a rating that follows its parent closely would seem all but unexplained. */
function withOrderedChild(sample: Sample): Sample[] {
  const child = sample.columns.at(-1)!;
  const values = child.variable.states.length > 2 && asNumbers(child);
  if (!values) return [];
  return [{ ...sample, columns: sample.columns.with(-1, continuousColumn("", values)) }];
}

/** In a sparse table a share is mostly noise, so a regression takes its place. */
function hasFullTable({ columns, weights }: Sample): boolean {
  if (!columns.every(isCategorical)) return false;
  const strata = strataOf(columns.slice(0, -1), range(weights.length));
  return columns.length === 2 || strata.length * ROWS_PER_STRATUM <= sum(weights);
}

/** An unbiased estimate of the variance that some of the parents leave. */
type Left = (parents: readonly number[]) => number;

function leftByTable({ columns, weights }: Sample): Left {
  const child = columns.at(-1)!;
  const weightOf = (rows: readonly number[]): number =>
    rows.reduce((total, row) => total + weights[row], 0);
  return (parents) => {
    let [squares, freedom] = [0, 0];
    for (const stratum of strataOf(
      parents.map((at) => columns[at]),
      range(weights.length),
    )) {
      const cells = strataOf([child], stratum).map(weightOf);
      const total = sum(cells);
      squares += total - sum(cells.map((cell) => cell ** 2)) / total;
      freedom += Math.max(total - 1, 0);
    }
    return squares / freedom;
  };
}

/** A parent that acts on a continuous child's spread explains the size of its residuals, which counts too. */
function leftByRegression(sample: Sample): Left {
  const { columns, weights } = sample;
  const child = columns.at(-1)!;
  const total = sum(weights);
  const regression = new Regression(
    { ...sample, columns: columns.slice(0, -1) },
    {
      knots: () => Math.floor(clamp(total / 20 / columns.length, 0, 7)),
      products: Math.min(total / 20, 30),
      surfaces: 0,
    },
  );
  const leftOf = (targets: readonly Float64Array[]): Left => {
    const squares = sum(targets.map((target) => dot(target, target, weights)));
    const shared = targets.map((target) => regression.sharedWith(target));
    return (parents) => {
      const system = regression.systemOf(({ columns }) =>
        columns.every((at) => parents.includes(at)),
      );
      const left = squares - sum(shared.map((own) => system.normOf(own)));
      return Math.max(left, 1e-12 * squares) / Math.max(total - system.freedom, 0);
    };
  };
  if (isCategorical(child)) {
    return leftOf(
      commonStates(child, weights)
        .slice(0, MOST_STATES)
        .map((state) => indicatorOf(child, state)),
    );
  }
  const scores = standardised(child.values, weights);
  const [mean, spread] = [leftOf([scores]), leftOf([regression.residualsOf(scores).map(Math.abs)])];
  return (parents) => mean(parents) * spread(parents);
}
