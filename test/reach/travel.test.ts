// Tiny travel tables, and tiny hills and walls, with every key of the spec, against brute force.

import { describe, expect, test } from "vitest";
import { geodesic } from "../../src/geometry/geodesic.js";
import {
  budgetCurve,
  compile,
  findCore,
  InfeasibleError,
  leastRadius,
  loadModel,
  loadSpec,
  modelText,
  solve,
  verify,
} from "../../src/index.js";
import { features } from "../support/layers.js";
import { forRandom, oneOf } from "../support/random.js";
import { folder } from "../support/run.js";
import { clearance, ground, straight } from "../support/sight.js";
import { highsOptimum, testWith } from "../support/solvers.js";
import { LONG, longTable, range } from "../support/travel.js";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const least = (values) => values.reduce((most, value) => Math.min(most, value), Infinity);

/** On the Earth, a step of the lattice is about 111 m both ways. */
const FRAMES = {
  ids: { place: () => ({}) },
  plane: { place: (u, v) => ({ x: u, y: v }), step: 1, keys: { coordinates: "plane" } },
  earth: { place: (u, v) => ({ x: 20 + u / 1000, y: v / 1000 }), step: 111, keys: { coordinates: "lonlat" } },
};

/** Sites often share a position, and trips have nothing to do with positions. */
function byTable(random, _frame, { sites, points, old }) {
  const [whole, chance] = [(count) => Math.floor(count * random()), (share) => random() < share];
  const fixed = old.map((site) => ({ ...site, radius: 4 }));
  const trips = Object.fromEntries(
    [...sites, ...fixed].map(({ id }) => [
      id,
      Object.fromEntries(
        points.filter((_, at) => at === 0 || chance(0.9)).map((point) => [point.id, whole(12)]),
      ),
    ]),
  );
  return {
    sites,
    fixed,
    reach: LONG,
    files: { "trips.csv": longTable(trips) },
    kinds: [{ radius: 7 }, { radius: 4 }],
    tripOf: ({ id }, point) => trips[id][point.id],
    isOne: (a, b) => a.id === b.id,
  };
}

/** The smaller kind may be the taller, and a site may have its own height. A wall with a height runs between two columns. */
function bySight(random, { place, step }, { sites, old }) {
  const isOne = (a, b) => a.u === b.u && a.v === b.v;
  const heights = range(7).map(() => range(7).map(() => Math.floor(160 * random()) / 16));
  const terrain = ground(heights, { x: -0.5, y: -0.5, size: 0.5 });
  const [wall, onEarth, own] = [oneOf(random, [0, 6.1]), step > 1, () => random() < 0.2 && { height: 5.3 }];
  const known = new Map();
  const tripOf = (site, point) => {
    const [from, to] = [site, point].map(({ u, v }) => ({ x: u, y: v }));
    const [path, eye] = [straight(from, to), site.height ?? site.kind.height];
    const length = onEarth
      ? geodesic(place(site.u, site.v), place(point.u, point.v)).metres
      : Math.hypot(to.x - from.x, to.y - from.y);
    const t = (0.4 - from.x) / (to.x - from.x);
    const line = (1 - t) * (terrain.heightAt(from) + eye) + t * (terrain.heightAt(to) + 2.03);
    const isWalled = wall > 0 && t > 0 && t < 1 && line < terrain.heightAt(path(t)) + wall;
    return !isWalled && clearance(terrain, path, eye, 2.03, 0, 400) >= 0 ? length : undefined;
  };
  const line = [-1, 3].map((v) => Object.values(place(0.4, v)));
  return {
    sites: sites
      .filter((site, at) => sites.findIndex((other) => isOne(site, other)) === at)
      .map((site) => ({ ...site, ...own() })),
    fixed: old.map((site) => ({ ...site, radius: 1.6 * step, height: 4.1 })),
    reach: {
      terrain: { file: "ground.asc", ...(onEarth && { crs: "EPSG:4326" }) },
      target: 2.03,
      ...(onEarth && { refraction: 1 }),
      ...(wall > 0 && { walls: { file: "wall.geojson", height: wall } }),
    },
    files: {
      "ground.asc": ground(heights, { ...place(-0.5, -0.5), size: onEarth ? 5e-4 : 0.5 }).text,
      "wall.geojson": features(["LineString", line]),
    },
    kinds: oneOf(random, [
      [
        { radius: 2.5 * step, height: 7.7 },
        { radius: 1.6 * step, height: 21.3 },
      ],
      [
        { radius: 2.6 * step, height: 21.3 },
        { radius: 2.5 * step, height: 3.1 },
      ],
    ]),
    tripOf(site, point) {
      const key = [site.u, site.v, site.height ?? site.kind.height, point.id].join();
      return known.has(key) ? known.get(key) : known.set(key, tripOf(site, point)).get(key);
    },
    isOne,
  };
}

