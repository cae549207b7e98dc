// The families of random graphs that the calibration of `diagnose` and `effect` is measured on.
import type { Dataset } from "@bnlab/core";
import { concatBytes, datasetBytes, parseDataset } from "@bnlab/formats";
import { loadNetwork, sampleDataset, type Mechanism } from "@bnlab/sampler";

/** Each is the linear normal family with one thing changed. */
export const FAMILIES: Readonly<Record<string, string>> = {
  normal: "continuous=1,effects=linear",
  ...Object.fromEntries(
    Object.entries({
      errors: ["gumbel", "exponential", "uniform", "heavy", "spread"],
      effects: ["additive", "product", "mlp", "gp"],
      values: ["counts", "ratings", "zeros"],
    }).flatMap(([key, values]) => values.map((value) => [value, `continuous=1,${key}=${value}`])),
  ),
  mixed: "continuous=0.5,effects=linear",
  categorical: "continuous=0",
};

/** Erdős–Rényi for even seeds and scale-free for odd ones. The rows are read as a user's file is. */
export async function drawFamily(
  family: string,
  { nodes, rows, seed }: { nodes: number; rows: number; seed: number },
): Promise<{ network: Mechanism; dataset: Dataset }> {
  const graph = seed % 2 === 0 ? "er" : "sf";
  const network = await loadNetwork(
    `random:nodes=${nodes},degree=4,graph=${graph},${FAMILIES[family]},seed=${seed}`,
  );
  const bytes = concatBytes([...datasetBytes(sampleDataset(network, { rows, seed }), ",")]);
  return { network, dataset: (await parseDataset(bytes, "rows.csv")).dataset };
}

export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export const percent = (count: number, total: number): string =>
  `${((100 * count) / total).toFixed(total > 200 ? 1 : 0)}%`;

export const printRow = (cells: readonly (string | number)[]): void =>
  console.log(`| ${cells.join(" | ")} |`);
