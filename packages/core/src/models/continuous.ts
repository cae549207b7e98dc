// The models of a continuous child: a regression on either scale, or with ties an ordered probit, a hurdle or counts.
import { basisOf } from "../moments/basis.ts";
import { countAt, marginOf, placeAmong, totalOf, type Margin } from "../moments/margin.ts";
import { leverageCost, NORMAL, RECORDED, standardised } from "../moments/scale.ts";
import type { Scale } from "../moments/scale.ts";
import type { Summary } from "../moments/summary.ts";
import type { AdditiveModel } from "../network/additive-model.ts";
import type { CountModel } from "../network/count-model.ts";
import { BoundedCache } from "../support/cache.ts";
import { sum } from "../support/lists.ts";
import { termsOf, type AdditiveTerms } from "./additive-terms.ts";
import { scaleThrough } from "./beyond.ts";
import {
  bestOf,
  weighing,
  worthOf,
  type ChildModels,
  type FamilyFit,
  type ParentGains,
} from "./child.ts";
import { countResponse } from "./counts.ts";
import { Design } from "./design.ts";
import type { Ladder } from "./ladders.ts";
import { LeastSquares } from "./least-squares.ts";
import { Regression } from "./regression.ts";
import {
  hasTies,
  roundedResponse,
  tiedResponse,
  untiedResponse,
  type Reading,
  type Response,
} from "./response.ts";
import { Rows } from "./rows.ts";

/** A tied value with so many times the rows of either neighbour may have a cause of its own. */
const SPIKE = 2;
const FEW_VALUES = 8;
/** A parent that adds less than this to the worth does next to nothing. */
const IDLE_GAIN = 4;
const MOST_CACHED = 2000;

const together = (a: ParentGains, b: ParentGains): ParentGains => ({
  each: a.each.map((gain, at) => gain + b.each[at]),
  isSure: a.isSure && b.isSure,
});

interface Hurdle {
  readonly value: number;
  /** Whether a row has that value, and the other rows' values. */
  readonly chance: Response;
  readonly rest: Response;
}

export class ContinuousModels implements ChildModels {
  /** All that covariances can give. It is the best model too, unless the rows show more. */
  readonly plain: LeastSquares;
  readonly isTied: boolean;
  /** By scale. */
  private readonly responses: readonly Response[];
  private readonly hurdle: Hurdle | undefined;
  private readonly counts: Response | undefined;
  private readonly worths = new BoundedCache<string, number>(MOST_CACHED);
  /** Of its first bend, which shows parents that act on the spread or through a product. */
  private readonly bend: LeastSquares | undefined;

  constructor(
    private readonly summary: Summary,
    private readonly child: number,
    private readonly ladders: readonly (readonly Ladder[])[],
  ) {
    const coding = summary.variables[child];
    const { features, knots, scale } = coding;
    const values = summary.dataset!.numbers![child]!;
    const reading = this.reading("all", (row) => !Number.isNaN(values[row]));
    const margin = marginOf(values, reading.weights());
    this.isTied = hasTies(margin);
    const normal = [features[NORMAL]];
    if (this.isTied) {
      this.counts = countResponse(reading, margin);
      const tied = tiedResponse(reading, margin);
      // With few values, the bends of either scale can put each threshold anywhere.
      const even = roundedResponse(tied, margin);
      const rounded = { ...even, cost: even.cost + farthestCost(margin, scale!) };
      this.responses = [margin.values.length > FEW_VALUES ? rounded : tied, tied];
      this.hurdle = this.hurdleAt(margin);
      this.plain = new LeastSquares(summary, child, ladders, [normal, normal]);
    } else {
      const recorded = untiedResponse(reading, margin, coding, RECORDED);
      this.responses = knots
        ? [
            { ...recorded, cost: farthestCost(margin, scale!) },
            untiedResponse(reading, margin, coding, NORMAL),
          ]
        : [recorded, recorded];
      const offsets = this.responses.map(({ stretch, cost }) => (knots ? stretch - cost : 0));
      const targets = [knots ? [features[RECORDED]] : normal, normal];
      this.plain = new LeastSquares(summary, child, ladders, targets, offsets);
    }
    const bend = features.slice(2, 3);
    if (bend.length > 0) this.bend = new LeastSquares(summary, child, ladders, [bend, bend]);
  }

