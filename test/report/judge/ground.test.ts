import { expect, test } from "vitest";
import { parseSpec, renderReport, verify } from "../../../src/index.js";
import { instanceOf } from "../../../src/model/instance.js";
import { problemOf } from "../../../src/spec/problem-of.js";
import {
  anyArea,
  anyPlace,
  boxArea,
  depthOn,
  discArea,
  layered,
  metres,
  moved,
  pair,
} from "../../support/earth.js";
import { forRandom, oneOf } from "../../support/random.js";

/** Runs the check on many cases, but for the few whose far areas happen to mirror the site. */
async function anywhere(runs, check) {
  let refused = 0;
  await forRandom(runs, (random) => {
    try {
      check(random);
    } catch (error) {
      if (!/look swapped/.test(error.problem)) throw error;
      refused++;
    }
  });
  expect(refused).toBeLessThan(runs / 20);
}

const someAreas = (random, place, reach) =>
  layered(Array.from({ length: oneOf(random, [1, 2, 3]) }, () => anyArea(random, place, reach)));

test("listed points, separations and forbidden areas are judged by geodesic distance, anywhere on the globe", async () => {
  const seen = new Set();
  await anywhere(250, (random) => {
    const place = anyPlace(random);
    const reach = Math.abs(place.y) > 75 ? 30e3 : 10 ** (3 + 2.5 * random());
    const radius = reach / 5;
    // A hair either way: from 2 mm up to more than the projection is out by.
    const hair = () => oneOf(random, [-1, -1, -1, 1]) * 0.002 * (radius / 0.5) ** random();
    const first = moved(place, 360 * random(), reach * random());
    const centres = [
      first,
      moved(first, 360 * random(), radius - hair()),
      moved(place, 360 * random(), reach),
    ];
    const circles = centres.map((centre) => ({ ...centre, radius }));
    const demand = centres.map((centre) => moved(centre, 360 * random(), radius + hair()));
    const [zones, forbidden] = [
      someAreas(random, demand[0], radius / 100),
      someAreas(random, first, radius / 100),
    ];
    const spec = parseSpec({
      coordinates: "lonlat",
      circles: [radius],
      separation: radius,
      demand: demand.map((point, id) => ({ id, ...point })),
      zones: zones.map(({ region }) => ({ region, k: 2 })),
      forbidden: forbidden.map(({ region }) => region),
    });
    const { coverage, violations } = verify(spec, circles);
    const short = demand.flatMap((point, id) =>
      depthOn(circles, point) < (zones.some(({ holds }) => holds(point)) ? 2 : 1) ? [String(id)] : [],
    );
    const broken = (rule) =>
      violations.filter((found) => found.rule === rule).map((found) => found.circles.join());
    expect(coverage.gaps.map(({ id }) => id).sort()).toEqual(short);
    expect(broken("forbidden")).toEqual(
      [..."012"].filter((at) => forbidden.some(({ holds }) => holds(centres[at]))),
    );
    expect(broken("separation")).toEqual(
      ["0,1", "0,2", "1,2"].filter(([a, , b]) => metres(centres[a], centres[b]) < radius),
    );
    seen.add(`${coverage.covered} ${broken("forbidden").length > 0} ${broken("separation").length > 0}`);
  });
  expect(seen.size).toBe(8);
});

/** A box or a disc, with places along its edge and inside it. */
function anySite(random) {
  const place = anyPlace(random, 84);
  const reach = Math.abs(place.y) > 70 ? 20e3 : 10 ** (3 + 2.2 * random());
  const steps = Array.from({ length: 13 }, (_, at) => at / 12);
  if (random() < 0.4) {
    const samples = steps.flatMap((out) => steps.map((turn) => moved(place, 360 * turn, reach * out)));
    return { ...discArea(place, reach), place, reach, samples };
  }
  const height = reach / 8e4;
  const width = height / Math.cos((place.y * Math.PI) / 180);
  const [west, south] = [place.x - width / 2, place.y - height / 2];
  const samples = steps.flatMap((s) => steps.map((t) => ({ x: west + s * width, y: south + t * height })));
  return { ...boxArea(west, south, width, height), place, reach, samples };
}