const SOURCES = { "a table": byTable, sight: bySight };

function tiny(random, source) {
  const [whole, chance] = [(count) => Math.floor(count * random()), (share) => random() < share];
  const frame = oneOf(random, Object.values(FRAMES).slice(source === bySight ? 1 : 0));
  const { place, step, keys } = frame;
  const some = (count, prefix) => range(count).map((at) => ({ id: prefix + at, u: whole(3), v: whole(3) }));
  const priced = chance(0.4);
  const given = some(5, "s").map((site) => ({ ...site, cost: priced ? whole(3) : 0 }));
  const points = some(7, "p").map((point) => ({
    ...point,
    weight: oneOf(random, [1, 2, 5]),
    k: chance(0.15) ? 2 : 1,
  }));
  const old = chance(0.4) ? [oneOf(random, [given[0], ...some(1, "old")])] : [];
  const {
    sites,
    fixed,
    reach,
    files,
    tripOf,
    isOne,
    kinds: sizes,
  } = source(random, frame, { sites: given, points, old });
  const kinds = [
    { name: "far", ...sizes[0], cost: 3 },
    { name: "near", ...sizes[1], cost: 2, ...(chance(0.4) && { available: 1 }) },
  ].slice(0, 1 + whole(2));
  const shared = chance(0.25);
  const apart = step && !shared && chance(0.4) ? 1.2 : 0;
  const [closed, zone] = [0, 1].map(() => step && chance(0.25) && { u: whole(3), v: whole(3) });
  const around = ({ u, v }) => ({ disc: { radius: 0.4 * step, at: Object.values(place(u, v)) } });
  const listed = ({ u, v, ...rest }) => ({ ...rest, ...place(u, v) });
  const isAt = (spot) => (other) => spot && other.u === spot.u && other.v === spot.v;
  const written = {
    ...keys,
    reach,
    circles: kinds,
    candidates: sites.map(listed),
    demand: points.map(listed),
    fixed: fixed.map(({ cost: _cost, ...site }) => listed(site)),
    centres: shared ? "shared" : "distinct",
    formulation: oneOf(random, ["compact", "paper"]),
    ...(apart && { separation: apart * step }),
    ...(closed && { forbidden: [around(closed)] }),
    ...(zone && { zones: [{ region: around(zone), k: 2 }] }),
  };
  const at = folder(files);
  const open = sites.filter((site) => !isAt(closed)(site));
  const clash = (a, b) => isOne(a, b) || Math.hypot(a.u - b.u, a.v - b.v) < apart;
  const layoutsOf = (own) => {
    const stacks = [
      [],
      ...own.map((kind) => [kind]),
      ...(shared ? own.flatMap((a, from) => own.slice(from).map((b) => [a, b])) : []),
    ];
    let all = [[]];
    for (const site of open)
      all = all.flatMap((layout) =>
        (shared || ![...layout, ...fixed].some((other) => clash(site, other)) ? stacks : [[]]).map(
          (stack) => [...layout, ...stack.map((kind) => ({ ...site, kind, radius: kind.radius }))],
        ),
      );
    return all.filter((layout) =>
      own.every(
        (kind) => layout.filter((circle) => circle.kind === kind).length <= (kind.available ?? Infinity),
      ),
    );
  };
  const leftBy = (layout) =>
    sum(
      points.map((point) =>
        [...layout, ...fixed].filter((circle) => tripOf(circle, point) <= circle.radius).length <
        (isAt(zone)(point) ? 2 : point.k)
          ? point.weight
          : 0,
      ),
    );
  const costOf = (layout) =>
    sum(layout.map(({ kind }) => kind.cost)) +
    sum([...new Map(layout.map(({ id, cost }) => [id, cost])).values()]);
  const outcomes = layoutsOf(kinds).map((layout) => ({ cost: costOf(layout), left: leftBy(layout) }));
  const total = sum(points.map(({ weight }) => weight));
  const cheapest = (spare) => least(outcomes.filter(({ left }) => left <= spare).map(({ cost }) => cost));
  const leftAt = (budget) => least(outcomes.filter(({ cost }) => cost <= budget).map(({ left }) => left));
  return {
    at,
    total,
    leftAt,
    spec: (more = {}) => loadSpec(at.write("spec.json", { ...written, ...more })),
    questions:
      open.length === 0
        ? []
        : [
            [{}, cheapest(0)],
            [{ budget: 6 }, leftAt(6)],
            [{ share: 0.7 }, cheapest(0.3 * total + 1e-9)],
            [{ share: 1 }, cheapest(0)],
          ],
    radius: (count, share = 1) =>
      [
        ...new Set([
          0,
          ...sites.flatMap((site) =>
            points.flatMap((point) => tripOf({ ...site, kind: kinds[0] }, point) ?? []),
          ),
        ]),
      ]
        .sort((a, b) => a - b)
        .find((radius) =>
          layoutsOf([{ ...kinds[0], radius, available: count }]).some(
            (layout) => leftBy(layout) <= (1 - share) * total + 1e-9,
          ),
        ) ?? Infinity,
  };
}