  /** Without ties, `lead` is how much better it is than the best of `plain`. */
  fit(parents: readonly number[]): FamilyFit & { readonly work: number; readonly lead?: number } {
    const { responses, hurdle, counts, plain } = this;
    const rows = new Rows(this.summary);
    const leader = plain.best(parents);
    const scales =
      responses[RECORDED] === responses[NORMAL] ? [leader.scale] : [leader.scale, 1 - leader.scale];
    const regressions = scales.map((scale) =>
      this.regression(rows, responses[scale], parents, plain.terms[scale]),
    );
    const plainWorth = worthOf(this.fitOf(regressions[0]));
    if (counts) regressions.push(this.regression(rows, counts, parents, leader));
    const fits = this.raced(regressions, parents);
    if (hurdle) {
      const [chance, rest] = [hurdle.chance, hurdle.rest].map((response) =>
        this.regression(rows, response, parents, leader).refine(),
      );
      const amounts = this.fitOf(rest);
      fits.push({
        logLikelihood: amounts.logLikelihood + chance.best.logLikelihood,
        penalty: amounts.penalty + chance.best.penalty,
        gains: together(rest.parentGains, chance.parentGains),
        model: () => ({
          ...(amounts.model() as AdditiveModel),
          mass: { value: hurdle.value, ...chance.latent(-chance.best.heights[1]) },
        }),
      });
    }
    const best = this.lessLuck(bestOf(fits), parents, this.isTied ? -Infinity : plainWorth);
    this.worths.set(parents.join(), worthOf(best));
    return { ...best, work: rows.work, lead: this.isTied ? undefined : worthOf(best) - plainWorth };
  }

  /** Refines the best start first, and each other for as long as it may hope to win. */
  private raced(regressions: readonly Regression[], parents: readonly number[]): FamilyFit[] {
    // Groups on unlike scales are far behind until they have their spreads.
    const firstRound = +parents.some((parent) => !this.summary.variables[parent].scale);
    const worth = (regression: Regression): number => worthOf(this.fitOf(regression));
    let leader: Regression | undefined;
    for (const own of regressions.toSorted((a, b) => worth(b) - worth(a))) {
      const ahead = leader ? worth(leader) - worth(own) : 0;
      // With ties a start says little, so only the recorded scale, the least flexible, may be given up.
      const rival =
        this.isTied && own.response.name === this.responses[NORMAL].name ? undefined : leader;
      own.refine(rival && { worth: own.best.worth + ahead, lead: rival.lead, firstRound });
      if (!leader || worth(own) > worth(leader)) leader = own;
    }
    return [{ ...this.fitOf(leader!), gains: leader!.parentGains }];
  }

  /**
   * Terms are chosen step by step, so a parent that does nothing may yet lead to a luckier choice of
   * the others' terms. That luck is charged, down to the `least` worth, or it would earn an arc.
   */
  private lessLuck(fit: FamilyFit, parents: readonly number[], least: number): FamilyFit {
    const gain = Math.min(...(fit.gains?.each ?? []));
    if (!(gain < IDLE_GAIN && worthOf(fit) > least)) return fit;
    const others = parents.toSpliced(fit.gains!.each.indexOf(gain), 1);
    const without = this.worths.get(others.join()) ?? worthOf(this.fit(others));
    const luck = worthOf(fit) - Math.max(least, without + gain + IDLE_GAIN / 2);
    return luck > 0 ? { ...fit, penalty: fit.penalty + Math.min(luck, fit.penalty) } : fit;
  }

  guesses(parents: readonly number[], candidates: readonly number[]): number[] {
    const bent = this.bend?.gains(parents, candidates);
    return this.plain
      .gains(parents, candidates)
      .map((gain, at) => Math.max(gain, bent?.[at] ?? gain));
  }

  worthByCovariances(parents: readonly number[]): number {
    return this.plain.worthOf(this.plain.best(parents));
  }

