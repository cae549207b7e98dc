// Node 20 keeps no compiled code for ES modules, but it can for a script. So core ships as one.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";

/** Compiled code suits only the Node that made it. Any other compiles the script afresh. */
export const cacheOf = (file: string): string =>
  `${file}.${process.version}-${process.platform}-${process.arch}.cache`;

/** Runs a CommonJS file, with its compiled code if there is some. */
export function loadScript<Exports>(file: string): { exports: Exports; script: Script } {
  const source = `(function (exports, require, __filename) {${readFileSync(file, "utf8")}\n})`;
  const cachedData = existsSync(cacheOf(file)) ? readFileSync(cacheOf(file)) : undefined;
  const script = new Script(source, { filename: file, cachedData });
  const exports = {} as Exports;
  script.runInThisContext()(exports, createRequire(file), file);
  return { exports, script };
}
