import { expect, test } from "vitest";
import { refereeOf } from "../../../src/api/referee.js";
import { goalOf } from "../../../src/goal/goals.js";
import { parseSpec } from "../../../src/index.js";
import { seeded } from "../../../src/io/random.js";
import { columnUnder } from "../../../src/model/columns.js";
import { shortTargets } from "../../../src/model/depths.js";
import { instanceOf } from "../../../src/model/instance.js";
import { windowInstance } from "../../../src/model/window.js";
import { improveFreely } from "../../../src/solve/free/window-search.js";
import { windowAround, windowOf } from "../../../src/solve/layouts/window.js";
import { coordinate } from "../../../src/solve/run/coordinator.js";
import { Incumbent } from "../../../src/solve/run/incumbent.js";
import { CoverSearch } from "../../../src/solve/sites/cover-search.js";
import { improveBySwaps, improveOnSites } from "../../../src/solve/sites/window-search.js";
import { costOf } from "../../../src/spec/problem.js";
import { problemOf } from "../../../src/spec/problem-of.js";
import { forRandom, oneOf } from "../../support/random.js";
import { firstCover, indexed, wideSpec } from "../../support/wide.js";

/** Tries some windows of a random layout, and gives the whole check's verdict on each change. */
function verdicts(written, random, scope, improve) {
  const cover = firstCover(written, random);
  const { problem, circles } = cover;
  return (circles ? [0, 1, 2] : []).flatMap(() => {
    const layout = indexed(problem, circles);
    const { x, y } = oneOf(random, circles);
    const window = windowOf(problem, layout, { x, y, radius: 2 * problem.kinds[0].radius });
    const change = improve(cover, window);
    if (!change) return [];
    expect(indexed(problem, window.freed).allows(change)).toBe(true);
    layout.apply(change);
    expect(costOf(problem, layout.circles())).toBeLessThan(costOf(problem, circles));
    const valid = refereeOf(problem, scope).layout(layout.circles(), Infinity) !== undefined;
    return [{ ...cover, valid, after: layout.circles() }];
  });
}

test("a window's change on the sites is a cheaper solution of the whole model, with every feature", async () => {
  let changes = 0;
  await forRandom(25, (random) => {
    const improve = ({ instance, goal }, window) => improveOnSites(instance, goal, window, random, 2);
    for (const { valid, after, instance, problem } of verdicts(wideSpec(random), random, "grid", improve)) {
      const columns = after.map((circle) => columnUnder(instance, circle, problem.tolerance));
      expect([valid, columns.includes(-1), [...shortTargets(instance, columns)]]).toEqual([true, false, []]);
      changes++;
    }
  });
  expect(changes).toBeGreaterThan(25);
});

test("so is one by swaps, unless it costs the same; and with exact cover, one that covers between the nodes", async () => {
  const changes = { swaps: 0, exact: 0 };
  await forRandom(16, (random) => {
    const written = wideSpec(random);
    const exact = written.cover === "region" && random() < 0.6;
    const { problem, goal, instance, circles } = firstCover(
      exact ? { ...written, cover: "exact" } : written,
      random,
    );
    if (!circles) return;
    const layout = indexed(problem, circles);
    const window = windowAround(problem, layout, oneOf(random, circles), 12);
    const change = exact
      ? improveOnSites(instance, goal, window, random, 2)
      : improveBySwaps(instance, goal, window, random, 1, () => true);
    if (!change) return;
    layout.apply(change);
    const columns = layout.circles().map((circle) => columnUnder(instance, circle, problem.tolerance));
    expect(costOf(problem, layout.circles())).toBeLessThanOrEqual(costOf(problem, circles) + 1e-9);
    expect([columns.includes(-1), [...shortTargets(instance, columns)]]).toEqual([false, []]);
    expect(refereeOf(problem, "grid").layout(layout.circles(), Infinity)).toBeDefined();
    changes[exact ? "exact" : "swaps"]++;
  });
  expect(Math.min(changes.swaps, changes.exact)).toBeGreaterThan(0);
});

