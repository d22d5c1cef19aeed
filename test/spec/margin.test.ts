// The projection's margin is mentioned exactly where the model differs from the ground.

import { expect, test } from "vitest";
import { compile, parseSpec, renderReport, solve } from "../../src/index.js";
import { columnOf } from "../../src/model/columns.js";
import { barredColumns, instanceOf } from "../../src/model/instance.js";
import { modelIsExact, withinMargin } from "../../src/spec/margin.js";
import { problemOf } from "../../src/spec/problem-of.js";
import { metres, moved, pair } from "../support/earth.js";
import { bestAnswer, questionSpec } from "../support/questions.js";
import { forRandom, oneOf } from "../support/random.js";

/** 180 km from the meridian, where the margin on 1 km is some decimetres. */
const HOME = { x: 12.5, y: 50 };
const ON_EARTH = { coordinates: "lonlat", projection: { centre: [10, 50] }, circles: [1000] };

/** Whether the model says of every point, site and pair just what geodesics do. */
function agrees(written) {
  const spec = parseSpec(written);
  const instance = instanceOf(problemOf(spec));
  const { sites, targets, incidence, need, conflict } = instance;
  const inDisc = (place, area) =>
    area && metres({ x: area.disc.at[0], y: area.disc.at[1] }, place) <= area.disc.radius;
  const allowed = (spec.candidates ?? spec.demand).filter((site) => !inDisc(site, spec.forbidden?.[0]));
  const [barred, least, fixed] = [barredColumns(instance), spec.separation ?? 1e-6, spec.fixed ?? []];
  return (
    sites.length === allowed.length &&
    targets.points.every(
      ({ site }, at) =>
        need[at] ===
        Math.max(
          0,
          1 +
            !!inDisc(site, spec.zones?.[0].region) -
            fixed.filter((circle) => metres(circle, site) <= circle.radius).length,
        ),
    ) &&
    sites.points.every((spot, at) => {
      const held = incidence.targetsOf(0, at).indices();
      return (
        targets.points.every(
          ({ site }, target) => held.includes(target) === metres(spot.site, site) <= 1000,
        ) &&
        !!barred[columnOf(instance, 0, at)] === fixed.some((circle) => metres(circle, spot.site) < least) &&
        sites.points
          .slice(0, at)
          .every(
            (other) =>
              Math.hypot(other.x - spot.x, other.y - spot.y) <= conflict[0][0] ===
              metres(other.site, spot.site) < least,
          )
      );
    })
  );
}

test("if nothing is said to lie within it, the model is the ground's, and a false alarm is rare", async () => {
  const [seen, alarms] = [new Set(), []];
  await forRandom(300, (random) => {
    const off = () => oneOf(random, [-1, 1]) * oneOf(random, [0.01, 0.05, 0.2, 3, 3, 50, 50, 50]);
    const at = (length) => moved(HOME, 360 * random(), length + off());
    const disc = (radius) => ({ disc: { radius, at: pair(at(radius)) } });
    const written = {
      ...ON_EARTH,
      demand: [HOME, at(1000), at(400)],
      ...(random() < 0.6 && { candidates: [HOME, at(700)] }),
      ...(random() < 0.4 && { separation: 700 }),
      ...(random() < 0.4 && { fixed: [{ ...at(oneOf(random, [600, 700])), radius: 600 }] }),
      ...(random() < 0.3 && { zones: [{ region: disc(300), k: 2 }] }),
      ...(random() < 0.3 && { forbidden: [disc(200)] }),
    };
    const doubt = withinMargin(parseSpec(written));
    if (!agrees(written)) expect(doubt).not.toBe(false);
    else alarms.push(doubt !== false);
    seen.add(doubt && /range|zone|separation|forbidden/.exec(doubt)[0]);
  });
  // As for a point at the rim of a site that is forbidden anyway.
  expect(alarms.filter(Boolean).length / alarms.length).toBeLessThan(0.1);
  expect([...seen].sort()).toEqual([false, "forbidden", "range", "separation", "zone"]);
});

test.each([
  [
    999.9,
    /with a margin of .* m \(proved\).*the point "edge" at .* is only just in range of the site "pole"/s,
  ],
  [990, /^(?!.*margin)/s],
])("a point %d m from a site of radius 1000", async (length, words) => {
  const demand = [HOME, { id: "edge", ...moved(HOME, 90, length) }, moved(HOME, 0, 5000)];
  const spec = parseSpec({ ...ON_EARTH, demand, candidates: [{ id: "pole", ...HOME }], budget: 1 });
  const report = await solve(spec);
  expect(renderReport(spec, report, "txt")).toMatch(words);
  expect(report.holdsFor.margin).toBeGreaterThan(0.4);
});

test.each([
  ["only the point at the edge", [], undefined, true],
  ["a point far away too", [moved(HOME, 0, 5000)], undefined, false],
  ["a capacity that is too small anyway", [], 1.5, false],
])("with %s, is a layout said to be possible without the margin?", async (_, more, capacity, isSaid) => {
  const demand = [HOME, moved(HOME, 90, 999.9), ...more];
  const spec = parseSpec({ ...ON_EARTH, demand, candidates: [{ ...HOME, capacity }] });
  const words = "Without it, there may be a layout";
  const { status, notes } = await solve(spec);
  expect([status, notes.join().includes(words)]).toEqual(["infeasible", isSaid]);
  expect(() => compile(spec)).toThrow(new RegExp(`^(?${isSaid ? "=" : "!"}.*${words})`, "s"));
});

test("on candidates, placement: anywhere proves all that the model does, with every key", () =>
  forRandom(6, async (random) => {
    const written = questionSpec(random, ["demand"]);
    const candidates = written.candidates ?? written.demand.slice(0, 6).map(({ x, y }) => [x, y]);
    const spec = parseSpec({ ...written, candidates, placement: "anywhere" });
    if (withinMargin(spec)) return;
    const { objective } = bestAnswer(spec);
    expect(await solve(spec)).toMatchObject({
      ...(objective === Infinity
        ? { status: "infeasible" }
        : { status: "optimal", objective: expect.closeTo(objective, 4) }),
      holdsFor: { centres: "candidates", radiiLess: 0, margin: 0 },
    });
  }));

test("in the plane, a point that only the judge's tolerance covers keeps the model from being taken for the truth", () => {
  const exact = (x) =>
    modelIsExact(
      parseSpec({
        demand: [
          [0, 0],
          [x, 0],
        ],
        candidates: [[0, 0]],
        circles: [1],
      }),
    );
  expect([1, 1 + 4e-10, 1 + 1e-8].map(exact)).toEqual([true, false, true]);
});
