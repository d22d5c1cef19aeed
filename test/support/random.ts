import fc from "fast-check";
import { seeded } from "../../src/io/random.js";

const RUNS = Number(process.env.KCOVER_TEST_RUNS ?? 1);

/** Runs a check on many seeded streams of numbers in [0, 1). A failure names its seed. */
export function forRandom(numRuns, check) {
  return fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => void (await check(seeded(seed)))),
    { numRuns: Math.ceil(numRuns * RUNS) },
  );
}

export const oneOf = (random, items) => items[Math.floor(random() * items.length)];

/** A simple polygon, mostly not convex, about 2 across. */
export function star(random, corners, centre = [0, 0], size = 1) {
  return Array.from({ length: corners }, (_, index) => {
    const angle = (2 * Math.PI * (index + 0.8 * random())) / corners;
    const radius = size * (0.45 + 0.55 * random());
    return [centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle)];
  });
}

export function anyRegion(random) {
  return oneOf(random, [
    () => ({ rectangle: { width: 1 + random(), height: 0.5 + random() } }),
    () => ({ rectangle: { width: 1.5, height: 1 } }),
    () => ({ disc: { radius: oneOf(random, [1, 0.3 + random()]) } }),
    () => ({ triangle: { side: oneOf(random, [2, 1 + random()]) } }),
    () => ({ polygon: star(random, 4 + Math.floor(random() * 9)) }),
    () => ({ polygon: star(random, 12), holes: [star(random, 5, [0, 0], 0.3)] }),
    () => ({ polygon: star(random, 300) }),
  ])();
}

/** Points of the shape, many of them on its boundary. */
export function pointsIn(shape, random, count) {
  const { minX, minY, maxX, maxY } = shape.box;
  return Array.from({ length: count }, () => {
    const point = { x: minX + random() * (maxX - minX), y: minY + random() * (maxY - minY) };
    return shape.encloses(point) ? point : shape.nearestEdgePoint(point);
  });
}
