import { describe, expect, it } from "vitest";
import { fitGraph, forecast, learn, range } from "../../src/index.ts";
import { dayOf, market, normals, simulate, tableOf } from "./tables.ts";

const line = (intercept, slopes, sd) => ({
  kind: "linear",
  regressions: [{ intercept, slopes, sd }],
});

/** x = 0.5 x[t-1] + noise, and y = 2 x[t-2] + noise. */
const NETWORK = {
  name: "",
  variables: ["x[t-1]", "x[t-2]", "x", "y"].map((name) => ({ name, states: [], continuous: true })),
  parents: [[], [], [0], [1]],
  tables: range(4).map(() => new Float64Array()),
  models: [line(0, [], 1), line(0, [], 1), line(0, [0.5], 1), line(0, [2], 1)],
};
const history = (...xs) =>
  tableOf(
    xs.map((x) => ({ x, y: 0.5 })),
    { continuous: ["x", "y"] },
  );

function expectNormal({ value, low, high }, mean, sd) {
  expect(Math.abs(value - mean)).toBeLessThan(0.02 * sd);
  expect(Math.abs(low - (mean - 1.645 * sd))).toBeLessThan(0.08 * sd);
  expect(Math.abs(high - (mean + 1.645 * sd))).toBeLessThan(0.08 * sd);
}

describe("forecast", () => {
  it("gives a linear network's means and intervals", () => {
    const { steps } = forecast(NETWORK, history(3, 8), { steps: 4 });
    expectNormal(steps[0].series.x, 4, 1);
    expectNormal(steps[1].series.x, 2, Math.sqrt(1.25));
    expectNormal(steps[0].series.y, 6, 1);
    expectNormal(steps[1].series.y, 16, 1);
    expectNormal(steps[3].series.y, 4, Math.sqrt(6));
  });

  it("lets an intervention act only after its lag", () => {
    const { steps } = forecast(NETWORK, history(3, 8), { steps: 3, do: { x: -1 } });
    expect(steps[0].series.x).toEqual({ value: -1, low: -1, high: -1 });
    expectNormal(steps[1].series.y, 16, 1);
    expectNormal(steps[2].series.y, -2, 1);
  });

  it("draws a missing last value from the steps before it", () => {
    expectNormal(
      forecast(NETWORK, history(3, 8, null), { steps: 1 }).steps[0].series.x,
      2,
      Math.sqrt(1.25),
    );
  });

  it("carries a trend and a season on, from any last rows", () => {
    const noise = normals("shop");
    const mean = (step) => 50 + 0.1 * step + [0, 0, 0, 0, 4, 10, -8][step % 7];
    const rows = simulate(400, (_, step) => ({ date: dayOf(step), sales: mean(step) + noise() }));
    const dataset = tableOf(rows, { time: "date" });
    const network = fitGraph(dataset, learn(dataset));
    const { steps } = forecast(network, tableOf(rows.slice(-10), { time: "date" }), { steps: 28 });
    steps.forEach(({ time, series }, ahead) => {
      expect(time).toBe(dayOf(400 + ahead));
      expect(Math.abs(series.sales.value - mean(400 + ahead))).toBeLessThan(1);
    });
  });

  it.each([1, 2, 3, 4])("follows exponential growth beyond the data, and warns: %d", (seed) => {
    const noise = normals(`growth ${seed}`);
    const mean = (step) => 100 * Math.exp(0.01 * step);
    let deviation = 0;
    const rows = range(240).map((t) => {
      deviation = 0.6 * deviation + 0.03 * noise();
      return { t, sales: mean(t) * Math.exp(deviation) };
    });
    const dataset = tableOf(rows, { time: "t" });
    const network = fitGraph(dataset, learn(dataset));
    const { steps, warnings } = forecast(network, dataset, { steps: 20 });
    steps.forEach(({ series }, ahead) =>
      expect(Math.abs(series.sales.value / mean(240 + ahead) - 1)).toBeLessThan(0.2),
    );
    expect(warnings).toEqual([expect.stringContaining('"sales" leave the range')]);
  });

  it("keeps each subject near its own level", () => {
    const noise = normals("levels");
    const rows = range(20).flatMap((id) => range(20).map((t) => ({ id, t, x: id + noise() })));
    const dataset = tableOf(rows, { time: "t", subject: "id" });
    const { steps } = forecast(fitGraph(dataset, learn(dataset)), dataset, { steps: 3 });
    expect(steps).toHaveLength(60);
    for (const { subject, series } of steps)
      expect(Math.abs(series.x.value - subject)).toBeLessThan(1.2);
  });

  it("refuses what it cannot forecast", () => {
    const dataset = tableOf(market(60), { time: "date" });
    const empty = { variables: ["price", "sales", "rain"], arcs: [], undirected: [] };
    const untimed = { ...dataset, time: undefined };
    expect(() => forecast(fitGraph(untimed, empty), dataset, { steps: 1 })).toThrow(
      /no time in it/,
    );
    expect(() => forecast(fitGraph(dataset, empty), untimed, { steps: 1 })).toThrow(
      /with the time "date"/,
    );
    expect(() => forecast(NETWORK, dataset, { steps: 1 })).toThrow(/no values of "x", "y"/);
    expect(() => forecast(NETWORK, history(1, 2), { steps: 0 })).toThrow(/steps must be/);
    expect(() => forecast(NETWORK, history(1, 2), { steps: 1, do: { z: 1 } })).toThrow(
      /Unknown variable "z"/,
    );
  });
});
