import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Rolldown } from "tsdown";
import * as entry from "./entry.ts";
import { saveCompiledCode } from "./warm-up.ts";

type Part = keyof typeof entry;

const PARTS = new Map<string, Part>([
  ["@bnlab/core", "main"],
  ["@bnlab/core/node", "node"],
]);
const VIRTUAL = "\0precompiled:";
const SCRIPT = `${VIRTUAL}script`;

const here = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

async function bundleCore(): Promise<Rolldown.OutputChunk> {
  const { output } = await Rolldown.build({
    input: here("entry.ts"),
    platform: "node",
    // V8 matches compiled code to its source by length alone, so the name holds a hash.
    output: { entryFileNames: "core-[hash].cjs", format: "cjs", strict: true, comments: false },
    write: false,
    logLevel: "silent",
  });
  return output[0];
}

const scriptModule = (fileName: string): string => `
  import { fileURLToPath } from "node:url";
  import { loadScript } from ${JSON.stringify(here("load.ts"))};
  export default loadScript(fileURLToPath(new URL("${fileName}", import.meta.url))).exports;`;

const partModule = (part: Part): string => `
  import script from "${SCRIPT}";
  export const { ${Object.keys(entry[part])} } = script.${part};`;

/** Bundles core as a script with V8's compiled code beside it, and points its importers there. */
export async function precompiledCore(): Promise<Rolldown.Plugin> {
  const { fileName, code } = await bundleCore();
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
      return id === SCRIPT ? scriptModule(fileName) : partModule(id.slice(VIRTUAL.length) as Part);
    },
    generateBundle() {
      this.emitFile({ type: "asset", fileName, source: code });
    },
    writeBundle: ({ dir }) => saveCompiledCode(join(dir!, fileName)),
  };
}
