// Specs with every key, on which reductions have much to do: many points, and sites that are alike.

import { anyPlace, moved, pair } from "./earth.js";
import { oneOf } from "./random.js";

export function reducibleSpec(random, covers = ["demand", "demand", "demand", "region", "nodes"]) {
  const lonlat = random() < 0.25;
  const [origin, unit] = [anyPlace(random, 60), lonlat ? 3000 : 1];
  const at = (x, y) => (lonlat ? pair(moved(moved(origin, 0, y * unit), 90, x * unit)) : [x, y]);
  // Round places make ties, and points that coincide.
  const coarse = random() < 0.3;
  const along = (side) => (coarse ? Math.round(8 * side * random()) / 8 : side * random());
  const somewhere = () => (([x, y]) => ({ x, y }))(at(along(1.5), along(1)));
  const some = (count, more) => Array.from({ length: count }, () => ({ ...somewhere(), ...more() }));
  const disc = (radius) => ({ disc: { radius: radius * unit, at: at(along(1.5), along(1)) } });
  const amount = oneOf(random, [() => Math.floor(5 * random()), () => Math.round(900 * random()) / 100]);
  const [cover, question] = [oneOf(random, covers), oneOf(random, ["budget", "budget", "share", "all"])];
  const [priced, shared, deep] = [random() < 0.5, random() < 0.3, random() < 0.35];
  const listed = random() < 0.7 || cover === "exact" || (priced && question === "all");
  const size = (question === "all" ? 0.7 : 0.4) + (cover === "region" ? 0.2 : 0);
  const circles = [
    { radius: size * unit, cost: oneOf(random, [2, 2.5]) },
    { radius: 0.7 * size * unit, cost: oneOf(random, [1, 1.3, 3]) },
  ]
    .slice(0, oneOf(random, [1, 2]))
    .map((kind) => ({ ...kind, ...(random() < 0.25 && { available: oneOf(random, [1, 3]) }) }));
  return {
    coordinates: lonlat ? "lonlat" : "plane",
    region: { polygon: [at(0, 0), at(1.5, 0), at(1.5, 1), at(0, 1)] },
    circles,
    k: deep ? oneOf(random, [1, 2]) : 1,
    grid: { step: 0.3 * unit },
    formulation: oneOf(random, ["compact", "paper"]),
    ...(cover === "demand"
      ? { demand: some(60, () => ({ weight: amount(), ...(deep && random() < 0.1 && { k: 2 }) })) }
      : { cover }),
    ...(listed && {
      candidates: some(cover === "exact" ? 7 : 18, () => (priced ? { cost: amount() / 4 } : {})),
    }),
    ...(question === "budget" && { budget: 5 + 4 * random() }),
    ...(question === "share" && { share: oneOf(random, [0.3, "55%", 0.7, 1]) }),
    ...(shared ? { centres: "shared" } : random() < 0.3 && { separation: 0.35 * unit }),
    ...(random() < 0.3 && { fixed: [{ ...somewhere(), radius: 0.3 * unit }] }),
    ...(deep && random() < 0.5 && { zones: [{ region: disc(0.2), k: 2 }] }),
    ...(random() < 0.3 && { forbidden: [disc(0.2)] }),
    outside: !listed && random() < 0.2,
  };
}