test("with free centres it is a cheaper valid layout", async () => {
  const found = [];
  await forRandom(20, (random) => {
    const improve = ({ problem, goal }, window) =>
      improveFreely(problem, goal, window, random, 1, () => true);
    found.push(
      ...verdicts(wideSpec(random, { candidates: false }), random, "anywhere", improve).map(
        ({ valid }) => valid,
      ),
    );
  });
  expect(found.length).toBeGreaterThan(20);
  expect(found).not.toContain(false);
});

/** A square with a circle on every whole point: about twice as many as it needs. */
function field(side, region = { rectangle: { width: side, height: side } }) {
  const problem = problemOf(parseSpec({ region, circles: [1.1], grid: { step: 0.25 } }));
  const circles = Array.from({ length: (side + 1) ** 2 }, (_, at) => ({
    x: at % (side + 1),
    y: Math.floor(at / (side + 1)),
    kind: 0,
  }));
  const goal = goalOf(problem);
  const referee = refereeOf(problem, "grid");
  return {
    problem,
    goal,
    referee,
    circles,
    start: { layout: circles, tally: referee.layout(circles, Infinity) },
  };
}

test("a window is the same small problem, and its check sees the same circles, however large the layout", () => {
  const [small, large] = [24, 72].map((side) => {
    const { problem, goal, referee, circles, start } = field(side);
    const layout = indexed(problem, circles);
    const window = windowOf(problem, layout, { x: 12, y: 12, radius: 3 });
    const { sites, targets, obstacles } = windowInstance(instanceOf(problem), window, window.kept);
    const change = { removed: [{ x: 12, y: 12, kind: 0 }], added: [{ x: 12.25, y: 12, kind: 0 }] };
    layout.apply(change);
    let seen = 0;
    const within = (...place) => {
      const found = layout.within(...place);
      seen += found.length;
      return found;
    };
    expect(referee.change(start.tally, change, { within }, Infinity)).toMatchObject({ covered: true });
    expect(improveOnSites(instanceOf(problem), goal, window, seeded(1), 1)).toBeDefined();
    return [sites.length, targets.length, obstacles.length, seen];
  });
  expect(large).toEqual(small);
});

test("loading a layout touches only the circles that differ, and keeps the books of a fresh load", () =>
  forRandom(20, (random) => {
    const problem = problemOf(
      parseSpec({
        region: { disc: { radius: 2 } },
        circles: [1, 0.6],
        k: 2,
        centres: "shared",
        grid: { step: 0.5 },
        cover: "nodes",
      }),
    );
    const [reused, fresh] = [0, 1].map(
      () => new CoverSearch(instanceOf(problem), goalOf(problem), random).state,
    );
    const some = (count) =>
      Array.from({ length: count }, () => ({ kind: oneOf(random, [0, 1]), site: Math.floor(30 * random()) }));
    const kept = some(20);
    reused.load([...kept, ...some(5)]);
    const before = new Set(reused.circles);
    const wanted = [...some(3), ...kept];
    for (const state of [reused, fresh]) state.load(wanted);
    const books = ({ circles, short, counts }) => [
      circles.map(({ kind, site, loss }) => `${kind} ${site} ${loss}`).sort(),
      short.map(({ x, y }) => `${x} ${y}`).sort(),
      counts,
    ];
    expect(books(reused)).toEqual(books(fresh));
    expect(reused.circles.filter((circle) => before.has(circle)).length).toBeGreaterThanOrEqual(20);
  }));

const at = (x, y) => ({ x, y, kind: 0 });
const drop = (...removed) => ({ removed, added: [] });

/** An incumbent at version 1, and the checks that it then asks for. */
function watched(override = {}) {
  const { problem, goal, referee, circles } = field(12);
  const checks = [];
  const noted =
    (name) =>
    (...args) =>
      checks.push(name) && (override[name] ?? referee[name])(...args);
  const incumbent = new Incumbent(problem, goal, { layout: noted("layout"), change: noted("change") });
  const offer = (version, change) => incumbent.consider({ version, change }, Infinity);
  offer(0, { removed: [], added: circles });
  checks.length = 0;
  return { incumbent, offer, checks };
}

