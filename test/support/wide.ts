// Specs many circles wide, with every feature, in the plane or on the Earth; and a quick cover of each.

import { goalOf } from "../../src/goal/goals.js";
import { parseSpec } from "../../src/index.js";
import { columnsOf, placedOf } from "../../src/model/columns.js";
import { instanceOf } from "../../src/model/instance.js";
import { IndexedLayout } from "../../src/solve/layouts/indexed-layout.js";
import { CoverSearch } from "../../src/solve/sites/cover-search.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { anyPlace, moved, pair } from "./earth.js";
import { oneOf, star } from "./random.js";

/** As it would be written. Lengths below are in largest radii. */
export function wideSpec(random, { candidates = random() < 0.25 } = {}) {
  const lonlat = random() < 0.4;
  const origin = lonlat ? { ...anyPlace(random, 60), x: 20 + 100 * random() } : undefined;
  const unit = lonlat ? oneOf(random, [300, 8000]) : oneOf(random, [1, 1, 250]);
  const at = ([x, y]) =>
    lonlat ? pair(moved(moved(origin, 0, y * unit), 90, x * unit)) : [x * unit, y * unit];
  const somewhere = (reach) => [reach * (2 * random() - 1), reach * (2 * random() - 1)];
  const disc = (radius, centre) => ({ disc: { radius: radius * unit, at: at(centre) } });
  const polygon = (corners, centre, size) => star(random, corners, centre, size).map(at);
  const shared = random() < 0.25;
  const cover = oneOf(random, ["region", "region", "nodes", "demand"]);
  const poles = () =>
    Array.from({ length: 29 * 29 }, (_, n) =>
      at([(n % 29) / 2.5 - 5.6 + 0.1 * random(), Math.floor(n / 29) / 2.5 - 5.6]),
    );
  const fixed = () => {
    const [x, y] = at(somewhere(4));
    return { x, y, radius: unit * oneOf(random, [1, 0.6, 2.5]) };
  };
  return {
    coordinates: lonlat ? "lonlat" : "plane",
    region: oneOf(random, [
      () => disc(5, [0, 0]),
      () => ({ rectangle: { width: 9 * unit, height: 7 * unit, at: at([-4.5, -3.5]) } }),
      () => ({ polygon: polygon(14, [0, 0], 5.5), holes: [polygon(5, [0, 0], 1.2)] }),
    ])(),
    circles: oneOf(random, [[unit], [unit, 0.7 * unit]]),
    k: oneOf(random, [1, 1, 2]),
    grid: { step: 0.25 * unit, kind: oneOf(random, ["square", "triangular"]) },
    ...(cover === "demand" ? { demand: Array.from({ length: 400 }, () => at(somewhere(2.6))) } : { cover }),
    ...(candidates && { candidates: poles() }),
    ...(shared ? { centres: "shared" } : { separation: unit * oneOf(random, [0, 0.3, 0.45]) }),
    ...(random() < 0.5 && {
      zones: [
        { region: disc(1.5, somewhere(4)), k: 2 },
        { region: { polygon: polygon(6, somewhere(4), 2.5) }, k: 2 },
      ],
    }),
    ...(random() < 0.5 && { forbidden: [disc(0.3, somewhere(3))] }),
    ...(random() < 0.5 && { fixed: [fixed(), fixed()] }),
  };
}

export function indexed(problem, circles) {
  const layout = new IndexedLayout(problem);
  layout.apply({ removed: [], added: circles });
  return layout;
}

/** A first cover on the model's sites, which leaves room for better ones. `circles` is undefined if none was found. */
export function firstCover(written, random) {
  const problem = problemOf(parseSpec(written));
  const [goal, instance] = [goalOf(problem), instanceOf(problem)];
  const cover = new CoverSearch(instance, goal, random).attempt();
  return { problem, goal, instance, circles: cover && placedOf(instance, columnsOf(instance, cover)) };
}
