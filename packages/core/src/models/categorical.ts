// The models of a categorical child besides its table: logistic regression, and with an order ordered probit.
import type { Summary } from "../moments/summary.ts";
import { range, sum } from "../support/lists.ts";
import { bestOf, weighing, type ChildModels, type FamilyFit } from "./child.ts";
import { Design } from "./design.ts";
import type { Ladder } from "./ladders.ts";
import { LeastSquares } from "./least-squares.ts";
import { Logistic, type Classes } from "./logistic.ts";
import { Regression } from "./regression.ts";
import { tiedResponse, type Response } from "./response.ts";
import { Rows } from "./rows.ts";

/** For trying the order, since whole numbers may be mere codes. Each arc pays it: a charge for each family would favour colliders. */
const ORDER_COST = 2;

export class CategoricalModels implements ChildModels {
  private readonly classes: Classes;
  /** Least squares of all its features, as in discriminant analysis. */
  private readonly apart: LeastSquares;
  private readonly ordered:
    { order: number[]; response: Response; along: LeastSquares } | undefined;

  constructor(
    private readonly summary: Summary,
    child: number,
    private readonly ladders: readonly (readonly Ladder[])[],
  ) {
    const { indicators, levels, features } = summary.variables[child];
    const states = summary.dataset!.columns[child];
    const name = String(child);
    const own = weighing(summary, child, name, (row) => !Number.isNaN(levels?.[states[row]]));
    const counts = indicators.map(() => 0);
    own.weights().forEach((weight, row) => (counts[states[row]] += weight));
    // Under interventions, the observed rows may lack some states.
    const present = [...new Set(indicators.filter((_, state) => counts[state] > 0))].sort(
      (a, b) => a - b,
    );
    const classes = indicators.map((each) => Math.max(0, present.indexOf(each)) - 1);
    this.classes = { ...own, name, states, classes, counts };
    this.apart = new LeastSquares(summary, child, ladders, [features, features]);
    if (!levels) return;

    const order = range(levels.length)
      .filter((state) => !Number.isNaN(levels[state]))
      .sort((a, b) => levels[a] - levels[b]);
    // An unseen state counts for half a row.
    const below = new Float64Array(order.length + 1);
    order.forEach((state, rank) => (below[rank + 1] = below[rank] + (counts[state] || 0.5)));
    const values = (): Float64Array => Float64Array.from(states, (state) => levels[state]);
    const margin = { values: Float64Array.from(order, (state) => levels[state]), below };
    const response = tiedResponse(
      { ...own, name, values, scale: { mean: 0, sd: 1 } },
      margin,
      true,
    );
    const first = features.slice(0, 1);
    const along = new LeastSquares(summary, child, ladders, [first, first]);
    this.ordered = { order, response: { ...response, cost: 0 }, along };
  }

  /** Among categorical parents alone, a table takes the place of the logistic regression, so the child must have an order. */
  fit(parents: readonly number[]): FamilyFit & { readonly work: number } {
    const { summary, ordered, apart, ladders, classes } = this;
    const rows = new Rows(summary);
    const fits: FamilyFit[] = [];
    let isWorthTrying = parents.some(this.isContinuous);
    if (ordered) {
      const gainOf = (squares: LeastSquares): number =>
        squares.best(parents).worth() - squares.best([]).worth();
      isWorthTrying &&= gainOf(apart) > gainOf(ordered.along);
      fits.push(this.orderedFit(rows, parents));
    }
    if (isWorthTrying || !ordered) {
      const design = new Design(rows, parents, ladders[apart.best(parents).scale]);
      const logistic = new Logistic(rows, classes, design, design.additive());
      const { gain, worth } = logistic.best;
      fits.push({
        logLikelihood: gain,
        penalty: gain - worth,
        model: () => logistic.model(),
      });
    }
    return { ...bestOf(fits), work: rows.work };
  }

  guesses(parents: readonly number[], candidates: readonly number[]): number[] {
    if (!this.ordered) return this.apart.gains(parents, candidates);
    const gains = this.ordered.along.gains(parents, candidates);
    // With many states `apart` is slow, and only a family with a continuous parent has its model.
    const mixed = parents.some(this.isContinuous)
      ? candidates
      : candidates.filter(this.isContinuous);
    if (mixed.length === 0) return gains;
    this.apart.gains(parents, mixed).forEach((gain, each) => {
      const at = candidates.indexOf(mixed[each]);
      gains[at] = Math.max(gains[at], gain);
    });
    return gains;
  }

  worthByCovariances(parents: readonly number[]): number {
    return (this.ordered?.along ?? this.apart).best(parents).worth();
  }

  private readonly isContinuous = (variable: number): boolean =>
    this.summary.variables[variable].scale !== undefined;

  private orderedFit(rows: Rows, parents: readonly number[]): FamilyFit {
    const { order, response, along } = this.ordered!;
    const { counts, cases } = this.classes;
    const design = new Design(rows, parents, this.ladders[along.best(parents).scale]);
    const regression = new Regression(
      rows,
      response,
      design,
      design.additive(),
      parents.length,
    ).refine();
    const { logLikelihood, penalty, heights } = regression.best;
    const alone = sum(counts.map((count) => count && count * Math.log(count / cases)));
    const thresholds = order.slice(1).map((_, rank) => heights[2 * rank + 1]);
    return {
      logLikelihood: logLikelihood - alone,
      penalty: penalty + ORDER_COST * parents.length,
      gains: regression.parentGains,
      model: () => ({ kind: "ordered", ...regression.latent(), order, thresholds }),
    };
  }
}
