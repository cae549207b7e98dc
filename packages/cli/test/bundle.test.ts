import { readdirSync, readFileSync } from "node:fs";
import { productPath } from "@bnlab/core/node";
import { expect, it } from "vitest";
import { loadScript } from "../../../scripts/precompile/load.ts";
import { scratchFiles } from "../../../test-support/files.ts";

const file = scratchFiles();

it("runs the bundled core with its compiled code, and without it", () => {
  const name = readdirSync(productPath("dist")).find((each) => each.endsWith(".cjs"));
  const built = loadScript(productPath("dist", name));
  const bare = loadScript(file(name, readFileSync(productPath("dist", name))));
  expect(built.script.cachedDataRejected).toBe(false);
  expect(bare.script.cachedDataRejected).toBeUndefined();

  for (const { main } of [built.exports, bare.exports]) {
    const rows = main.range(60).map((row) => [row % 3, row % 3, row % 2].map(String));
    const { arcs } = main.learn(main.datasetFromRows(["a", "b", "c"], rows));
    expect(arcs.map((arc) => arc.toSorted())).toEqual([["a", "b"]]);
  }
});
