// Node 20 keeps no compiled code for ES modules, but it can for a script. So core ships as one.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import type * as Entry from "./entry.ts";

export type CoreExports = typeof Entry;

/** Compiled code suits only the Node that made it. Any other compiles the script afresh. */
export const cacheOf = (file: string): string =>
  `${file}.${process.version}-${process.platform}-${process.arch}.cache`;

/** Runs core's CommonJS file, with its compiled code if there is some. */
export function loadScript(
  file: string,
  code = readFileSync(file, "utf8"),
): { exports: CoreExports; script: Script } {
  const source = `(function (exports, require, __filename) {${code}\n})`;
  const cachedData = existsSync(cacheOf(file)) ? readFileSync(cacheOf(file)) : undefined;
  const script = new Script(source, { filename: file, cachedData });
  const exports = {} as CoreExports;
  script.runInThisContext()(exports, createRequire(file), file);
  return { exports, script };
}
