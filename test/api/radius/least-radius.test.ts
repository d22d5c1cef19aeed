// The answer of `radius` is what `verify` says of the user's own spec, with that radius written into it.

import { expect, test } from "vitest";
import { checkModel, leastRadius, loadSpec, parseSpec, renderReport, verify } from "../../../src/index.js";
import { REFUTED } from "../../../src/report/report.js";
import { anyPlace, metres, moved, pair, wrapped } from "../../support/earth.js";
import { forRandom, oneOf } from "../../support/random.js";
import { folder, SQUARE } from "../../support/run.js";
import { testWith } from "../../support/solvers.js";
import { solveUntil } from "../../support/solving.js";

const TOO_CLOSE = /smaller radius is not ruled out/;
const sought = (written) => parseSpec(written, { anyRadius: true });

/** A spec that may have any key, on a site of any size from a thousandth to a hundred thousand. */
function anySpec(random, onCandidates) {
  const lonlat = random() < 0.3;
  const unit = 10 ** (lonlat ? 2 + 3 * random() : -3 + 8 * random());
  const [origin, shift] = [anyPlace(random, 60), unit * oneOf(random, [0, 0, -300])];
  const at = (x, y) =>
    lonlat ? pair(moved(moved(origin, 0, y * unit), 90, x * unit)) : [shift + x * unit, y * unit];
  const somewhere = () => at(random(), 0.6 * random());
  const site = (more) => (([x, y]) => ({ x, y, ...more }))(somewhere());
  const some = (chance, keys) => (random() < chance ? keys : {});
  const area = (size) =>
    oneOf(random, [
      { disc: { radius: size * unit, at: oneOf(random, [somewhere(), at(0.5, 0.3)]) } },
      { rectangle: { width: 2 * size * unit, height: size * unit, at: somewhere() } },
    ]);
  const distance = () => unit * oneOf(random, [0, 0.05, 0.15, 0.3]) * (onCandidates ? 2 : 1);
  const pairs = [
    ["mast", "mast"],
    ["mast", "pole"],
    ["pole", "pole"],
  ];
  const cover = oneOf(random, ["region", "exact", "nodes", "demand", "demand"]);
  // The radius that the spec states says nothing of the answer.
  const radius = unit * oneOf(random, [0.1, 0.3, 2]);
  const fixed = [{ circle: "pole" }, { circle: "mast" }, {}].map((kind) =>
    site({ ...kind, radius: unit * (0.05 + 0.3 * random()) }),
  );
  const region = oneOf(random, [
    { polygon: [at(0, 0), at(1, 0), at(1, 0.6), at(0, 0.6)] },
    { polygon: [at(0, 0), at(1, 0), at(1, 0.6), at(0.5, 0.15), at(0, 0.6)] },
    { disc: { radius: 0.5 * unit, at: at(0.5, 0.3) } },
  ]);
  const demand = Array.from({ length: 9 }, () =>
    site({ weight: 1 + Math.floor(5 * random()), ...some(0.1, { k: 2 }) }),
  );
  return {
    coordinates: lonlat ? "lonlat" : "plane",
    ...(cover === "demand" ? { demand, ...some(0.5, { region }) } : { region, cover }),
    ...((cover === "nodes" || (cover !== "demand" && random() < 0.5)) && {
      grid: { step: 0.2 * unit, kind: oneOf(random, ["square", "triangular"]) },
    }),
    circles: [
      { name: "mast", radius, cost: 7, ...some(0.3, { available: 4 }) },
      { name: "pole", radius: radius * oneOf(random, [0.9, 0.03]), cost: 2 },
    ],
    k: oneOf(random, [1, 1, 2]),
    formulation: oneOf(random, ["compact", "paper"]),
    outside: random() < 0.3,
    ...oneOf(random, [
      {},
      { centres: "shared" },
      { separation: distance() },
      { separation: pairs.map((between) => ({ between, distance: distance() })) },
      { separation: pairs.map((between) => ({ between, distance: distance() })) },
    ]),
    ...(onCandidates && { candidates: Array.from({ length: 6 }, () => site(some(0.3, { cost: 3 }))) }),
    ...some(0.5, { fixed: fixed.filter(() => random() < 0.5) }),
    ...some(0.3, { zones: [{ region: area(0.15), k: 2 }] }),
    ...some(0.5, { forbidden: [area(0.12)] }),
    ...some(0.3, { share: oneOf(random, [0.5, 0.9, 1]) }),
    // So far from the projection's centre, the model's margin is up to a hundredth of each length.
    ...(lonlat &&
      some(0.5, { projection: { centre: [wrapped(Math.round(origin.x) + 6), Math.round(origin.y)] } })),
  };
}

