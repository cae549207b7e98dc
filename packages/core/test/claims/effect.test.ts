import { describe, expect, it } from "vitest";
import {
  datasetFromRows,
  effect,
  range,
  repeatRows,
  selectColumns,
  selectRows,
} from "../../src/index.ts";
import { graphOf, logistic, simulate } from "./tables.ts";

const XY = { cause: "X", outcome: "Y" };
const UNIT = { ...XY, from: 0, to: 1 };

/** The effect of one unit of X is 1, and 2 without adjustment. */
const confounded = (normal) => {
  const W = normal();
  const X = W + normal();
  return { X, Y: X + 2 * W + normal(), W };
};

/** The effect is 1 in group a and 3 in group b, which is a quarter of the rows. */
const treated = (normal, random) => {
  const [W, G] = [normal(), random() < 0.25 ? "b" : "a"];
  const x = +(random() < logistic(W));
  return { X: x ? "yes" : "no", Y: x * (G === "b" ? 3 : 1) + 2 * W + normal(), W, G };
};

function expectToHold({ low, high }, truth, widest) {
  expect(low).toBeLessThan(truth);
  expect(high).toBeGreaterThan(truth);
  expect(high - low).toBeLessThan(widest);
}

describe("an effect", () => {
  const dataset = simulate(500, confounded);

  it("is adjusted as the graph says, with the reason", () => {
    const result = effect(dataset, { ...UNIT, graph: graphOf("W>X W>Y X>Y") });
    expectToHold(result, 1, 0.3);
    expect(result.reasons).toEqual([
      { variable: "W", reason: "blocks the back-door path X <- W -> Y" },
    ]);
    expectToHold(effect(dataset, { ...UNIT, adjust: [] }), 2, 0.5);
  });

  it("comes from the rows where the graph lacks the arc", () => {
    const result = effect(dataset, { ...UNIT, graph: graphOf("W>X W>Y") });
    expectToHold(result, 1, 0.3);
    expect(result.warnings).toEqual([expect.stringContaining("no directed path")]);
  });

  it("gets no number across a latent common cause, with or without a column", () => {
    const requests = [graphOf("W>X W>Y X>Y", { latent: ["W"] }), graphOf("U>X U>Y X>Y W")];
    const [marked, absent] = requests.map((graph) => effect(dataset, { ...XY, graph }));
    expect(marked).toMatchObject({ identified: false, openPath: "X <- W -> Y" });
    expect(absent).toMatchObject({ identified: false, openPath: "X <- U -> Y" });
    expect(marked).not.toHaveProperty("estimate");
  });

  it("is given under each direction of an undirected edge, and then is no one number", () => {
    const result = effect(dataset, { ...UNIT, graph: graphOf("W-X W>Y X>Y") });
    expect(result).toMatchObject({
      identified: false,
      explanation: expect.stringContaining("disagree"),
    });
    expect(
      result.answers.map(({ adjusted, estimate }) => [adjusted, Math.round(estimate)]),
    ).toEqual([
      [["W"], 1],
      [[], 2],
    ]);
  });

  it("is not claimed from a learned graph until tiers settle it", () => {
    const unaided = effect(dataset, UNIT);
    expect(unaided.identified).toBe(false);
    expect(unaided.answers.some(({ reversed }) => reversed)).toBe(true);
    const tiered = effect(dataset, { ...UNIT, learning: { tiers: [["W"], ["X"], ["Y"]] } });
    expect(tiered.adjusted).toEqual(["W"]);
    expectToHold(tiered, 1, 0.3);
  });

  it("is the same for any order of rows and columns, and in any unit", () => {
    const request = { ...UNIT, adjust: ["W"] };
    const result = effect(dataset, request);
    expect(
      effect(selectColumns(selectRows(dataset, range(500).reverse()), [2, 0, 1]), request),
    ).toEqual(result);
    const numbers = dataset.numbers.with(
      1,
      dataset.numbers[1].map((y) => 1e6 * y + 5e7),
    );
    expect(effect({ ...dataset, numbers }, request).high / 1e6).toBeCloseTo(result.high, 3);
  });

  it("follows a curve, under curved confounding", () => {
    const curved = simulate(800, (normal) => {
      const W = normal();
      const X = Math.abs(W) + normal();
      return { X, Y: (X - 1) ** 2 + 2 * W * W + normal(), W };
    });
    const { curve } = effect(curved, { ...XY, adjust: ["W"] });
    expect(curve).toHaveLength(21);
    for (const { at, estimate, low, high } of curve) {
      expect(Math.abs(estimate - ((at - 1) ** 2 + 2))).toBeLessThan(high - low);
      // A quarter of the curve's rise.
      expect(high - low).toBeLessThan(1.5);
    }
  });

  it("holds the truth in about 95% of samples", () => {
    const errors = range(60).map((seed) => {
      const { estimate, low, high } = effect(simulate(150, treated, seed), {
        ...XY,
        adjust: ["W"],
      });
      return ((estimate - 1.5) / (high - low)) * 3.92;
    });
    expect(errors.filter((error) => Math.abs(error) < 1.96).length).toBeGreaterThan(52);
    expect(Math.hypot(...errors) / Math.sqrt(60)).toBeGreaterThan(0.7);
  });

  it("is given by groups, with their difference", () => {
    const result = effect(simulate(800, treated), { ...XY, adjust: ["W"], by: "G" });
    expect(result).toMatchObject({ from: "no", to: "yes", adjusted: ["W", "G"] });
    expectToHold(result, 1.5, 0.5);
    expectToHold(result.groups[0], 1, 0.6);
    expectToHold(result.groups[1].difference, 2, 1);
  });

  it("gives a table's standardised risks, as Charig's kidney stones have them", () => {
    const cells = [
      ["open", "small", 81, 6],
      ["open", "large", 192, 71],
      ["pcnl", "small", 234, 36],
      ["pcnl", "large", 55, 25],
    ];
    const rows = cells.flatMap(([x, size]) => [
      [x, size, "yes"],
      [x, size, "no"],
    ]);
    const weights = Float64Array.from(cells.flatMap((cell) => cell.slice(2)));
    const table = { ...datasetFromRows(["X", "size", "Y"], rows), weights };
    const result = effect(table, { ...XY, adjust: ["size"] });
    expect(result).toMatchObject({ event: "yes", rows: 700 });
    // 0.51 × 81/87 + 0.49 × 192/263, and 0.51 × 234/270 + 0.49 × 55/80.
    const { from, to, ratio } = result.risks[1];
    expect([from.estimate, to.estimate, ratio.estimate]).toEqual(
      [0.8325, 0.7789, 0.9355].map((each) => expect.closeTo(each, 2)),
    );
    // The standard error by the binomial variances of the four cells is 0.034.
    expect((result.high - result.low) / 3.92).toBeCloseTo(0.034, 2);
    expect(effect(repeatRows(table, weights), { ...XY, adjust: ["size"] }).high).toBeCloseTo(
      result.high,
      2,
    );
  });

  it("stands for the population under survey weights", () => {
    const sample = simulate(800, treated);
    const weights = Float64Array.from(sample.columns[3], (group) => (group === 1 ? 4.5 : 1.5));
    expectToHold(effect({ ...sample, weights }, { ...XY, adjust: ["W", "G"] }), 2, 0.7);
  });

  it("imputes a confounder whose absence depends on the outcome", () => {
    const gappy = simulate(400, (normal, random) => {
      const W = normal();
      const X = W + normal();
      const Y = X + W + 2 * normal();
      return { X, Y, W: Y > 1 && random() < 0.7 ? null : W };
    });
    const request = { ...XY, from: -1, to: 1, adjust: ["W"] };
    const result = effect(gappy, request);
    expect(result).toMatchObject({ rows: 400, imputations: 20 });
    expectToHold(result, 2, 1.4);
  });

  it("does not count a subject's rows as independent", () => {
    const once = simulate(60, confounded);
    const rows = range(600).map((row) => row % 60);
    const subject = { name: "id", values: Float64Array.from(rows), labels: range(60).map(String) };
    const [plain, clustered] = [{}, { subject }].map((keys) =>
      effect({ ...selectRows(once, rows), ...keys }, { ...UNIT, adjust: ["W"] }),
    );
    expect(clustered.high - clustered.low).toBeGreaterThan(2 * (plain.high - plain.low));
  });

  it("takes lags in a listed set, and warns if that lacks the outcome's past", () => {
    let last = { X: 0, Y: 0 };
    const steps = simulate(1000, (normal) => {
      last = { X: 0.8 * last.X + normal(), Y: 0.7 * last.Y + 0.5 * last.X + normal() };
      return last;
    });
    const series = { ...steps, time: { name: "t", values: Float64Array.from(range(1000)) } };
    const [adjusted, bare] = [["Y[t-1]"], []].map((adjust) =>
      effect(series, { ...UNIT, cause: "X[t-1]", adjust }),
    );
    expect(adjusted.estimate).toBeCloseTo(0.5, 1);
    expect(adjusted.warnings).toEqual([]);
    expect(bare.warnings.join()).toContain('Add "Y[t-1]" to --adjust');
  });

  it("warns of poor overlap, and of values outside the data", () => {
    const tied = simulate(300, (normal) => {
      const W = normal();
      return { X: W + 0.1 * normal() > 0 ? "b" : "a", Y: W + normal(), W };
    });
    expect(effect(tied, { ...XY, adjust: ["W"] }).warnings[0]).toMatch(/^Poor overlap/);
    expect(effect(dataset, { ...UNIT, to: 50, adjust: ["W"] }).warnings).toEqual([
      expect.stringContaining("outside the data"),
    ]);
  });

  it.each([
    [{ cause: "x" }, /Unknown variable "x" in --cause. Did you mean "X"/],
    [{ outcome: "X" }, /"X" is the cause/],
    [{ adjust: ["Y"] }, /"Y" is the outcome/],
    [{ from: 1, adjust: [] }, /both --from and --to/],
    [{ by: "W" }, /--by needs groups/],
    [{ graph: graphOf("w>X X>Y") }, /The graph has "w", and the data have "W"/],
    [{ graph: graphOf("W>X") }, /"Y" is not in the graph/],
    [{ graph: graphOf("X>Y"), adjust: [] }, /Choose one/],
    [{ adjsut: [] }, /Did you mean "adjust"/],
  ])("refuses %j", (request, message) => {
    expect(() => effect(dataset, { ...XY, ...request })).toThrow(message);
  });
});
