// Tiny specs with capacities, and their meaning by enumeration, with no code of kcover's.

import { parseSpec } from "../../src/index.js";
import { anyPlace, metres, moved } from "./earth.js";
import { oneOf } from "./random.js";
import { folder } from "./run.js";
import { highsOptimum } from "./solvers.js";
import { range } from "./travel.js";

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Circles are { holds: [point], capacity, site?: { capacity }, trips }, and points { weight, k }. */
export function anyService(random, { points = 6, circles = 4, deepest = 2 } = {}) {
  const scale = oneOf(random, [1, 1, 0.1, 1 / 3]);
  const ks = oneOf(random, [[1], [1], [deepest], [1, deepest]]);
  const sites = [undefined, undefined, { capacity: scale * Math.floor(4 + 12 * random()) }];
  return {
    points: range(points).map(() => ({ weight: scale * Math.floor(8 * random()), k: oneOf(random, ks) })),
    circles: range(circles).map(() => ({
      holds: range(points).filter(() => random() < 0.7),
      capacity: random() < 0.1 ? Infinity : scale * Math.floor(16 * random()),
      site: oneOf(random, sites),
      trips: range(points).map(() => Math.floor(9 * random())),
    })),
  };
}

const subsets = (items, size) =>
  size === 0
    ? [[]]
    : items.flatMap((item, at) => subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]));

/** Over every single assignment: the least weight that is left, and then the least travel. */
export function bestSingle({ points, circles }) {
  const loads = new Map();
  let best = { left: Infinity, travel: Infinity };
  const visit = (at, left, travel) => {
    if (left > best.left + 1e-9) return;
    if (at === points.length) {
      if (left < best.left - 1e-9 || travel < best.travel) best = { left, travel };
      return;
    }
    const { weight, k } = points[at];
    const holders = circles.filter(({ holds }) => holds.includes(at));
    for (const chosen of weight > 0 ? subsets(holders, k) : []) {
      const limited = chosen.flatMap((circle) => [circle, circle.site ?? []].flat());
      for (const own of limited) loads.set(own, (loads.get(own) ?? 0) + weight);
      if (limited.every((own) => loads.get(own) <= own.capacity + 1e-9))
        visit(at + 1, left, travel + weight * sum(chosen.map(({ trips }) => trips?.[at] ?? 0)));
      for (const own of limited) loads.set(own, loads.get(own) - weight);
    }
    visit(at + 1, left + weight, travel);
  };
  visit(0, 0, 0);
  return best;
}

/** With splitting, as a linear program that has a column for each point and each k circles over it. */
export async function bestSplit({ points, circles }, withTravel = true) {
  const columns = points.flatMap(({ k }, at) =>
    subsets(
      circles.filter(({ holds }) => holds.includes(at)),
      k,
    ).map((chosen) => ({ at, chosen })),
  );
  const terms = (times) => columns.map((column, at) => `+ ${times(column)} y${at}`).join(" ");
  const limited = [...new Set(circles.flatMap((circle) => [circle, circle.site ?? []].flat()))];
  const rows = [
    "+ one = 1",
    ...points.map(
      ({ weight }, point) => `${terms(({ at }) => Number(at === point))} + left${point} = ${weight}`,
    ),
    ...limited
      .filter(({ capacity }) => capacity < Infinity)
      .map(
        (own) =>
          `${terms(({ chosen }) => chosen.filter((circle) => circle === own || circle.site === own).length)} + 0 one <= ${own.capacity}`,
      ),
  ];
  const least = (objective, more = []) =>
    highsOptimum(`Minimize\n${objective} + 0 one\nSubject To\n${[...rows, ...more].join("\n")}\nEnd\n`);
  const allLeft = points.map((_, at) => `+ left${at}`).join(" ");
  const left = await least(allLeft);
  if (!withTravel) return { left };
  return {
    left,
    travel: await least(
      terms(({ at, chosen }) => sum(chosen.map(({ trips }) => trips[at]))),
      [`${allLeft} <= ${left + 1e-10}`],
    ),
  };
}

