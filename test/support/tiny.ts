// Specs small enough to enumerate, and their meaning worked out from the definitions, with no code of the model's.

import { problemOf } from "../../src/spec/problem-of.js";
import { anyPlace, moved, pair } from "./earth.js";
import { oneOf } from "./random.js";

export function tinySpec(random) {
  const distances = () => oneOf(random, [0, 0.3, 0.5, 0.6, 0.8]);
  const pairs = [
    ["r1", "r1"],
    ["r2", "r2"],
    ["r1", "r2"],
  ];
  const centres = oneOf(random, ["distinct", "distinct", "distinct", "shared"]);
  const separation = oneOf(random, [
    0,
    distances(),
    pairs.map((between) => ({ between, distance: distances() })),
  ]);
  return {
    ...oneOf(random, [
      { region: { rectangle: { width: 1, height: 0.5 } }, grid: { step: 0.5 } },
      { region: { rectangle: { width: 0.7, height: 0.6 } }, grid: { step: 0.5 } },
      { region: { rectangle: { width: 1.2, height: 0.4 } }, grid: { step: 0.4 } },
      { region: { triangle: { side: 1 } }, grid: { step: 0.5 } },
      {
        region: { rectangle: { width: 1, height: 0.5 } },
        grid: { step: 0.25 },
        candidates: Array.from({ length: 7 }, () => [random(), random() / 2]),
      },
    ]),
    circles: [
      { radius: oneOf(random, [0.9, 1.1]), cost: oneOf(random, [1, 7]) },
      { radius: oneOf(random, [0.5, 0.75]), cost: oneOf(random, [0.4, 3]) },
    ],
    k: oneOf(random, [1, 1, 2]),
    cover: oneOf(random, ["nodes", "nodes", "region"]),
    centres,
    ...(centres === "distinct" && { separation }),
    ...(random() < 0.25 && { fixed: [{ x: 0.5, y: 0, radius: 0.5 }] }),
    ...(random() < 0.25 && { zones: [{ region: { disc: { radius: 0.1 } }, k: 2 }] }),
    ...(random() < 0.2 && { forbidden: [{ disc: { radius: 0.1, at: [1, 0] } }] }),
  };
}

const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** The sites, and whether a list of { x, y, kind } meets the spec on them. */
export function definition(spec) {
  const nodes = problemOf(spec).nodes();
  const alpha = spec.cover === "nodes" ? 0 : spec.grid.step / Math.sqrt(spec.grid.kind === "square" ? 2 : 3);
  const sites = (spec.candidates ?? nodes).filter(
    (site) => !spec.forbidden || apart(site, { x: 1, y: 0 }) > 0.1,
  );
  const least = (a, b) => {
    const names = [a, b]
      .map((kind) => spec.circles[kind]?.name)
      .sort()
      .join();
    if (!Array.isArray(spec.separation)) return spec.separation ?? 0;
    return spec.separation.find((rule) => rule.between.join() === names)?.distance ?? 0;
  };
  const fixed = (spec.fixed ?? []).map((circle) => ({
    ...circle,
    kind: spec.circles.findIndex(({ radius }) => radius === circle.radius),
  }));
  const wanted = (a, b) =>
    b.kind >= 0 ? least(a.kind, b.kind) : Math.min(least(a.kind, 0), least(a.kind, 1));
  const clash = (a, b) => spec.centres === "distinct" && apart(a, b) < Math.max(1e-6, wanted(a, b) - 1e-9);
  const allows = (layout) => {
    if (layout.some((a, index) => [...layout.slice(index + 1), ...fixed].some((b) => clash(a, b))))
      return false;
    const circles = [
      ...layout.map((circle) => ({ ...circle, radius: spec.circles[circle.kind].radius })),
      ...fixed,
    ];
    return nodes.every((node) => {
      const k = spec.zones && apart(node, { x: 0, y: 0 }) <= 0.1 + alpha + 1e-9 ? 2 : spec.k;
      return circles.filter((circle) => apart(circle, node) <= circle.radius - alpha + 1e-9).length >= k;
    });
  };
  return { sites, allows, clash };
}

/** Infinity if nothing meets the spec. */
export function bruteForce(spec, { sites, allows, clash } = definition(spec)) {
  const options = sites.flatMap(({ x, y }) => spec.circles.map(({ cost }, kind) => ({ x, y, kind, cost })));
  let best = Infinity;
  const extend = (layout, from, cost) => {
    if (cost >= best) return;
    if (allows(layout)) best = cost;
    else {
      for (let at = from; at < options.length; at++) {
        const option = options[at];
        // No spec here needs more than two circles of a kind on one site.
        if (layout.at(-2) === option || layout.some((other) => clash(option, other))) continue;
        extend([...layout, option], at, cost + option.cost);
      }
    }
  };
  // With shared centres, two large circles on every site is the most that could help.
  if (spec.centres === "distinct" || allows([...options, ...options])) extend([], 0, 0);
  return best;
}

/** A tiny spec with no ties, as it would be written: in the plane or on the Earth, on a region or on listed points. */
export function anyTinySpec(random, covers = ["region", "exact", "nodes", "demand"]) {
  const lonlat = random() < 0.4;
  const origin = anyPlace(random, 60);
  const unit = lonlat ? oneOf(random, [400, 20_000]) : 1;
  const at = (x, y) => (lonlat ? pair(moved(moved(origin, 0, y * unit), 90, x * unit)) : [x, y]);
  const about = (length) => unit * length * (0.9 + 0.2 * random());
  const somewhere = () => at(0.05 + 0.9 * random(), 0.05 + 0.5 * random());
  const disc = (radius) => ({ disc: { radius: about(radius), at: somewhere() } });
  const cover = oneOf(random, covers);
  const shared = random() < 0.25;
  const between = [
    ["r1", "r1"],
    ["r2", "r2"],
    ["r1", "r2"],
  ];
  const distance = () => about(oneOf(random, [0, 0.3, 0.45, 0.7]));
  const [x, y] = somewhere();
  return {
    coordinates: lonlat ? "lonlat" : "plane",
    region: oneOf(random, [
      { polygon: [at(0, 0), at(1, 0), at(1, 0.6), at(0, 0.6)] },
      { polygon: [at(0, 0), at(1.03, 0.02), at(0.98, 0.62), at(0.5, 0.58), at(-0.02, 0.63)] },
      { disc: { radius: 0.56 * unit, at: at(0.5, 0.3) } },
    ]),
    circles: [
      { radius: about(cover === "region" ? 1.2 : 0.7), cost: oneOf(random, [1, 7]) },
      { radius: about(cover === "region" ? 0.85 : 0.48), cost: oneOf(random, [0.4, 3]) },
    ],
    k: oneOf(random, [1, 1, 2]),
    grid: { step: 0.62 * unit, kind: oneOf(random, ["square", "triangular"]) },
    formulation: oneOf(random, ["compact", "paper"]),
    ...(cover === "demand" ? { demand: Array.from({ length: 12 }, somewhere) } : { cover }),
    ...(random() < 0.5 && { candidates: Array.from({ length: 7 }, somewhere) }),
    ...(shared
      ? { centres: "shared" }
      : {
          separation: oneOf(random, [
            0,
            distance(),
            between.map((pair) => ({ between: pair, distance: distance() })),
          ]),
        }),
    ...(random() < 0.3 && { fixed: [{ x, y, radius: about(0.35) }] }),
    ...(random() < 0.3 && { zones: [{ region: disc(0.12), k: 2 }] }),
    ...(random() < 0.3 && { forbidden: [disc(0.15)] }),
  };
}
