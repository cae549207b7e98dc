// Counts the arcs between six unrelated variables, all of which are false, with and without the flag.
// pnpm tsx bench/series/unrelated.ts [SAMPLES] [PART OF A KIND'S NAME]
import { range, sum, type Graph } from "@bnlab/core";
import { bnlab } from "../measure.ts";
import { KINDS, tableOf } from "./kinds.ts";

const [samples = "5", only] = process.argv.slice(2);

const falseArcs = (graph: Graph): number =>
  bnlab.linksOf(graph).filter(({ from, to }) => from !== to).length;

console.log("| Data | Without the flag | Warned | With it |\n|---|--:|--:|--:|");
for (const name of Object.keys(KINDS).filter((kind) => kind.includes(only ?? ""))) {
  const figures = range(Number(samples)).map((sample) => {
    const dataset = tableOf(name, sample);
    const plain = { ...dataset, time: undefined, subject: undefined };
    const isWarned = bnlab.findDependence(plain) !== undefined;
    return [
      falseArcs(bnlab.learn(plain, { effort: "quick" })),
      Number(isWarned),
      falseArcs(bnlab.learn(dataset)),
    ];
  });
  const [without, warned, flagged] = range(3).map(
    (at) => sum(figures.map((own) => own[at])) / figures.length,
  );
  console.log(
    `| ${name} | ${without.toFixed(1)} | ${Math.round(100 * warned)}% | ${flagged.toFixed(1)} |`,
  );
}