/** A spec with any of the keys, as written and as read, and the length of each trip in it. */
export function capacitySpec(random, question = oneOf(random, ["cover", "budget", "share"])) {
  const reach = oneOf(random, ["plane", "plane", "earth", "table"]);
  const [origin, unit] = [anyPlace(random, 60), reach === "earth" ? 1000 : 1];
  const somewhere = () => {
    const [x, y] = [random(), 0.7 * random()];
    return reach === "earth" ? moved(moved(origin, 0, y * unit), 90, x * unit) : { x, y };
  };
  const [shared, scale] = [random() < 0.3, oneOf(random, [1, 1, 0.1, 250])];
  const amount = (from, to) => Number((scale * Math.floor(from + (to - from) * random())).toPrecision(6));
  const sometimes = (chance, keys) => (random() < chance ? keys : {});
  const k = oneOf(random, [1, 1, 2]);
  const demand = range(5).map((at) => ({
    id: `p${at}`,
    ...somewhere(),
    weight: amount(at === 0 ? 1 : 0, 7),
    ...sometimes(0.07, { k: 2 }),
  }));
  const bySite = random() < 0.5;
  const candidates = range(shared ? 3 : 3 + k).map((at) => ({
    id: `s${at}`,
    ...somewhere(),
    ...(bySite && sometimes(0.8, { capacity: amount(0, 20) })),
    ...sometimes(0.2, { cost: oneOf(random, [0.5, 2]) }),
  }));
  const kind = (name, radius, cost) => ({
    name,
    radius: unit * radius * (0.9 + 0.2 * random()),
    cost,
    ...sometimes(bySite && name === "small" ? 0.5 : 1, { capacity: amount(3, 14) }),
    ...sometimes(shared ? 1 : 0.2, { available: oneOf(random, [2, 3]) }),
  });
  const disc = () => {
    const { x, y } = somewhere();
    return { disc: { radius: 0.15 * unit, at: [x, y] } };
  };
  const onPoints = reach !== "table" && !bySite && !shared && random() < 0.2;
  const written = {
    coordinates: reach === "earth" ? "lonlat" : "plane",
    ...(reach === "table" && { reach: { table: "trips.csv", site: "site", point: "point", value: "trip" } }),
    demand,
    ...(!onPoints && { candidates }),
    circles: [
      kind("large", 0.85, oneOf(random, [1, 3])),
      ...(random() < 0.5 && question !== "radius" ? [kind("small", 0.5, oneOf(random, [0.5, 1]))] : []),
    ],
    k,
    assign: oneOf(random, ["split", "single"]),
    formulation: oneOf(random, ["compact", "paper"]),
    ...(shared ? { centres: "shared" } : sometimes(0.25, { separation: 0.2 * unit })),
    ...sometimes(0.35, {
      fixed: [
        { id: "old", ...somewhere(), radius: 0.45 * unit, ...sometimes(0.8, { capacity: amount(0, 8) }) },
      ],
    }),
    ...sometimes(0.15, { zones: [{ region: disc(), k: 2 }] }),
    ...sometimes(0.15, { forbidden: [disc()] }),
    ...(question === "budget" && {
      budget: oneOf(random, [3, 4, 6.5]) + 2 * Number(candidates.every(({ cost }) => cost)),
    }),
    ...((question === "share" || (question === "radius" && random() < 0.3)) && {
      share: oneOf(random, [0.5, 0.77, 1]),
    }),
  };
  const straight = (a, b) => (reach === "earth" ? metres(a, b) : Math.hypot(a.x - b.x, a.y - b.y));
  const pairs = [...candidates, ...(written.fixed ?? [])].flatMap((site) =>
    demand.map((point) => `${site.id},${point.id}`),
  );
  const table = new Map(pairs.map((pair) => [pair, Math.ceil(20 * random()) / 20]));
  const here = folder({
    "trips.csv": `site,point,trip\n${[...table].map((row) => row.join()).join("\n")}\n`,
    "s.json": written,
  });
  const trip = (site, point) =>
    reach === "table" ? table.get(`${site.id},${point.id}`) : straight(site, point);
  return { written, here, straight, trip, spec: parseSpec(written, { file: here.path("s.json") }) };
}

