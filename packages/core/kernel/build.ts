// Compiles the AssemblyScript kernel into a module that the counting code imports.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

async function compile(...flags: string[]): Promise<number[]> {
  let binary: number[] = [];
  const common = "-O3 --noAssert --runtime stub --importMemory --enable simd -o kernel.wasm";
  const { error, stderr } = await asc.main(
    ["index.ts", "--baseDir", here("."), ...common.split(" "), ...flags],
    { writeFile: (_, bytes) => void (binary = [...Buffer.from(bytes)]) },
  );
  if (error) throw new Error(`The kernel does not compile:\n${stderr.toString()}`);
  return binary;
}

// Whether its memory is shared is part of a module's type, and browsers mostly forbid sharing.
const binaries = {
  unshared: await compile(),
  shared: await compile("--enable", "threads", "--sharedMemory", "--maximumMemory", "65536"),
};
writeFileSync(
  here("../src/counting/binaries.generated.ts"),
  `export const BINARIES = ${JSON.stringify(binaries)};\n`,
);