const optimumOf = (report) =>
  report.status === "optimal" ? report.objective : report.status === "infeasible" ? Infinity : report.status;

async function modelOf(make) {
  try {
    return await make();
  } catch (error) {
    if (error instanceof InfeasibleError) return undefined;
    throw error;
  }
}

describe.each(Object.entries(SOURCES))("by %s", (_, source) => {
  test("the bundled solver, the model files and their cores all give the optimum of each question", () =>
    forRandom(14, async (random) => {
      const { spec: read, questions, at } = tiny(random, source);
      for (const [keys, truth] of questions) {
        const spec = read(keys);
        const report = await solve(spec);
        expect(optimumOf(report), JSON.stringify(spec)).toBe(truth);
        if (truth < Infinity)
          expect(verify(spec, report.circles)).toMatchObject({ status: "feasible", objective: truth });
        const [model, format] = [await modelOf(() => compile(spec)), oneOf(random, ["lp", "mps"])];
        expect(model ? await highsOptimum(modelText(model, format), format) : Infinity).toBeCloseTo(truth, 6);
        if (truth === Infinity) continue;
        const core = modelText((await findCore(spec)).model);
        expect(await highsOptimum(core)).toBeCloseTo(truth, 6);
        for (const text of [modelText(model), core])
          expect(modelText(await loadModel(at.write("model.lp", text)))).toBe(text);
      }
    }));

  for (const [solver, program] of [
    ["cbc", "cbc"],
    ["glpk", "glpsol"],
  ])
    testWith(program)(`so does real ${solver}, on cores and on whole models`, () =>
      forRandom(3, async (random) => {
        const { spec, questions } = tiny(random, source);
        for (const [keys, truth] of questions)
          expect(
            optimumOf(await solve(spec(keys), { solver, cold: truth < Infinity && random() < 0.5 })),
          ).toBe(truth);
      }),
    );

  const agreesOnRadius = (runs, options) =>
    forRandom(runs, async (random) => {
      const { spec, radius, questions } = tiny(random, source);
      for (const share of questions.length > 0 ? [undefined, 0.7] : []) {
        const [count, own] = [oneOf(random, [2, 3]), spec({ share })];
        const report = await leastRadius(own, { count, ...options });
        const found = report.status === "optimal" ? report.radius : optimumOf(report);
        expect(found, JSON.stringify([count, own])).toBeCloseTo(
          radius(count, share),
          source === bySight ? 1.6 : 6,
        );
      }
    });

  test("the least radius is that of brute force, for all the points and for a share", () =>
    agreesOnRadius(20, {}));

  testWith("cbc")("so it is by real CBC", () => agreesOnRadius(3, { solver: "cbc" }));

  test("each point of a curve covers the most for its budget", () =>
    forRandom(4, async (random) => {
      const { spec, leftAt, total, questions } = tiny(random, source);
      const { points } =
        questions.length > 0 ? await budgetCurve(spec(), { budgets: [5, 8, 11] }) : { points: [] };
      for (const { budget, weight } of points) expect(weight).toBe(total - leftAt(budget));
    }));
});
