import { describe, expect, it } from "vitest";
import { tableTest } from "../../src/claims/diagnose/table-test.ts";
import { sampleOf } from "../../src/claims/sample.ts";
import { strataOf } from "../../src/claims/strata.ts";
import {
  datasetFromRows,
  diagnose,
  explainedShares,
  fitOwnGraph,
  range,
  selectRows,
} from "../../src/index.ts";
import { graphOf, simulate } from "./tables.ts";

const chain = (rows, extra = () => 0, seed = 1) =>
  simulate(
    rows,
    (normal) => {
      const A = normal();
      const B = A + normal();
      return { A, B, C: B + extra(A, B, normal) + normal() };
    },
    seed,
  );

const CHAIN = graphOf("A>B B>C");

describe("the independences of a graph", () => {
  it.each([
    ["a straight line", (a) => 0.5 * a],
    ["a V", (a) => Math.abs(a)],
    ["a spread", (a, _, normal) => Math.exp(a) * normal()],
    ["a product", (a, b) => 0.5 * a * b],
  ])("are denied where an arc is missing, and acts as %s", (_, extra) => {
    const { violations, tested } = diagnose(chain(500, extra), CHAIN);
    expect(tested).toBe(1);
    expect(violations).toMatchObject([{ a: "A", b: "C", given: ["B"] }]);
    expect(violations[0].size).toBeGreaterThan(0.03);
  });

  it("are seldom denied of a true graph with curves and a changing spread", () => {
    const curved = (_, b, normal) => Math.sin(2 * b) + b * b + Math.abs(b) * normal();
    const accused = range(30).filter(
      (seed) => diagnose(chain(200, curved, seed), CHAIN).violations.length > 0,
    );
    expect(accused.length).toBeLessThanOrEqual(3);
  });

  it("do not include those that a latent variable breaks", () => {
    const dataset = chain(300, (a) => a);
    expect(diagnose(dataset, graphOf("A>B B>C U>A U>C"))).toMatchObject({
      tested: 0,
      violations: [],
    });
    expect(diagnose(dataset, graphOf("A>B B>U U>C")).violations).toMatchObject([{ given: ["B"] }]);
  });

  it("leave out the rows in which the child was set", () => {
    const isSet = (row) => row % 2 === 0;
    const dataset = simulate(400, (normal, _, row) => {
      const [A, B] = [normal(), normal()];
      return { A, B, C: (isSet(row) ? A : B) + normal() };
    });
    const graph = graphOf("A B>C");
    const interventions = [null, null, Uint8Array.from(range(400), (row) => +isSet(row))];
    expect(diagnose(dataset, graph).violations).toHaveLength(1);
    expect(diagnose({ ...dataset, interventions }, graph).violations).toEqual([]);
  });

  it("keep their level in tables with three rows for each ten cells", () => {
    const ps = range(200).map((seed) => {
      const state = (count, random) => `s${Math.floor(count * random() ** 1.5)}`;
      const { columns, weights } = sampleOf(
        simulate(
          200,
          (_, random) => ({ A: state(4, random), B: state(4, random), Z: state(40, random) }),
          seed,
        ),
      );
      return tableTest(columns[0], columns[1], strataOf([columns[2]], range(200)), weights);
    });
    expect(ps.filter((p) => p < 0.05).length).toBeLessThanOrEqual(14);
    expect(ps.filter((p) => p < 0.5).length).toBeGreaterThan(70);
  });

  it("take G² in a full table, as for Berkeley's admissions", () => {
    const rows = [
      ["m", "yes"],
      ["m", "no"],
      ["f", "yes"],
      ["f", "no"],
    ];
    const table = {
      ...datasetFromRows(["sex", "admit"], rows),
      weights: Float64Array.of(1198, 1493, 557, 1278),
    };
    // G² is 93.45, and φ² is 92.2 / 4526.
    const [{ p, size }] = diagnose(table, graphOf("sex admit")).violations;
    expect(Math.log10(p)).toBeCloseTo(Math.log10(4.17e-22), 1);
    expect(size).toBeCloseTo(0.0202, 3);
  });
});

