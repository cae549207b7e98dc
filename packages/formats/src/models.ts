// Networks and graphs in files. All but the handling of files is in model-text.ts.
import { InputError, type Graph, type Network } from "@bnlab/core";
import { typedFormatOf } from "./cases/typed-formats.ts";
import { usualSeparator } from "./delimited/write.ts";
import { refuseForeignContent, UnknownModelError } from "./foreign.ts";
import { findFormat, FORMATS, type Format } from "./formats.ts";
import type { GraphFile } from "./graph/builder.ts";
import { parseSeriesGraph } from "./graph/summary.ts";
import { peek, textOfChunks } from "./io/chunks.ts";
import { extensionOf } from "./io/extension.ts";
import { displayName, faultInFile, inFile, type Note } from "./io/faults.ts";
import { readChunks } from "./io/read.ts";
import { writeFileWhole } from "./io/write.ts";
import { graphOf, graphText, isNetwork, networkText, parseModel } from "./model-text.ts";
import type { ReadOptions } from "./model-text.ts";

export { readKnowledge, type KnowledgeSources } from "./knowledge/read.ts";
export { UnknownModelError } from "./foreign.ts";
export type { PriorKnowledge } from "./knowledge/tetrad.ts";

/** Reads a network or a graph in any format, gzipped or not; "-" is standard input. */
export async function readModel(
  path: string,
  onNote?: Note,
  options?: ReadOptions,
  parse: typeof parseModel = parseModel,
): Promise<Network | GraphFile> {
  const note: Note = (message) => onNote?.(`${displayName(path)}: ${message}`);
  try {
    const [head, chunks] = await peek(readChunks(path), 1000);
    refuseForeignContent(head);
    const { name } = typedFormatOf(head) ?? {};
    if (name)
      throw new UnknownModelError(
        `This is a file of ${name} data, not a graph or a network. Save a graph as CSV.`,
      );
    return await parse(await textOfChunks(chunks, note), path, note, options);
  } catch (error) {
    if (!(error instanceof UnknownModelError)) throw faultInFile(path, error);
    throw new UnknownModelError(`${displayName(path)}: ${error.message}`);
  }
}

export async function readNetwork(path: string, note?: Note): Promise<Network> {
  const model = await readModel(path, note);
  if (isNetwork(model)) return model;
  throw new InputError(
    `${displayName(path)}: This is a graph without probabilities. Give a network: JSON from "learn --format network", or for a table of categorical variables ${extensions("network")}.`,
  );
}

/** Reads a graph, or the graph of a network. */
export async function readGraph(
  path: string,
  note?: Note,
  options?: ReadOptions,
): Promise<GraphFile> {
  return graphOf(await readModel(path, note, options));
}

/** Reads the true graph of a time series: its links with their lags, or a summary graph. */
export async function readSeriesGraph(
  path: string,
  note?: Note,
  options?: ReadOptions,
): Promise<GraphFile> {
  return graphOf(await readModel(path, note, options, parseSeriesGraph));
}

function extensions(kind: Format["kind"]): string {
  return FORMATS.flatMap((format) => (format.kind === kind ? format.extensions : [])).join(", ");
}

function wrongFormat(path: string, kind: Format["kind"]): InputError {
  return new InputError(`${path}: A ${kind} cannot be written so. Use one of ${extensions(kind)}.`);
}

/** Writes in the format of that name, or else in that of the path's extension. */
export async function writeNetwork(
  path: string,
  network: Network,
  name?: string,
  note?: Note,
): Promise<void> {
  // Elsewhere .json means a graph, but here a network was asked for.
  const format = findFormat(path, name ?? (extensionOf(path) === ".json" ? "network" : undefined));
  if (format?.kind !== "network") throw wrongFormat(path, "network");
  // Whole before any is written, so that a refusal leaves nothing on standard output either.
  const caveats: string[] = [];
  const pieces = await inFile(path, () =>
    networkText(network, format.name, (text) => caveats.push(text)),
  );
  await writeFileWhole(path, pieces);
  for (const caveat of caveats) note?.(caveat);
}

export async function writeGraph(path: string, graph: Graph, name?: string): Promise<void> {
  const format = findFormat(path, name);
  if (format?.kind !== "graph") throw wrongFormat(path, "graph");
  await writeFileWhole(
    path,
    await inFile(path, () => graphText(graph, format.name, usualSeparator(path))),
  );
}
