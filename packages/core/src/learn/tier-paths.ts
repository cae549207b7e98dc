// Tiers bar arcs only, so a path through variables in no tier can still lead back in time.
import { ancestorsOf } from "../graph/dag.ts";
import type { Pdag } from "../graph/pdag.ts";
import type { Knowledge } from "../search/knowledge.ts";
import { listNames, quote } from "../support/errors.ts";
import { range } from "../support/lists.ts";

export function pathsAgainstTiers(
  graph: Pdag,
  { tiers }: Knowledge,
  names: readonly string[],
): string[] {
  const all = range(names.length);
  const free = all.filter((variable) => tiers[variable] === null);
  if (free.length === 0 || free.length === all.length) return [];
  const parents = graph.directedPart();
  for (const effect of all.filter((variable) => tiers[variable] !== null)) {
    const isAncestor = ancestorsOf(parents, [effect]);
    const cause = all.find((each) => isAncestor[each] && (tiers[each] ?? -1) > tiers[effect]!);
    if (cause === undefined) continue;
    return [
      `A path leads from ${quote(names[cause])} back to ${quote(names[effect])}, which is in an earlier tier. Tiers do not bind the variables that are in none: give ${listNames(free.map((variable) => names[variable]))} a tier too.`,
    ];
  }
  return [];
}
