// Learns from the first 80% of each series, and forecasts the rest from 20 evenly spaced steps.
// pnpm tsx bench/series/forecasts.ts FILE...      The peer needs BNLAB_PYTHON with statsmodels.
// In place of a file, name one of the kinds in kinds.ts, such as "linear trends".
// An error is a series' RMSE over that of its last value; a cell has the median over the series.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { groupBy, range, selectRows, sum, type Dataset, type NumberForecast } from "@bnlab/core";
import { quantilesOf, withSteps } from "@bnlab/sampler";
import { asFile, bnlab } from "../measure.ts";
import { kindOf, readSeries } from "./files.ts";
import { KINDS, tableOf } from "./kinds.ts";

const HORIZONS = [1, 5];
const ORIGINS = 20;
const LONGEST = Math.max(...HORIZONS);

/** By origin, step ahead and series. */
type Forecasts = NumberForecast[][][];

function ours(dataset: Dataset, trained: number, origins: readonly number[]): Forecasts {
  const train = selectRows(dataset, range(trained));
  const network = bnlab.fitNetwork(train, bnlab.learn(train));
  return origins.map((origin) =>
    bnlab
      .forecast(network, selectRows(dataset, range(origin)), { steps: LONGEST })
      .steps.map(({ series }) =>
        dataset.variables.map(({ name }) => series[name] as NumberForecast),
      ),
  );
}

async function autoregression(
  dataset: Dataset,
  trained: number,
  origins: readonly number[],
): Promise<Forecasts> {
  const script = fileURLToPath(new URL("forecast_var.py", import.meta.url));
  const args = [script, await asFile(dataset), ...[trained, LONGEST, ...origins].map(String)];
  return JSON.parse(
    execFileSync(process.env.BNLAB_PYTHON || "python3", args, { encoding: "utf8" }),
  );
}

interface Accuracy {
  readonly errors: number[];
  readonly inside: number[];
}

function measure(
  { numbers }: Dataset,
  origins: readonly number[],
  forecasts: Forecasts,
  ahead: number,
  into: Accuracy,
): void {
  numbers!.forEach((values, series) => {
    const actual = origins.map((origin) => values![origin + ahead - 1]);
    const own = forecasts.map((steps) => steps[ahead - 1][series]);
    const squares = (guess: (at: number) => number): number =>
      sum(actual.map((value, at) => (value - guess(at)) ** 2));
    const ofLast = squares((at) => values![origins[at] - 1]);
    if (ofLast > 0) into.errors.push(Math.sqrt(squares((at) => own[at].value) / ofLast));
    into.inside.push(
      ...actual.map((value, at) => Number(own[at].low <= value && value <= own[at].high)),
    );
  });
}

const headings = HORIZONS.flatMap((ahead) => [`bnlab, ${ahead} ahead`, "VAR"]);
console.log(`| Series | ${headings.join(" | ")} |\n|---|${"--:|".repeat(headings.length)}`);
for (const [kind, paths] of groupBy(process.argv.slice(2), kindOf)) {
  const cells = headings.map((): Accuracy => ({ errors: [], inside: [] }));
  for (const path of paths) {
    const dataset = path in KINDS ? withSteps(tableOf(path, 0)) : await readSeries(path);
    const trained = Math.round(0.8 * dataset.rows);
    const room = dataset.rows - LONGEST - trained;
    const origins = range(ORIGINS).map((at) => trained + Math.round((at * room) / (ORIGINS - 1)));
    const both = [ours(dataset, trained, origins), await autoregression(dataset, trained, origins)];
    cells.forEach((cell, at) => measure(dataset, origins, both[at % 2], HORIZONS[at >> 1], cell));
  }
  const texts = cells.map(({ errors, inside }) => {
    const median = quantilesOf(Float64Array.from(errors))(0.5);
    return `${median.toFixed(2)} (${Math.round((100 * sum(inside)) / inside.length)}%)`;
  });
  console.log(`| ${kind} | ${texts.join(" | ")} |`);
}