/** As a user would edit it. Shrunken radii are no part of `verify`, but would have a coarse grid refused. */
function withRadius(written, radius) {
  const [first = {}, ...others] = written.circles ?? [];
  const cover = written.cover === "nodes" ? "nodes" : "exact";
  return parseSpec({ ...written, cover, circles: [{ ...first, radius }, ...others] }, { anyRadius: true });
}

function expectVerified(written, report) {
  const { status, circles, coverage, cost, counts } = verify(
    withRadius(written, report.radius),
    report.circles,
  );
  expect({ status, circles, coverage, cost, counts }).toEqual({
    status: "feasible",
    circles: report.circles,
    coverage: report.coverage,
    cost: report.cost,
    counts: report.counts,
  });
  expect(["feasible", "optimal"]).toContain(report.status);
  expect(report.notes).not.toContain(REFUTED);
}

/** Whether any `count` or fewer circles of this radius on the candidates pass `verify`. */
function anyPasses(written, count, radius) {
  const spec = withRadius(written, radius);
  const extend = (layout, from) =>
    verify(spec, layout).status === "feasible" ||
    (layout.length < count &&
      spec.candidates.some(
        ({ x, y }, at) => at >= from && extend([...layout, { name: "mast", x, y, radius }], at),
      ));
  return extend([], 0);
}

async function expectBruteForce(random, solver) {
  const written = anySpec(random, true);
  // Another solver takes no share of an exact area.
  if (solver !== "highs" && !written.demand && written.cover !== "nodes") written.share = undefined;
  const count = oneOf(random, [2, 3]);
  const report = await leastRadius(sought(written), { count, solver });
  if (report.status === "infeasible") {
    const [{ radius }] = written.circles;
    return expect(anyPasses(written, count, Math.min(30 * radius, 400e3))).toBe(false);
  }
  expectVerified(written, report);
  if (report.circles.length === 0) return expect(report.status).toBe("optimal");
  expect(anyPasses(written, count, report.radiusBound * (1 - 1e-8))).toBe(false);
  if (written.projection && report.notes.some((note) => TOO_CLOSE.test(note))) return;
  expect(report.status).toBe("optimal");
  const less = report.radius * (1 - (written.share ? 1e-5 : 1e-6)) - report.holdsFor.margin;
  expect(report.radiusBound).toBeGreaterThan(less);
}

test("on candidates it equals brute force, with every key and at every scale", () =>
  forRandom(14, (random) => expectBruteForce(random, "highs")));

testWith("cbc")("and so it does by CBC", () => forRandom(2, (random) => expectBruteForce(random, "cbc")));

/** No proof ends these runs, so each is stopped once its radius is down to this. */
const reaching = (written, options, radius = Infinity) =>
  solveUntil(sought(written), ({ objective }) => objective <= radius, options);

test("free centres, and those on a grid, pass too", () =>
  forRandom(14, async (random) => {
    const written = anySpec(random, false);
    const offGrid = !written.grid || random() < 0.7;
    const report = await reaching(written, { count: oneOf(random, [2, 3, 4]), offGrid });
    expectVerified(written, report);
  }));

test.each([1, 2])("a centre on a forbidden pond's bank stays out of it, with k = %i", async (k) => {
  const written = {
    region: { rectangle: { width: 200, height: 100 } },
    forbidden: [{ disc: { radius: 20, at: [100, 50] } }],
    k,
  };
  const known = Math.hypot(100, 70);
  const report = await reaching(written, { count: k }, known + 1e-5);
  expectVerified(written, report);
  expect(report.radius).toBeCloseTo(known, 4);
});

test("centres that coincide are parted far enough for a radius well above the first guess", async () => {
  const written = { region: { rectangle: { width: 400, height: 1 } }, k: 2 };
  const report = await reaching(written, { count: 2 }, Math.hypot(200, 0.5) + 1e-6);
  expectVerified(written, report);
  expect(report.radius).toBeCloseTo(Math.hypot(200, 0.5), 5);
});

const MASTS_AND_POLES = {
  demand: [
    [0, 0],
    [4, 0],
  ],
  candidates: [
    [2, 0],
    [2, 3],
  ],
  circles: [
    { name: "mast", radius: 3 },
    { name: "pole", radius: 0.5 },
  ],
  fixed: [{ x: 2, y: -0.5, circle: "pole" }],
};