// Each of these takes two neighbours to their middle.
const merge = (x, y) => ({ removed: [at(x, y), at(x + 1, y)], added: [at(x + 0.5, y)] });

test("gains in two windows add up, each checked by itself, and the result is checked whole once", () => {
  const { incumbent, offer, checks } = watched();
  expect([offer(1, merge(2, 2)).type, offer(1, merge(8, 8)).type]).toEqual(["accepted", "accepted"]);
  expect([incumbent.objective, incumbent.confirm().layout.length, incumbent.confirm().layout.length]).toEqual(
    [167, 167, 167],
  );
  expect(checks).toEqual(["change", "change", "layout"]);
});

test("of two changes that each rely on what the other removes, one is kept", () => {
  const { incumbent, offer } = watched();
  expect([offer(1, drop(at(5, 5))).type, offer(1, drop(at(6, 5), at(5, 6), at(6, 6))).type]).toEqual([
    "accepted",
    "refused",
  ]);
  expect(offer(1, drop(at(5, 5))).type).toBe("no-better");
  expect(incumbent.confirm().layout.length).toBe(168);
});

test("a late offer that clashes with the incumbent still wins if its own layout is the better", () => {
  const { incumbent, offer } = watched();
  offer(1, merge(2, 2));
  const late = { removed: [...merge(3, 2).removed, at(8, 8)], added: merge(3, 2).added };
  expect(offer(1, late).type).toBe("accepted");
  const { layout } = incumbent.confirm();
  expect([
    layout.length,
    layout
      .filter(({ x, y }) => y === 2 && x > 1 && x < 5)
      .map(({ x }) => x)
      .sort(),
  ]).toEqual([167, [2, 3.5]]);
});

test("a window's offer may cost the same, and is dropped if it no longer fits", () => {
  const { incumbent, checks } = watched();
  const offer = (change) => incumbent.consider({ version: 1, change, window: true }, Infinity).type;
  const shift = { removed: [at(5, 5)], added: [at(5.25, 5)] };
  const dearer = { removed: [], added: [at(7.5, 7)] };
  const gap = drop(at(8, 8), at(9, 8), at(8, 9), at(9, 9));
  expect([shift, shift, dearer, gap].map(offer)).toEqual(["accepted", "no-better", "no-better", "no-better"]);
  expect([incumbent.objective, incumbent.version, checks]).toEqual([169, 2, ["change", "change"]]);
});

test("if a window's check were wrong, the last layout that passed whole would be the result", () => {
  const { incumbent, offer } = watched({
    change: ({ counts }) => ({ counts: [counts[0] - 4], covered: true }),
  });
  expect(offer(1, drop(at(5, 5), at(6, 5), at(5, 6), at(6, 6))).type).toBe("accepted");
  expect(incumbent.confirm().layout.length).toBe(169);
});

test.each(["grid", "free"])("two workers improve one layout by windows in the mode %s", async (mode) => {
  const { problem, referee, circles } = field(80, { disc: { radius: 40, at: [40, 40] } });
  const checks = { layout: 0, change: 0 };
  const counted =
    (name) =>
    (...args) =>
      ++checks[name] && referee[name](...args);
  const enough = new AbortController();
  const { layout, objective, failure } = await coordinate(
    { problem, mode },
    {
      threads: 2,
      referee: { layout: counted("layout"), change: counted("change") },
      seed: 0,
      deadline: Date.now() + 150_000,
      signal: enough.signal,
      onProgress: () => checks.change >= 3 && enough.abort(),
    },
  );
  expect([failure, enough.signal.aborted, layout.length]).toEqual([undefined, true, objective]);
  expect(objective).toBeLessThan(circles.length);
  // Each worker's pattern, and the result. With free centres, a search of the whole layout may add some.
  expect(checks.layout).toBeLessThan(12);
  expect(referee.layout([...layout], Infinity)).toEqual({ counts: [objective], covered: true });
});
