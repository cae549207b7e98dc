import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Rolldown } from "tsdown";
import { licences } from "../licences.ts";
import { loadScript, type CoreExports } from "./load.ts";
import { saveCompiledCode } from "./warm-up.ts";

type Part = keyof CoreExports;

const PARTS = new Map<string, Part>([
  ["@bnlab/core", "main"],
  ["@bnlab/core/node", "node"],
]);
const VIRTUAL = "\0precompiled:";
const SCRIPT = `${VIRTUAL}script`;

const here = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

async function bundleCore(): Promise<Rolldown.RolldownOutput["output"]> {
  const { output } = await Rolldown.build({
    input: here("entry.ts"),
    platform: "node",
    plugins: [licences("licences/core.txt")],
    // V8 matches compiled code to its source by length alone, so the name holds a hash.
    output: { entryFileNames: "core-[hash].cjs", format: "cjs", strict: true, comments: false },
    write: false,
    logLevel: "silent",
  });
  return output;
}

const scriptModule = (fileName: string): string => `
  import { fileURLToPath } from "node:url";
  import { loadScript } from ${JSON.stringify(here("load.ts"))};
  export default loadScript(fileURLToPath(new URL("${fileName}", import.meta.url))).exports;`;

const partModule = (exports: CoreExports, part: Part): string => `
  import script from "${SCRIPT}";
  export const { ${Object.keys(exports[part])} } = script.${part};`;

/** Bundles core as a script with V8's compiled code beside it, and points its importers there. */
export async function precompiledCore(): Promise<Rolldown.Plugin> {
  const output = await bundleCore();
  const { fileName, code } = output[0];
  // Newer Nodes run this file as it stands, and could not import core's sources.
  const { exports } = loadScript(here(fileName), code);
  return {
    name: "precompiled-core",
    resolveId: {
      order: "pre",
      handler(id, importer) {
        if (id === SCRIPT) return id;
        // Type declarations are still made from the source.
        return PARTS.has(id) && !importer?.endsWith(".d.ts") ? VIRTUAL + PARTS.get(id) : null;
      },
    },
    load(id) {
      if (!id.startsWith(VIRTUAL)) return null;
      return id === SCRIPT
        ? scriptModule(fileName)
        : partModule(exports, id.slice(VIRTUAL.length) as Part);
    },
    generateBundle() {
      for (const file of output) {
        const source = file.type === "chunk" ? file.code : file.source;
        this.emitFile({ type: "asset", fileName: file.fileName, source });
      }
    },
    writeBundle: ({ dir }) => saveCompiledCode(join(dir!, fileName)),
  };
}