test("a region's yes and no are both true on the ground, and a close call states its margin", async () => {
  const seen = new Map();
  await anywhere(200, (random) => {
    const { region, holds, place, reach, samples } = anySite(random);
    const centre = moved(place, 0, region.disc ? 0.3 * reach * random() : 0);
    // The farthest place of a box is a corner, and of a disc the one straight across.
    const exact = region.disc
      ? reach + metres(place, centre)
      : Math.max(...samples.map((sample) => metres(centre, sample)));
    const excess = oneOf(random, [-1, 1, 1]) * exact * 10 ** (-2 - 3.5 * random());
    const circles = [{ ...centre, radius: exact + excess }];
    const zones = random() < 0.5 ? someAreas(random, place, 2 * reach) : [];
    const spec = parseSpec({
      coordinates: "lonlat",
      region,
      circles: [exact + excess],
      grid: { step: reach / 3 },
      zones: zones.map((zone) => ({ region: zone.region, k: 2 })),
    });
    const needed = (at) => (zones.some((zone) => zone.holds(at)) ? 2 : 1);
    const { covered, gaps, undecided } = verify(spec, circles).coverage;
    for (const gap of gaps)
      expect([holds(gap), gap.needed, gap.found]).toEqual([true, needed(gap), depthOn(circles, gap)]);
    if (covered) expect([excess > 0, samples.some((sample) => needed(sample) > 1)]).toEqual([true, false]);
    if (undecided) {
      expect(Math.abs(excess)).toBeLessThanOrEqual(undecided.margin);
      expect(undecided.margin).toBeLessThan(exact / 1000);
    }
    const verdict = covered ? "yes" : undecided ? "close" : `no, ${gaps[0].needed} needed`;
    seen.set(verdict, (seen.get(verdict) ?? 0) + 1);
  });
  expect([...seen.keys()].sort()).toEqual(["close", "no, 1 needed", "no, 2 needed", "yes"]);
});

test("a model's zones and forbidden areas lie where they do on the ground", async () => {
  let mixed = 0;
  await anywhere(150, (random) => {
    const { region, place, reach } = anySite(random);
    const areas = someAreas(random, place, reach);
    const regions = areas.map((area) => area.region);
    const problem = problemOf(
      parseSpec({
        coordinates: "lonlat",
        region,
        circles: [reach / 2],
        grid: { step: reach / 4 },
        cover: "nodes",
        zones: regions.map((zone) => ({ region: zone, k: 2 })),
        forbidden: regions,
      }),
    );
    const { targets, need, sites } = instanceOf(problem);
    const open = new Set(sites.points);
    targets.points.forEach((node, at) => {
      const position = problem.frame.fromPlane(node);
      const around = [0, 90, 180, 270].map((azimuth) => moved(position, azimuth, reach / 100));
      const inside = [position, ...around].map((point) => areas.some(({ holds }) => holds(point)));
      if (new Set(inside).size === 1)
        expect([need[at], open.has(node)]).toEqual(inside[0] ? [2, false] : [1, true]);
    });
    if (new Set(need).size > 1) mixed++;
  });
  expect(mixed).toBeGreaterThan(30);
});

const WORLD = [
  [-180, -60],
  [180, -60],
  [180, 70],
  [-180, 70],
];
const ARCTIC = [
  [-180, 66],
  [0, 66],
  [180, 66],
  [180, 90],
  [-180, 90],
];
const COAST = [
  [-150, -70],
  [-30, -72],
  [90, -68],
];

