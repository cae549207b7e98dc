// From terms and their coefficients to the effects that a network holds.
import { NORMAL, RECORDED } from "../moments/scale.ts";
import type { Effect, Sum } from "../network/additive-model.ts";
import type { Curve } from "../network/curve.ts";
import { groupBy, sum } from "../support/lists.ts";
import { continued, levelled } from "./beyond.ts";
import { keyOf, type Design, type Factors, type Input } from "./design.ts";

export interface Weighted {
  readonly factors: Factors;
  readonly coefficient: number;
}

/** The sum of the terms' last factors. */
function effectOf({ basis }: Input, terms: readonly Weighted[], levelsOff: boolean): Effect {
  const { places, tables, knots } = basis;
  const rungOf = ({ factors }: Weighted): number => factors.at(-1)![1];
  const y = tables[0].map((_, at) =>
    sum(terms.map((term) => term.coefficient * tables[rungOf(term)][at])),
  );
  if (places.length === 0) return y;
  const last = places.length - 1;
  const isLine = terms.every(
    (term) => rungOf(term) <= (knots > 0 ? RECORDED : NORMAL) && !levelsOff,
  );
  if (isLine) return { x: [places[0], places[last]], y: [y[0], y[last]] };
  return levelsOff ? levelled({ x: places, y }) : continued({ x: places, y });
}

/** `index` is the sum that the design's index stands for. */
export function sumOf(
  { inputs, parents }: Design,
  terms: readonly Weighted[],
  index?: Sum,
  levelsOff = false,
): Sum {
  const alone = (input: number): Weighted[] =>
    terms.filter(({ factors }) => factors.length === 1 && factors[0][0] === input);
  const effects = parents.map((_, input) => effectOf(inputs[input], alone(input), levelsOff));
  // Products that differ only in their last feature become one.
  const alike = groupBy(
    terms.filter(({ factors }) => factors.length > 1),
    ({ factors }) => keyOf([...factors.slice(0, -1), [factors.at(-1)![0], 0]]),
  );
  const products = [...alike.values()].map((group) =>
    parents.map((_, input) => {
      const { factors } = group[0];
      const at = factors.findIndex((factor) => factor[0] === input);
      const own = at === factors.length - 1 ? group : [{ factors: [factors[at]], coefficient: 1 }];
      return at < 0 ? null : effectOf(inputs[input], own, levelsOff);
    }),
  );
  const linked = alone(parents.length);
  const curve = linked.length > 0 && (effectOf(inputs[parents.length], linked, levelsOff) as Curve);
  return {
    intercept: sum(terms.map(({ factors, coefficient }) => (factors.length ? 0 : coefficient))),
    effects,
    ...(products.length > 0 && { products }),
    ...(curve && { link: { of: index!, curve } }),
  };
}
