import { describe, expect, it } from "vitest";
import {
  createRandom,
  datasetFromRows,
  randomNormal,
  learn,
  LEARNERS,
  range,
  selectColumns,
  selectRows,
  shuffled,
  sum,
} from "../../src/index.ts";
import { arcsOf, edgesOf } from "../helpers.ts";
import { records, tableOf, workshop, WORKSHOP_EDGES } from "./tables.ts";

const cases = workshop(600);
const dataset = tableOf(cases);
const strongPairs = ({ strengths }) =>
  strengths
    .filter(({ strength }) => strength > 0.5)
    .map(({ from, to }) => [from, to].sort().join("-"))
    .sort();

describe("the default learner, on measurements and labels", () => {
  it("finds skewed and curved effects, and a label's continuous parents", () => {
    const result = learn(dataset);
    expect(edgesOf(result)).toEqual(WORKSHOP_EDGES);
    expect(arcsOf(result)).toEqual(
      expect.arrayContaining(["heat>grade", "speed>grade", "speed>noise"]),
    );
    expect(result.score.name).toBe("mixed");
  });

  it.each([
    ["normal values", (normal) => normal()],
    ["heavy tails", (normal) => normal() / normal()],
    ["80% zeros", (normal, uniform) => (uniform() < 0.8 ? 0 : Math.exp(normal()))],
    ["a row of 9999s", (normal, _, row) => (row === 7 ? 9999 : normal())],
    ["both", (normal, uniform, row) => (row === 7 ? 9999 : uniform() < 0.8 ? 0 : normal())],
  ])("finds next to no arcs among independent columns with %s", (_, draw) => {
    const noise = (...sources) =>
      Object.fromEntries(range(20).map((at) => [`V${at}`, draw(...sources)]));
    const results = range(4).map((seed) => learn(tableOf(records(200, noise, seed))));
    expect(sum(results.map(({ arcs }) => arcs.length))).toBeLessThanOrEqual(4);
    expect(results.map(({ rows }) => rows)).toEqual([200, 200, 200, 200]);
  });

  it("leaves a constant alone, and joins a copy in other units to its original", () => {
    const result = learn(
      tableOf(cases.map((each) => ({ ...each, flat: 3.5, copy: 32 - 1.8 * each.apart }))),
    );
    expect(edgesOf(result)).toEqual(["apart-copy", ...WORKSHOP_EDGES]);
    expect(result.warnings.join()).toMatch(/copies of each other.*"apart", "copy"/);
  });

  it("joins an exact sum to its parts, and to nothing else", () => {
    const result = learn(
      tableOf(
        records(300, (normal) => {
          const [a, b] = [normal(), normal()];
          return { a, b, total: a + b, c: normal(), d: normal() };
        }),
      ),
    );
    expect(arcsOf(result)).toEqual(["a>total", "b>total"]);
    expect(Number.isFinite(result.score.value)).toBe(true);
  });

  it("finds a strong pair and little else among more columns than cases", () => {
    const result = learn(
      tableOf(
        records(20, (normal) => {
          const noise = Object.fromEntries(range(40).map((at) => [`V${at}`, normal()]));
          return { ...noise, near: noise.V0 + 0.1 * normal() };
        }),
      ),
    );
    expect(edgesOf(result)).toContain("V0-near");
    expect(result.arcs.length).toBeLessThan(5);
  });

  it("finds a categorical child's neighbours among many rows, in any order", () => {
    const many = tableOf(
      records(25_000, (normal) => {
        const [a, b, c, d] = [normal(), normal(), normal(), normal()];
        const level = Math.min(3, Math.max(-3, Math.round(1.5 * a + 0.7 * normal())));
        return { a, b, c, d, level: `L${level}` };
      }),
    );
    const [result, reversed] = [many, selectRows(many, range(many.rows).reverse())].map((each) =>
      learn(each, { iterations: 5 }),
    );
    expect(edgesOf(result)).toEqual(["a-level"]);
    expect(reversed.score).toEqual(result.score);
  });

  it("seldom makes a collider in a chain of ratings", () => {
    const names = range(8).map((item) => `q${item}`);
    const colliders = range(8).map((seed) => {
      const random = createRandom("ratings", seed);
      const answers = range(400).map(() => {
        let last = 4;
        const next = () => 4 + 0.45 * (last - 4) + 1.4 * randomNormal(random);
        return names.map(() => (last = Math.max(1, Math.min(7, Math.round(next())))));
      });
      const { arcs } = learn(datasetFromRows(names, answers));
      expect(arcs.length).toBeGreaterThanOrEqual(7);
      return arcs.length - new Set(arcs.map(([, to]) => to)).size;
    });
    // Of 48 places. By chance, a sample may hardly show the dependence that rules one out.
    expect(sum(colliders)).toBeLessThanOrEqual(6);
  });

  it("warns of a path back to an earlier tier, through a variable in none", () => {
    const random = createRandom("tiers");
    const rows = range(300).map(() => {
      const late = randomNormal(random);
      const free = late + randomNormal(random);
      return [late, free, free + randomNormal(random)];
    });
    const dataset = datasetFromRows(["late", "free", "early"], rows);
    const tiers = [["early"], ["late"]];
    const { warnings } = learn(dataset, { tiers, required: [["late", "free"]] });
    expect(warnings.join()).toMatch(/from "late" back to "early".*give "free" a tier/);
    expect(learn(dataset, { tiers, required: [["free", "late"]] }).warnings).toBeUndefined();
  });

  it("finds the direction that only an intervention shows", () => {
    const wasSet = Uint8Array.from(range(400), (row) => row % 2);
    const pair = tableOf(
      records(400, (normal, _, row) => {
        const cause = normal();
        return { cause, effect: wasSet[row] ? normal() : 0.8 * cause + 0.6 * normal() };
      }),
    );
    expect(arcsOf(learn({ ...pair, interventions: [null, wasSet] }))).toEqual(["cause>effect"]);
  });

  it("gives its arcs strengths, by the posterior and by the bootstrap", () => {
    expect(strongPairs(learn(dataset, {}, { posterior: true }).posterior)).toEqual(WORKSHOP_EDGES);
    const { bootstrap } = learn(dataset, {}, { bootstrap: 7 });
    expect(strongPairs(bootstrap)).toEqual(WORKSHOP_EDGES);
    expect(bootstrap.score).toBe("mixed-bic");
  });
});

