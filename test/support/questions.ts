// Tiny specs with a budget, a share, prices and limits, and their answers by brute force from the definitions.

import { verify } from "../../src/index.js";
import { modelInstance } from "../../src/model/model.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { nodeWeights } from "../../src/spec/weights.js";
import { metres } from "./earth.js";
import { oneOf } from "./random.js";
import { anyTinySpec } from "./tiny.js";

export function questionSpec(random, covers = ["region", "nodes", "demand", "demand"]) {
  const base = anyTinySpec(random, covers);
  const amount = oneOf(random, [
    () => Math.floor(9 * random()),
    () => Math.round(900 * random()) / 100,
    () => 9 * random(),
  ]);
  const listed = (points, extra) => points.map(([x, y], at) => ({ x, y, ...extra(at) }));
  const priced = random() < 0.6;
  const question = oneOf(random, ["budget", "budget", "share", "share", "all"]);
  const outside = random() < 0.3 && base.cover !== "exact";
  const circles = base.circles.map((kind, at) => ({
    ...kind,
    radius:
      kind.radius *
      (question === "all" ? 1 : oneOf(random, [0.6, 0.75]) + (base.cover === "region" ? 0.15 : 0)),
    ...((random() < 0.4 || base.cover === "exact") && { available: oneOf(random, [1, 2]) }),
    // Outside there are too many nodes to try every larger layout.
    ...(outside && !base.candidates && { available: at + 1 }),
  }));
  const candidates = base.candidates && listed(base.candidates, () => (priced ? { cost: amount() / 4 } : {}));
  const cheapest =
    Math.min(...circles.map(({ cost }) => cost)) +
    Math.min(...(candidates ?? [{}]).map(({ cost = 0 }) => cost));
  return {
    ...base,
    circles,
    candidates,
    demand:
      base.demand &&
      listed(base.demand, (at) => ({ weight: at === 0 ? 1 : amount(), ...(random() < 0.15 && { k: 2 }) })),
    ...(question === "budget" && { budget: cheapest * (1.001 + 2.9 * random()) }),
    ...(question === "share" && { share: oneOf(random, [0.3, "55%", 0.8, 1]) }),
    outside,
  };
}

/** The weight that a layout leaves out, and all that there is, as the spec's model is documented to count them. */
export function weigher(spec) {
  const problem = problemOf(spec);
  const apart = spec.projection ? metres : (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
  if (spec.cover === "exact" && !spec.demand) {
    const left = (layout) => {
      const { coverage } = verify(spec, layout);
      return coverage.totalWeight - coverage.weight;
    };
    return { apart, left, total: problem.region.shape.area };
  }
  const shrink =
    spec.demand || spec.cover === "nodes"
      ? 0
      : spec.grid.step / Math.sqrt(spec.grid.kind === "square" ? 2 : 3);
  const listed =
    spec.demand ??
    problem
      .nodes()
      .map((node, at) => ({ ...problem.frame.fromPlane(node), weight: nodeWeights(problem)[at] }));
  const holds = (circle, point) => apart(circle, point) <= circle.radius - shrink;
  const points = listed.map((point) => {
    const zones = (spec.zones ?? []).filter(
      ({ region: { disc } }) => apart({ x: disc.at[0], y: disc.at[1] }, point) <= disc.radius + shrink,
    );
    const k = Math.max(point.k ?? spec.k, ...zones.map((zone) => zone.k));
    const weight = spec.budget === undefined && spec.share === undefined ? 1 : (point.weight ?? 1);
    return { ...point, weight, need: k - (spec.fixed ?? []).filter((circle) => holds(circle, point)).length };
  });
  const held = new Map();
  const left = (layout) => {
    for (const circle of layout)
      if (!held.has(circle))
        held.set(
          circle,
          points.map((point) => holds(circle, point)),
        );
    const short = ({ need }, at) => layout.filter((circle) => held.get(circle)[at]).length < need;
    return points.filter(short).reduce((sum, { weight }) => sum + weight, 0);
  };
  return { apart, left, total: points.reduce((sum, { weight }) => sum + weight, 0) };
}

/** The least objective, and the least cost at which it is had. Both are Infinity if there is no layout. */
export function bestAnswer(spec) {
  const { sites, problem } = modelInstance({ spec, bound: false });
  const { apart, left, total } = weigher(spec);
  const { budget, share = 1, separation = 0 } = spec;
  const least = (a, b) =>
    separation.find?.(({ between }) => `${between}` === `${[a, b].sort()}`)?.distance ??
    (separation.find ? 0 : separation);
  const clash = (a, b, wanted) => spec.centres === "distinct" && apart(a, b) < Math.max(wanted, 1e-9);
  const options = sites.points
    .flatMap((spot) =>
      spec.circles.map((kind) => ({
        ...kind,
        spot,
        ...(({ x, y }) => ({ x, y }))(spot.site ?? problem.frame.fromPlane(spot)),
      })),
    )
    .filter((a) => !spec.fixed?.some((b) => clash(a, b, Math.min(least(a.name, "r1"), least(a.name, "r2")))));
  const clashes = options.map((a) => options.map((b) => clash(a, b, least(a.name, b.name))));
  let best = { objective: Infinity, cost: Infinity };
  const extend = (chosen, cost) => {
    const layout = chosen.map((at) => options[at]);
    const out = left(layout);
    const objective =
      budget === undefined ? (out <= (1 - share) * total + 1e-9 * total ? cost : Infinity) : out;
    const tied = Math.abs(objective - best.objective) <= 1e-9 * total;
    if (tied ? cost < best.cost : objective < best.objective)
      best = {
        objective,
        cost,
        columns: layout.map(
          ({ name, spot }) => (name === "r1" ? 0 : sites.length) + sites.points.indexOf(spot),
        ),
      };
    for (let at = chosen.at(-1) ?? 0; at < options.length; at++) {
      const option = options[at];
      const more =
        option.cost + (layout.some(({ spot }) => spot === option.spot) ? 0 : (option.spot.site?.cost ?? 0));
      const room = layout.filter(({ name }) => name === option.name).length < (option.available ?? Infinity);
      // No point here needs more than two circles.
      if (!room || chosen.at(-2) === at || chosen.some((other) => clashes[at][other])) continue;
      if (budget === undefined ? cost + more >= best.objective : cost + more > budget) continue;
      if (budget === undefined && cost + more > limit) beyond = true;
      else extend([...chosen, at], cost + more);
    }
  };
  // Cheap layouts first, so that dear ones need not be tried at all.
  const hopeless =
    budget === undefined &&
    spec.cover !== "exact" &&
    left([...options, ...(spec.centres === "shared" ? options : [])]) > (1 - share) * total + 1e-9 * total;
  let [limit, beyond] = [0.5, !hopeless];
  for (; beyond && best.objective === Infinity; limit *= 1.3) {
    beyond = false;
    extend([], 0);
  }
  return { ...best, total };
}