/** Every layout that keeps the rules on where circles stand and how many there are, the cheapest first. */
function layoutsOf({ written, straight }) {
  const { circles, centres, separation = 0, forbidden = [], fixed = [] } = written;
  const isIn = (place, { disc }) => straight(place, { x: disc.at[0], y: disc.at[1] }) <= disc.radius;
  const sites = (written.candidates ?? written.demand).filter(
    (site) => !forbidden.some((area) => isIn(site, area)),
  );
  const options = sites.flatMap((site) => circles.map((kind) => ({ site, kind })));
  const all = [];
  const extend = (layout, from) => {
    all.push({
      layout,
      cost: sum(
        [...layout.map(({ kind }) => kind), ...new Set(layout.map(({ site }) => site))].map(
          ({ cost = 0 }) => cost,
        ),
      ),
    });
    for (let at = from; at < options.length; at++) {
      const { site, kind } = options[at];
      const clash = (other) => other === site || straight(other, site) < separation;
      if (layout.filter((own) => own.kind === kind).length >= (kind.available ?? Infinity)) continue;
      if (centres === "shared" || ![...layout.map((own) => own.site), ...fixed].some(clash))
        extend([...layout, options[at]], at);
    }
  };
  extend([], 0);
  const needOf = (point) =>
    Math.max(
      point.k ?? written.k,
      ...(written.zones ?? []).map(({ region, k }) => (isIn(point, region) ? k : 0)),
    );
  return {
    layouts: all.sort((a, b) => a.cost - b.cost),
    points: written.demand.map((point) => ({ weight: point.weight, k: needOf(point) })),
  };
}

/** The weight that a layout leaves, and whether it meets the spec. */
async function verdict({ written, trip }, points, layout, radius, toBeat = Infinity) {
  const { demand, fixed = [], assign, share, budget } = written;
  const holds = (site, within) => range(demand.length).filter((at) => trip(site, demand[at]) <= within);
  const circles = [
    ...layout.map(({ site, kind }) => ({
      holds: holds(site, radius ?? kind.radius),
      capacity: kind.capacity ?? Infinity,
      site: site.capacity === undefined ? undefined : site,
    })),
    ...fixed.map((circle) => ({
      holds: holds(circle, circle.radius),
      capacity: circle.capacity ?? Infinity,
    })),
  ];
  const total = sum(points.map(({ weight }) => weight));
  const short = points.filter(
    ({ k }, at) => circles.filter((circle) => circle.holds.includes(at)).length < k,
  );
  const most = budget === undefined ? (1 - (share ?? 1)) * total + 1e-9 : toBeat;
  const least = Math.max(
    sum(short.map(({ weight }) => weight)),
    total - sum(circles.map(({ capacity }) => capacity)),
  );
  if (least > most || (budget === undefined && share === undefined && short.length > 0))
    return { left: Infinity, meets: false };
  const { left } =
    assign === "single" ? bestSingle({ points, circles }) : await bestSplit({ points, circles }, false);
  return { left, meets: left <= most };
}

/** The least cost, or with a budget the least weight that is left. Infinity if there is no layout. */
export async function bestObjective(made) {
  const [{ layouts, points }, { budget }] = [layoutsOf(made), made.written];
  let least = Infinity;
  for (const { layout, cost } of layouts
    .filter((own) => own.cost <= (budget ?? Infinity))
    .sort((a, b) => (budget ? b.cost - a.cost : 0))) {
    const { left, meets } = await verdict(made, points, layout, undefined, least - 1e-9);
    if (meets && budget === undefined) return cost;
    if (meets) least = left;
  }
  return least;
}

/** For so many circles. Infinity if no radius is enough. */
export async function bestRadius(made, count) {
  const { written, trip } = made;
  const { layouts, points } = layoutsOf(made);
  const trips = (written.candidates ?? written.demand).flatMap((site) =>
    written.demand.map((point) => trip(site, point)),
  );
  const radii = [...new Set([0, ...trips])].sort((a, b) => a - b);
  let at = radii.length;
  for (const { layout } of layouts.filter((own) => own.layout.length <= count).reverse())
    while (at > 0 && (await verdict(made, points, layout, radii[at - 1])).meets) at--;
  return radii[at] ?? Infinity;
}