describe("the check of models", () => {
  const dataset = chain(600);
  const { network } = fitOwnGraph(dataset, CHAIN);

  it("passes a network on fresh rows of its own kind", () => {
    expect(diagnose(chain(300, undefined, 2), network)).toMatchObject({
      misfits: [],
      warnings: [],
    });
  });

  it("names the family that a saved network misses, and along what", () => {
    const { misfits } = diagnose(
      chain(600, (_, b) => 0.4 * (b * b - 2), 2),
      network,
    );
    expect(misfits).toMatchObject([{ variable: "C", aspect: "mean", along: ["B"] }]);
    const observed = misfits[0].bins.map((bin) => bin.observed);
    expect(Math.min(observed[0], observed[9])).toBeGreaterThan(observed[5] + 1);
  });

  it("tells a wrong mean from a wrong spread", () => {
    const [shifted, spread] = [(_, b) => 5 * (b > 0), (_, b, normal) => 1.5 * b * normal()].map(
      (extra) => diagnose(chain(600, extra, 2), network).misfits[0].aspect,
    );
    expect([shifted, spread]).toEqual(["mean", "spread"]);
  });

  it("matches a saved table's states by name", () => {
    const draw = (chance) => (_, random) => {
      const A = random() < 0.5 ? "x" : "y";
      return { A, B: random() < (A === "x" ? chance : 0.2) ? "hit" : "miss" };
    };
    const saved = fitOwnGraph(simulate(2000, draw(0.8)), graphOf("A>B")).network;
    const turned = (dataset) => ({
      ...dataset,
      variables: dataset.variables.map((each) => ({ ...each, states: each.states.toReversed() })),
      columns: dataset.columns.map((column) => column.map((code) => 1 - code)),
    });
    expect(diagnose(turned(simulate(400, draw(0.8), 2)), saved).misfits).toEqual([]);
    expect(diagnose(simulate(400, draw(0.5), 2), saved).misfits).toMatchObject([
      { variable: "B", aspect: "probability" },
    ]);
  });

  it("warns of repeated rows and copied columns", () => {
    const twice = selectRows(
      dataset,
      range(900).map((row) => row % 600),
    );
    expect(diagnose(twice, CHAIN).warnings).toEqual([
      expect.stringMatching(/300 of the 900 look like duplicates/),
    ]);
    const copied = {
      ...dataset,
      numbers: dataset.numbers.with(
        2,
        dataset.numbers[1].map((b) => 2 * b),
      ),
    };
    expect(diagnose(copied, CHAIN).warnings).toEqual([expect.stringMatching(/copies .* "B", "C"/)]);
  });

  it("describes only the tests that it ran", () => {
    const { methods, references } = diagnose(dataset, CHAIN);
    expect(methods).toContain("600 rows of 3 variables");
    expect(methods).not.toContain("G²");
    expect(references.map((work) => work.split(",")[0])).toEqual(["Dunn", "Pearl", "Shah"]);
  });
});

describe("what an arc carries", () => {
  it("is about the squared correlation for ratings, and no less for mere codes", () => {
    const rating = (score) => Math.max(1, Math.min(7, Math.round(4 + 1.5 * score)));
    const dataset = simulate(3000, (normal) => {
      const A = rating(normal());
      return { A, B: rating((0.5 * (A - 4)) / 1.5 + 0.87 * normal()), Code: [2, 1, 3][A % 3] };
    });
    const [rated, coded] = explainedShares(dataset, graphOf("A>B A>Code"));
    expect(dataset.variables[1].continuous).toBeFalsy();
    expect(rated.share).toBeCloseTo(0.24, 1);
    expect(coded.share).toBe(1);
  });

  it("is the partial R², which tells a strong arc from a certain one", () => {
    const dataset = simulate(5000, (normal) => {
      const [A, B] = [normal(), normal()];
      return { A, B, C: 2 * A + 0.2 * B + normal() };
    });
    const shares = explainedShares(dataset, graphOf("A>C B>C")).map(({ share }) => share);
    expect(shares[0]).toBeCloseTo(4 / 5, 1);
    expect(Math.abs(shares[1] - 0.04 / 1.04)).toBeLessThan(0.015);
  });
});

describe("fitting a graph of one's own", () => {
  const dataset = chain(100);

  it("keeps its arcs, and takes their directions as settled", () => {
    const { network, warnings } = fitOwnGraph(dataset, graphOf("C>A"));
    expect(network).toMatchObject({
      variables: [{ name: "A" }, { name: "C" }],
      parents: [[1], []],
      unsettled: [],
    });
    expect(warnings).toEqual([expect.stringMatching(/left out: "B"/)]);
  });

  it("directs an undirected edge only when asked to, and leaves it unsettled", () => {
    expect(() => fitOwnGraph(dataset, graphOf("A-B B>C"))).toThrow(/undirected edges: "A -- B"/);
    expect(
      fitOwnGraph(dataset, graphOf("A-B B>C"), { orient: true }).network.unsettled,
    ).toHaveLength(1);
  });

  it.each([
    [graphOf("a>B"), /has "a", and the data have no such column. Did you mean "A"/],
    [graphOf("A>B B>C C>A"), /cycle/],
    [graphOf("A>B", { latent: ["A"] }), /latent variable cannot be fitted/],
  ])("refuses what cannot be fitted", (graph, message) => {
    expect(() => fitOwnGraph(dataset, graph)).toThrow(message);
  });
});
