// How a fitted curve goes on beyond the data, where every forecast of a growing series lies.
import { heightAt, type Curve } from "../network/curve.ts";

/** A curve's last line rests on a few rows, so it goes on at its mean slope over this share of its range. */
const OUTER = 1 / 3;
/** In lengths of the last line. */
const MARGIN = 0.01;

/** The points that follow the last. Its own line goes on a little, so that the last row keeps its density. */
function afterLast(curve: Curve): Curve {
  const [first, [before, last]] = [curve.x[0], curve.x.slice(-2)];
  if (before === last) return { x: [], y: [] };
  const [edge, width] = [last + MARGIN * (last - before), OUTER * (last - first)];
  const height = heightAt(curve, edge);
  return { x: [edge, edge + width], y: [height, 2 * height - heightAt(curve, edge - width)] };
}

const mirrored = ({ x, y }: Curve): Curve => ({
  x: x.map((place) => -place).reverse(),
  y: y.toReversed(),
});

/** An end whose value is tied stays as it is. */
export function continued(curve: Curve): Curve {
  const [low, high] = [mirrored(afterLast(mirrored(curve))), afterLast(curve)];
  return { x: [...low.x, ...curve.x, ...high.x], y: [...low.y, ...curve.y, ...high.y] };
}

export function levelled({ x, y }: Curve): Curve {
  return { x: [2 * x[0] - x[1], ...x, 2 * x.at(-1)! - x.at(-2)!], y: [y[0], ...y, y.at(-1)!] };
}

/** From scores to values. It goes on as an effect does, or a series and its own past would part ways. */
export function scaleThrough(places: readonly number[], heights: readonly number[]): Curve {
  const { x, y } = continued({ x: places, y: heights });
  return { x: y, y: x };
}