test.each([
  [["mast", "pole"], Math.sqrt(13)],
  [["mast", "mast"], 2],
])("a fixed pole keeps a mast as far off as the rule for %s says", async (between, radius) => {
  const written = { ...MASTS_AND_POLES, separation: [{ between, distance: 2 }] };
  const here = folder();
  const report = await leastRadius(sought(written), { count: 1, keep: here.root });
  expect(report).toMatchObject({ status: "optimal", radius: expect.closeTo(radius, 8) });
  expectVerified(written, report);
  expect(verify(loadSpec(here.path("spec.json")), report.circles).status).toBe("feasible");
  expect((await checkModel(here.path("model.lp"))).status).toBe("same");
});

test("an answer under another kind's radius is still of the kind that was sought", async () => {
  const written = {
    ...MASTS_AND_POLES,
    circles: [
      { name: "mast", radius: 9 },
      { name: "pole", radius: 5 },
    ],
  };
  written.fixed = [{ x: 50, y: 0, circle: "mast" }];
  const spec = sought(written);
  const report = await leastRadius(spec, { count: 1 });
  expect(report).toMatchObject({ radius: 2, counts: { mast: 1, pole: 0 }, circles: [{ name: "mast" }] });
  expect(report.notes.join()).toMatch(/kind "mast" keep their radius of 9/);
  expect(renderReport(spec, report, "txt")).toMatch(/1 x mast \(radius 2\)/);
});

test.each([5, 5000])(
  "centres outside a buffer of %i need a radius far wider than the site",
  async (buffer) => {
    const written = {
      region: { disc: { radius: 1 } },
      forbidden: [{ disc: { radius: buffer } }],
      outside: true,
      share: 0.9,
    };
    const report = await reaching(written, { count: 3 }, 1.3 * buffer);
    expectVerified(written, report);
    expect(report.radius).toBeLessThanOrEqual(1.3 * buffer);
  },
);

const STRIP = {
  region: { rectangle: { width: 10, height: 1 } },
  zones: [{ region: SQUARE, k: 2 }],
};

test("a share that is all that can be covered is reached, and a greater one is not", async () => {
  const known = Math.hypot(4.5, 0.5);
  const report = await reaching({ ...STRIP, share: 0.9 }, { count: 1 }, known + 1e-5);
  expect(report).toMatchObject({ radius: expect.closeTo(known, 4), coverage: { share: 0.9 } });
  expect(await leastRadius(sought({ ...STRIP, share: 0.91 }), { count: 1 })).toMatchObject({
    status: "infeasible",
    notes: [expect.stringMatching(/at most 90% can be covered/)],
  });
  await expect(
    leastRadius(sought({ ...STRIP, share: 0.91 }), { count: 2, start: [{ x: 5, y: 0.5, radius: 1 }] }),
  ).rejects.toThrow(/in the start, the circles cover 90% of the area/);
});

test("with no time left, a start is reported at a radius that passes, and no closer one is sought", async () => {
  const written = { region: { rectangle: { width: 10, height: 10 } }, share: 0.95 };
  const start = Array.from({ length: 100 }, (_, at) => ({
    x: (at % 10) + 0.5,
    y: Math.floor(at / 10) + 0.5,
    radius: 1,
  }));
  const report = await leastRadius(sought(written), { count: 100, start, timeLimit: 1e-9 });
  expectVerified(written, report);
  expect(report.coverage.share).toBeGreaterThan(0.96);
});

test("the radius that a spec states, however small, does not stand in the way", async () => {
  const written = { region: { rectangle: { width: 600, height: 800 } }, circles: [0.001] };
  expect((await reaching(written, { count: 1 }, 500.001)).radius).toBeCloseTo(500, 2);
});

test("a radius that no projection can hold is refused as such", async () => {
  const written = {
    coordinates: "lonlat",
    demand: [
      [-11, 0],
      [11, 0],
    ],
    candidates: [[-11, 0]],
  };
  await expect(leastRadius(sought(written), { count: 1 })).rejects.toThrow(
    /radius of over [\d,]+ km.*larger count/s,
  );
});

