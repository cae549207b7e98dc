import gammainc from "@stdlib/math-base-special-gammainc";
import chisquare from "@stdlib/stats-base-dists-chisquare";
import type { Statistic } from "./statistic.ts";

/** Past this, the cube-root approximation of Wilson and Hilferty (1931) is used for the tail. */
const LARGE_DF = 1e7;
/** Below this, 1 − alpha keeps too few of alpha's digits for a quantile. */
const TINY_ALPHA = 1e-12;

/** The upper tail, taken directly: `1 - cdf` would be 0 for any small p. */
export function pValue({ statistic, df }: Statistic): number {
  if (df === 0 || df === Infinity || statistic <= 0) return 1;
  if (df <= LARGE_DF) return gammainc(statistic / 2, df / 2, true, true);
  const variance = 2 / (9 * df);
  const z = (Math.cbrt(statistic / df) - 1 + variance) / Math.sqrt(variance);
  const tail = pValue({ statistic: z * z, df: 1 }) / 2;
  return z > 0 ? tail : 1 - tail;
}

/** Decides whether a statistic's p-value exceeds `alpha`. */
export function independenceAt(alpha: number): (result: Statistic) => boolean {
  const criticalValues = new Map<number, number>();
  return (result) => {
    const { statistic, df } = result;
    if (df === 0 || df > LARGE_DF || alpha < TINY_ALPHA) return pValue(result) > alpha;
    let critical = criticalValues.get(df);
    if (critical === undefined)
      criticalValues.set(df, (critical = chisquare.quantile(1 - alpha, df)));
    // The tail is more exact, so it settles a close call.
    const isClose = Math.abs(statistic / critical - 1) < 0.01;
    return isClose ? pValue(result) > alpha : statistic < critical;
  };
}