test.each([
  [
    "a world map's frame",
    WORLD,
    [
      [0, 0],
      [179.99, 20],
      [-179.99, 20],
    ],
    [[0, 75]],
  ],
  [
    "a cap as GeoJSON writes it",
    ARCTIC,
    [
      [0, 89.9],
      [180, 70],
      [-90, 67],
    ],
    [[10, 65]],
  ],
  [
    "a coast round a pole",
    COAST,
    [
      [0, -89],
      [180, -80],
      [-100, -75],
    ],
    [[0, -60]],
  ],
  [
    "a box across 180°",
    [
      [170, 0],
      [-170, 0],
      [-170, 9],
      [170, 9],
    ],
    [
      [180, 5],
      [-175, 5],
    ],
    [[0, 5]],
  ],
  [
    "a box of 200°",
    [
      [-100, 0],
      [0, 0],
      [100, 0],
      [100, 9],
      [0, 9],
      [-100, 9],
    ],
    [
      [0, 5],
      [99, 5],
    ],
    [[180, 5]],
  ],
])("%s is a zone where it is drawn, also when its spec is read again", (_, polygon, inside, outside) => {
  for (const [x, y] of [...inside, ...outside]) {
    const once = parseSpec({
      coordinates: "lonlat",
      circles: [500],
      demand: [[x, y]],
      zones: [{ region: { polygon }, k: 2 }],
    });
    for (const spec of [once, parseSpec(JSON.stringify(once))]) {
      const k = inside.some((point) => point[0] === x && point[1] === y) ? 2 : 1;
      expect([x, y, verify(spec, []).coverage.gaps[0].needed, problemOf(spec).demand.k[0]]).toEqual([
        x,
        y,
        k,
        k,
      ]);
    }
  }
});

test("a centre is in a large disc on the ground, or on the model's own rim with a note", () => {
  const middle = { x: 20, y: 50 };
  const spec = parseSpec({
    coordinates: "lonlat",
    region: { disc: { radius: 3e5, at: pair(middle) } },
    circles: [1e5],
    grid: { step: 5e4 },
  });
  const rules = (centre) => verify(spec, [{ ...centre, radius: 1e5 }]).violations.map(({ rule }) => rule);
  expect(rules(moved(middle, 0, 3e5 - 1))).not.toContain("region");
  expect(rules(moved(middle, 0, 3e5 + 50))).toContain("region");
  const { frame, nodes } = problemOf(spec);
  const node = frame.fromPlane(nodes().at(-1));
  const { notes } = verify(spec, [{ ...node, radius: 1e5 }]);
  expect(rules(node)).not.toContain("region");
  expect(Number(/margin of up to (\d+) m/.exec(notes[0])[1]) / (metres(middle, node) - 3e5)).toBeCloseTo(
    1.05,
    1,
  );
});

test("a close call is neither covered nor said to be uncovered", () => {
  const at = { x: 10, y: 50 };
  const spec = parseSpec({
    coordinates: "lonlat",
    region: discArea(at, 10_000).region,
    circles: [10_000.1],
    grid: { step: 2000 },
  });
  expect(verify(spec, [{ ...at, radius: 10_000.1 }])).toMatchObject({
    status: "invalid",
    coverage: { covered: false, uncoveredPoint: null, undecided: { margin: expect.closeTo(2.1, 0) } },
    violations: [{ rule: "cover", message: expect.stringMatching(/projection's margin of 2\.\d m/) }],
  });
});

test("a centre too far round the Earth to project is outside the region, and spoils no picture", () => {
  const spec = parseSpec({
    coordinates: "lonlat",
    region: boxArea(10, 50, 0.01, 0.01).region,
    circles: [2000],
    grid: { step: 500 },
  });
  const report = verify(spec, [
    { x: 10, y: 50, radius: 2000 },
    { x: 100, y: 0, radius: 2000 },
  ]);
  expect(report).toMatchObject({
    coverage: { covered: true },
    violations: [{ rule: "region", circles: [1] }],
  });
  expect(renderReport(spec, report, "svg")).not.toMatch(/NaN|Infinity/);
});