  private reading(name: string, isWanted: (row: number) => boolean): Reading {
    const { summary, child } = this;
    const values = summary.dataset!.numbers![child]!;
    const own = `${child} ${name}`;
    const { scale } = summary.variables[child];
    return {
      ...weighing(summary, child, own, isWanted),
      name: own,
      values: () => values,
      scale: scale!,
    };
  }

  private hurdleAt(margin: Margin): Hurdle | undefined {
    const counts = margin.values.map((_, at) => countAt(margin, at));
    const most = counts.reduce((a, b) => Math.max(a, b));
    const at = counts.indexOf(most);
    if (counts.length < 4 || most < SPIKE * Math.max(counts[at - 1] ?? 0, counts[at + 1] ?? 0))
      return;
    const [value, values] = [margin.values[at], this.summary.dataset!.numbers![this.child]!];
    const others = this.reading(
      "rest",
      (row) => !Number.isNaN(values[row]) && values[row] !== value,
    );
    const own = marginOf(values, others.weights());
    const reading = { ...this.responses[0], name: `${this.child} chance` };
    const isAt = (): Float64Array => values.map((each) => +(each === value));
    const below = Float64Array.of(0, totalOf(own), totalOf(margin));
    return {
      value,
      chance: tiedResponse(
        { ...reading, values: isAt },
        { values: Float64Array.of(0, 1), below },
        true,
      ),
      rest: hasTies(own)
        ? tiedResponse(others, own)
        : untiedResponse(others, own, basisOf(own, others.scale), NORMAL),
    };
  }

  /** With ties, least squares takes a floor or a ceiling for a curve, so each parent starts straight. */
  private regression(
    rows: Rows,
    response: Response,
    parents: readonly number[],
    { scale, taken }: AdditiveTerms,
  ): Regression {
    const ladders = this.ladders[scale];
    const design = new Design(rows, parents, ladders);
    if (this.isTied)
      return new Regression(rows, response, design, design.additive(), parents.length);
    const counted = sum(parents.map((parent, at) => termsOf(ladders[parent], taken[at])));
    return new Regression(rows, response, design, design.additive(taken), counted);
  }

  private countFitOf(regression: Regression, origin: number, step: number): FamilyFit {
    const { logLikelihood, penalty } = regression.best;
    const model = (): CountModel => {
      const { sd, ...sum } = regression.latent();
      return { kind: "count", ...sum, dispersion: sd, origin, step };
    };
    // The other models give rare counts a density, so here those are spread over their steps too.
    const spread = sum(this.responses[NORMAL].counts) * Math.log(step);
    return { logLikelihood, penalty: penalty + spread, model };
  }

  private fitOf(regression: Regression): FamilyFit {
    const { best, response } = regression;
    const { scale, counts, places, kind, lattice } = response;
    if (lattice) return this.countFitOf(regression, lattice.origin, lattice.step);
    const model = (): AdditiveModel => {
      const noise = best.shape && { noise: [...best.shape.coefficients] };
      return kind === "recorded" && best.terms.every(({ block }) => block !== "scale")
        ? { kind: "additive", ...regression.latent(scale.mean, scale.sd), ...noise }
        : {
            kind: "additive",
            ...regression.latent(),
            ...noise,
            scale: scaleThrough(places, best.heights),
          };
    };
    const logLikelihood = best.logLikelihood - sum(counts) * Math.log(scale.sd);
    return { logLikelihood, penalty: best.penalty, model };
  }
}

/** The recorded scale pays what it could gain by fitting its farthest row, so that one wild row cannot earn an arc. */
function farthestCost(margin: Margin, scale: Scale): number {
  const { values, below } = margin;
  const cases = totalOf(margin);
  const at = (share: number): number =>
    standardised(scale, values[placeAmong(below.subarray(1), share * cases)]);
  const distance = Math.max(-at(0), at(1));
  // Noise with heavy tails loses only the logarithm of that row's distance from the bulk.
  return Math.min(leverageCost(distance, cases), 4 * Math.log1p(distance / (at(0.75) - at(0.25))));
}