describe.each(LEARNERS.map(({ name }) => name))("%s, on measurements and labels", (algorithm) => {
  const request = { algorithm, ...(algorithm === "k2" && { order: Object.keys(cases[0]) }) };

  it("finds the arcs that are not V-shaped", () => {
    const straight = WORKSHOP_EDGES.filter((edge) => edge !== "noise-speed");
    const edges = edgesOf(learn(dataset, request));
    expect(edges).toEqual(expect.arrayContaining(straight));
    expect(edges.length).toBeLessThan(10);
  });

  it("gives one graph for any units, origins and order of rows and columns", () => {
    const random = createRandom("other");
    const converted = tableOf(
      cases.map((each) => ({
        ...each,
        heat: 273 + each.heat / 1e3,
        cost: 1e12 * each.cost,
        wear: -each.wear,
      })),
    );
    const other = selectRows(
      selectColumns(converted, shuffled(range(8), random)),
      shuffled(range(600), random),
    );
    expect(arcsOf(learn(other, request))).toEqual(arcsOf(learn(dataset, request)));
  });

  it("takes counts for repeated cases, and gives no say to a case without weight", () => {
    const weights = Float64Array.from(range(600), (row) => row % 3);
    const repeated = selectRows(
      dataset,
      range(600).flatMap((row) => range(row % 3).fill(row)),
    );
    const [weighted, plain] = [{ ...dataset, weights }, repeated].map((each) =>
      learn(each, request),
    );
    expect([weighted.arcs, weighted.score]).toEqual([plain.arcs, plain.score]);
  });

  it("honours prior knowledge", () => {
    const knowledge = {
      required: [["heat", "apart"]],
      forbidden: [
        ["heat", "wear"],
        ["wear", "heat"],
      ],
    };
    const result = learn(dataset, { ...request, ...knowledge });
    expect(arcsOf(result)).toContain("heat>apart");
    expect(edgesOf(result)).not.toContain("heat-wear");
  });
});

describe("a request that does not suit the columns", () => {
  it("is refused under bge where the units are too small to square", () => {
    const tiny = tableOf(cases.map(({ heat, wear }) => ({ heat: heat * 1e-200, wear })));
    expect(() => learn(tiny, { score: "bge" })).toThrow(/Rescale it/);
  });

  it.each([
    [{ score: "bdeu" }, /takes only categorical.*"heat"/],
    [{ score: "bge" }, /takes only continuous.*"shift"/],
    [{ noise: 0.1 }, /noise takes only categorical/],
    [
      { score: "bic-cg", required: [["heat", "grade"]] },
      /no continuous variable is a parent of a categorical/,
    ],
  ])("is refused: %j", (request, message) => {
    expect(() => learn(dataset, request)).toThrow(message);
  });
});
