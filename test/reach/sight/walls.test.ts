// Sight past walls, against exact tests of segments on a lattice, where touching is the rule.

import { expect, test } from "vitest";
import { solve, verify } from "../../../src/index.js";
import { travelOf } from "../../../src/spec/reach/travel-of.js";
import { features, loadedWith, square } from "../../support/layers.js";
import { forRandom, oneOf } from "../../support/random.js";
import { ground, named, seenBy } from "../../support/sight.js";
import { range } from "../../support/travel.js";

const among = (layer, { walls, reach, files, ...rest }) =>
  loadedWith(
    { "walls.geojson": layer, ...files },
    {
      coordinates: "plane",
      reach: { walls: { file: "walls.geojson", ...walls }, ...reach },
      circles: [100],
      ...rest,
    },
  );

// Every number here is a small multiple of 1/4096, so this arithmetic is exact.
const turn = ([ax, ay], [bx, by], [cx, cy]) => Math.sign((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
const isOn = (p, [a, b]) =>
  turn(a, b, p) === 0 && (p[0] - a[0]) * (p[0] - b[0]) + (p[1] - a[1]) * (p[1] - b[1]) <= 0;
const edgesOf = (path) => path.slice(1).map((corner, at) => [path[at], corner]);
const isSame = (a, b) => a[0] === b[0] && a[1] === b[1];

function isInside(p, rings) {
  const edges = rings.flatMap(edgesOf);
  const crossed = edges.filter(
    ([a, b]) => a[1] > p[1] !== b[1] > p[1] && turn(a, b, p) === Math.sign(b[1] - a[1]),
  );
  return !edges.some((edge) => isOn(p, edge)) && crossed.length % 2 === 1;
}

/** A line is clear if, bent ever so slightly to the left or to the right, it touches no wall but with its ends. */
function isClear(from, to, buildings, lines) {
  const holders = (p) => String(buildings.map((rings) => isInside(p, rings)));
  if (holders(from) !== holders(to) || isSame(from, to)) return isSame(from, to);
  const edges = [...buildings.flat(), ...lines].flatMap(edgesOf);
  const meets = (end, bend, [a, b]) =>
    (turn(end, bend, a) * turn(end, bend, b) < 0 && turn(a, b, end) * turn(a, b, bend) < 0) ||
    isOn(bend, [a, b]) ||
    [a, b].some((corner) => !isSame(corner, end) && isOn(corner, [end, bend]));
  return [1, -1].some((side) => {
    const bend = [0, 1].map(
      (axis) =>
        (from[axis] + to[axis]) / 2 + ((axis ? side : -side) * (to[1 - axis] - from[1 - axis])) / 4096,
    );
    return (
      holders(bend) === holders(from) &&
      !edges.some((edge) => meets(from, bend, edge) || meets(to, bend, edge))
    );
  });
}

const SHAPES = [
  [square(0, 0, 1)],
  [square(0, 0, 2)],
  [
    [
      [0, 0],
      [2, 0],
      [0, 3],
      [0, 0],
    ],
  ],
  [
    [
      [0, 0],
      [0, 2],
      [1, 2],
      [1, 1],
      [2, 1],
      [2, 0],
      [1, 0],
      [0, 0],
    ],
  ],
  [square(0, 0, 4), square(1, 1, 2)],
];

test("sight is just that of exact segment tests, from every point of a lattice to every other", async () => {
  const tally = [0, 0];
  await forRandom(12, (random) => {
    const whole = (count) => Math.floor(count * random());
    const buildings = range(whole(4)).map(() => {
      const [dx, dy] = [whole(6), whole(6)];
      return oneOf(random, SHAPES).map((ring) => ring.map(([x, y]) => [x + dx, y + dy]));
    });
    const lines = range(1 + whole(3)).map(() =>
      range(2 + whole(2)).map((at) => [whole(4) * 2 + (at % 2), whole(8)]),
    );
    const places = range(64).map((at) => [at % 8, at >> 3]);
    const layer = features(
      ...buildings.map((rings) => ["Polygon", rings]),
      ...lines.map((line) => ["LineString", line]),
    );
    const seen = seenBy(
      among(layer, { walls: { solid: true }, demand: named("", places), candidates: named("", places) }).spec,
    );
    for (const [site, from] of places.entries()) {
      const truth = range(64).filter((point) => isClear(from, places[point], buildings, lines));
      expect(
        seen[site].map(Number).sort((a, b) => a - b),
        JSON.stringify({ from, buildings, lines }),
      ).toEqual(truth);
      tally[0] += truth.length;
      tally[1] += 64 - truth.length;
    }
  });
  expect(Math.min(...tally)).toBeGreaterThan(8000);
});

test("no ray slips between walls that meet, or that a drawing leaves a hair apart, though one may graze a corner", () => {
  const sees = (...walls) =>
    seenBy(among(features(...walls), { demand: named("p", [[4, 4]]), candidates: named("s", [[0, 0]]) }).spec)
      .s0.length === 1;
  const [left, right] = [
    ["Polygon", [square(1, 2, 1)]],
    ["Polygon", [square(2, 1, 1)]],
  ];
  expect([sees(left), sees(right), sees(left, right)]).toEqual([true, true, false]);
  const ajar = (gap) =>
    sees(
      [
        "LineString",
        [
          [0, 4],
          [2 - gap, 2],
        ],
      ],
      [
        "LineString",
        [
          [2 + gap, 2],
          [4, 0],
        ],
      ],
    );
  expect([ajar(0), ajar(1e-6), ajar(0.01)]).toEqual([false, false, true]);
});

test("on the Earth, a site that rounding puts just inside a wall sees outward, and one well inside is named", () => {
  const [x, y, side] = [24.94, 60.17, 0.0004];
  const { spec, warnings } = among(features(["Polygon", [square(x, y, side)]]), {
    coordinates: "lonlat",
    demand: named("p", [
      [x + side / 2, y - 0.0002],
      [x + side / 2, y + side + 0.0002],
    ]),
    candidates: named("s", [
      [x + side / 3, y],
      [x + side / 2, y + 5e-7],
      [x + side / 2, y + 1e-5],
      [x, y],
    ]),
  });
  expect(seenBy(spec)).toEqual({ s0: ["p0"], s1: ["p0"], s2: [], s3: ["p0"] });
  expect(warnings).toMatch(/1 of 4 sites is inside a building.*"s2"/);
});

test("sight passes over a wall that has a height, on level ground and on a slope, but not down through a roof", () => {
  const layer = (height) => features(["Polygon", [square(4, -1, 2)], { height }]);
  const seen = (height, eye, more = {}) =>
    seenBy(
      among(layer(height), {
        walls: { height: "height" },
        demand: named("p", [
          [10, 0],
          [5, 0],
          [6, 0],
          [4, 0],
        ]),
        candidates: named("s", [[0, 0]]),
        circles: [{ radius: 20, height: eye }],
        ...more,
      }).spec,
    ).s0;
  // The line from 2 at x = 10 over the far eave, 6 at x = 6, reaches 12 at x = 0.
  expect([seen(6, 11.99), seen(6, 12), seen("6 m", 500)]).toEqual([["p3"], ["p3", "p0"], ["p3", "p0"]]);
  for (const unknown of [null, 0, "tall"]) expect(seen(unknown, 500)).toEqual(["p3"]);
  const slope = {
    files: {
      "g.asc": ground(
        range(5).map(() => range(11).map((x) => 3 * x)),
        { y: -2 },
      ).text,
    },
    reach: { terrain: "g.asc" },
  };
  expect([seen(6, 11.99, slope), seen(6, 12, slope)]).toEqual([["p3"], ["p3", "p0"]]);
  const onRoof = { candidates: [{ id: "s0", x: 5, y: 0, height: 7.1 }] };
  expect(seen(6, 1, onRoof)).toEqual(["p0"]);
});

test("a floor plan's polygon is a room, and a comb of three teeth takes three guards", async () => {
  const comb = [
    [0, 0],
    [11, 0],
    [10.5, 9],
    [10, 1],
    [6, 1],
    [5.5, 9],
    [5, 1],
    [1, 1],
    [0.5, 9],
    [0, 0],
  ];
  const { spec, warnings } = among(features(["Polygon", [comb]]), {
    region: { polygon: comb },
    grid: { step: 0.25 },
  });
  expect(warnings).toMatch(/taken for rooms/);
  expect(await solve(spec)).toMatchObject({ status: "optimal", objective: 3 });
});

test("buildings hold no nodes and no proposed sites, and their corners are proposed", () => {
  const written = { region: { rectangle: { width: 10, height: 10 } }, grid: { step: 1 } };
  const layer = features(["Polygon", [square(2.5, 2.5, 5)]]);
  const { spec } = among(layer, written);
  for (const list of [spec.demand, spec.candidates])
    expect(list.filter(({ x, y }) => isInside([x, y], [square(2.5, 2.5, 5)]))).toEqual([]);
  expect(spec.demand.reduce((sum, { weight = 1 }) => sum + weight, 0)).toBe(75);
  expect(spec.candidates.length).toBe(121 - 25 + 4);
  expect(
    among(layer, { ...written, reach: { sites: "corners" } }).spec.candidates.map(({ x, y }) => [x, y]),
  ).toEqual([
    [2.5, 2.5],
    [2.5, 7.5],
    [7.5, 2.5],
    [7.5, 7.5],
  ]);
});

test("rooms that fill the region are rooms though they have a height, and verify names a site on their wall", () => {
  const rooms = features(["Polygon", [square(0, 0, 10)]], ["Polygon", [square(10, 0, 10)]]);
  const { spec } = among(rooms, { walls: { height: 3 }, region: "walls.geojson", grid: { step: 1 } });
  const at = (x) => verify(spec, [{ x, y: 5.5, radius: 100 }]);
  expect(at(5).coverage).toMatchObject({ totalWeight: 200, covered: false });
  expect([5, 10].map((x) => /1 of 1 site is on a wall that has no outside/.test(at(x).notes.join()))).toEqual(
    [false, true],
  );
});

test("a column of heights is in the unit that the spec or its heading gives, and is refused where that is in doubt", () => {
  const heightOf = (heading, walls = {}, crs = "EPSG:32618") =>
    travelOf(
      among(features(["Polygon", [square(1e6 / 2, 2e5, 10)], { [heading]: 10 }]), {
        coordinates: "lonlat",
        walls: { height: heading, crs, ...walls },
        demand: [[-75, 1.8]],
      }).spec,
    ).sight.obstacles[0].height;
  expect([
    heightOf("H"),
    heightOf("HEIGHTFT"),
    heightOf("levels", { unit: "3 m" }),
    heightOf("H", { unit: "ft" }, "EPSG:2263"),
  ]).toEqual([10, 3.048, 30, 3.048]);
  expect(() => heightOf("building:levels")).toThrow(/seems to count storeys.*unit: "3 m"/s);
  expect(() => heightOf("HEIGHTROOF", {}, "EPSG:2263")).toThrow(/not in metres.*unit: ft/s);
});