test.each([1e-4, 1, 1e8])(
  "a share of the nodes' area has one least radius, proved, in units of %f",
  async (unit) => {
    const at = ([x, y]) => [x * unit, y * unit];
    const written = {
      region: {
        polygon: [
          [0, 0],
          [35, 0],
          [35, 21],
          [17.5, 5.25],
          [0, 21],
        ].map(at),
      },
      cover: "nodes",
      grid: { step: 7 * unit, kind: "square" },
      circles: [{ name: "mast", radius: 70 * unit }],
      k: 2,
      separation: 10.5 * unit,
      candidates: [
        [31.5, 3.5],
        [25.5, 9.1],
        [16.6, 5.9],
        [25.4, 17.7],
        [30.6, 10.2],
        [25.1, 1.2],
      ].map(at),
      share: 0.5,
    };
    const report = await leastRadius(sought(written), { count: 3 });
    expect(report.status).toBe("optimal");
    expectVerified(written, report);
    expect(anyPasses(written, 3, report.radius * (1 - 1e-6))).toBe(false);
  },
);

/** Points 600 km to the west and east make a site so wide that its model's margin is tens of metres. */
function wideSite(candidates, more) {
  const far = [-106, -94].map((x) => ({ x, y: 31 }));
  const north = (length) => pair(moved({ x: -100, y: 31 }, 0, length));
  return {
    coordinates: "lonlat",
    demand: [north(0), ...far.map(pair)],
    candidates: [...candidates.map(north), ...far.map((point) => pair(moved(point, 0, 100)))],
    circles: [{ name: "mast", radius: 1000 }],
    ...more(north),
  };
}
const twice = (north) => ({
  zones: [{ k: 2, region: { disc: { radius: 50, at: north(0) } } }],
  separation: 10000,
});
const discTo = (north, edge) => ({ disc: { radius: 9000, at: north(edge - 9000) } });

test.each([
  ["a separation that is just kept", 4, [-5000, 5010, 40000], twice, 5010],
  [
    "a candidate just clear of a fixed circle",
    3,
    [-3000, 40000],
    (north) => ({ separation: 10000, fixed: [{ x: -100, y: north(7010)[1], radius: 10 }] }),
    3000,
  ],
  [
    "a candidate just outside a forbidden area",
    3,
    [3000, 40000],
    (north) => ({ forbidden: [discTo(north, 2995)] }),
    3000,
  ],
  [
    "a point just outside a zone",
    4,
    [3000, 40000],
    (north) => ({ zones: [{ k: 2, region: discTo(north, -5) }] }),
    3000,
  ],
  [
    "a point just inside a fixed circle",
    3,
    [40000],
    (north) => ({ fixed: [{ x: -100, y: north(9000)[1], radius: 9000.01 }] }),
    100,
  ],
])("on the Earth, %s is judged as on the ground", async (_, count, candidates, more, radius) => {
  const written = wideSite(candidates, more);
  const report = await leastRadius(sought(written), { count });
  expectVerified(written, report);
  expect(report).toMatchObject({ status: "optimal", radius: expect.closeTo(radius, 1) });
});

test("on the Earth, the bound allows for a disc that the model draws too large", async () => {
  const middle = { x: 10, y: 50 };
  // The rim lies farthest from these centres, and is far wider than a circle.
  const ring = (count, length) =>
    Array.from({ length: count }, (_, at) => pair(moved(middle, (360 * at) / count, length)));
  const candidates = [
    pair(middle),
    ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10].flatMap((at) => ring(6 * at, 1900 * at)),
  ];
  const written = {
    coordinates: "lonlat",
    projection: { centre: [14, 50] },
    region: { disc: { radius: 21000, at: pair(middle) } },
    candidates,
  };
  const report = await leastRadius(sought(written), { count: candidates.length, threads: 1 });
  expectVerified(written, report);
  expect(report.status).toBe("optimal");
  const known = metres(moved(middle, 0, 19000), moved(middle, 3, 21000));
  expect(report.radiusBound).toBeLessThan(known);
  expect(report.radius - report.holdsFor.margin).toBeLessThan(known);
  expect(report.radius).toBeLessThan(known * 1.002);
});

test("on the Earth, a separation that is just broken gives no bound that the ground belies", async () => {
  const written = wideSite([-5000, 4999.999, 40000], twice);
  const report = await leastRadius(sought(written), { count: 4 });
  expectVerified(written, report);
  expect(report).toMatchObject({ status: "feasible", radius: expect.closeTo(40000, 1) });
  expect(report.notes).toContainEqual(expect.stringMatching(TOO_CLOSE));
});
