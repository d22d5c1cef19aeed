// Tiny travel tables with every key of the spec, against brute force.

import { expect, test } from "vitest";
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
import { forRandom, oneOf } from "../support/random.js";
import { folder } from "../support/run.js";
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
function tiny(random) {
  const [whole, chance] = [(count) => Math.floor(count * random()), (share) => random() < share];
  const { place, step, keys } = oneOf(random, Object.values(FRAMES));
  const some = (count, prefix) => range(count).map((at) => ({ id: prefix + at, u: whole(3), v: whole(3) }));
  const priced = chance(0.4);
  const sites = some(5, "s").map((site) => ({ ...site, cost: priced ? whole(3) : 0 }));
  const points = some(7, "p").map((point) => ({
    ...point,
    weight: oneOf(random, [1, 2, 5]),
    k: chance(0.15) ? 2 : 1,
  }));
  const fixed = chance(0.4) ? [{ ...oneOf(random, [sites[0], ...some(1, "old")]), radius: 4 }] : [];
  const trips = Object.fromEntries(
    [...sites, ...fixed].map(({ id }) => [
      id,
      Object.fromEntries(
        points.filter((_, at) => at === 0 || chance(0.9)).map((point) => [point.id, whole(12)]),
      ),
    ]),
  );
  const kinds = [
    { name: "far", radius: 7, cost: 3 },
    { name: "near", radius: 4, cost: 2, ...(chance(0.4) && { available: 1 }) },
  ].slice(0, 1 + whole(2));
  const shared = chance(0.25);
  const apart = step && !shared && chance(0.4) ? 1.2 : 0;
  const [closed, zone] = [0, 1].map(() => step && chance(0.25) && { u: whole(3), v: whole(3) });
  const around = ({ u, v }) => ({ disc: { radius: 0.4 * step, at: Object.values(place(u, v)) } });
  const listed = ({ u, v, ...rest }) => ({ ...rest, ...place(u, v) });
  const isAt = (spot) => (other) => spot && other.u === spot.u && other.v === spot.v;
  const written = {
    ...keys,
    reach: LONG,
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
  const at = folder({ "trips.csv": longTable(trips) });
  const open = sites.filter((site) => !isAt(closed)(site));
  const clash = (a, b) => a.id === b.id || Math.hypot(a.u - b.u, a.v - b.v) < apart;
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
        [...layout, ...fixed].filter(({ id, radius }) => trips[id][point.id] <= radius).length <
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
      range(12).find((radius) =>
        layoutsOf([{ radius, available: count }]).some(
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

test("the bundled solver, the model files and their cores all give the optimum of each question", () =>
  forRandom(14, async (random) => {
    const { spec: read, questions, at } = tiny(random);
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
      const { spec, questions } = tiny(random);
      for (const [keys, truth] of questions)
        expect(optimumOf(await solve(spec(keys), { solver, cold: truth < Infinity && random() < 0.5 }))).toBe(
          truth,
        );
    }),
  );

const agreesOnRadius = (runs, options) =>
  forRandom(runs, async (random) => {
    const { spec, radius, questions } = tiny(random);
    for (const share of questions.length > 0 ? [undefined, 0.7] : []) {
      const [count, own] = [oneOf(random, [2, 3]), spec({ share })];
      const report = await leastRadius(own, { count, ...options });
      const found = report.status === "optimal" ? report.radius : optimumOf(report);
      expect(found, JSON.stringify([count, own])).toBeCloseTo(radius(count, share), 6);
    }
  });

test("the least radius is that of brute force, for all the points and for a share", () =>
  agreesOnRadius(20, {}));

testWith("cbc")("so it is by real CBC", () => agreesOnRadius(3, { solver: "cbc" }));

test("each point of a curve covers the most for its budget", () =>
  forRandom(4, async (random) => {
    const { spec, leftAt, total, questions } = tiny(random);
    const { points } =
      questions.length > 0 ? await budgetCurve(spec(), { budgets: [5, 8, 11] }) : { points: [] };
    for (const { budget, weight } of points) expect(weight).toBe(total - leftAt(budget));
  }));
