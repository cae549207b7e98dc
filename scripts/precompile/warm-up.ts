// V8 compiles a function when it is first called, so each learner runs once before its code is saved.
import { writeFileSync } from "node:fs";
import { cacheOf, loadScript } from "./load.ts";

export function saveCompiledCode(file: string): void {
  const { exports, script } = loadScript(file);
  const { createRandom, LEARNERS, randomBelow, range } = exports.main;
  const random = createRandom("warm-up");
  const rows = 200;
  // Noisy copies of one variable, so that there are arcs to find and tests of several orders to run.
  const source = range(rows).map(() => randomBelow(3, random));
  const variables = range(6).map((at) => ({ name: `v${at}`, states: ["a", "b", "c"] }));
  const columns = variables.map(() =>
    Uint8Array.from(source, (state) => (random() < 0.8 ? state : randomBelow(3, random))),
  );
  for (const { name: algorithm } of LEARNERS) {
    exports.node.learnWithThreads({ variables, columns, rows }, { algorithm }, {});
  }
  writeFileSync(cacheOf(file), script.createCachedData());
}
