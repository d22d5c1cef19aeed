// Detailed boundaries take shortcuts, which must change no digit of a stored model.

import clipping from "polygon-clipping";
import { expect, test } from "vitest";
import { findGaps } from "../../src/geometry/cover-check.js";
import { Discs } from "../../src/geometry/discs.js";
import { dissolved } from "../../src/geometry/dissolve.js";
import { gridNodes } from "../../src/geometry/grid.js";
import { Lattice } from "../../src/geometry/lattice.js";
import { nodeAreas } from "../../src/geometry/node-areas.js";
import { areaOf, union } from "../../src/geometry/overlay.js";
import { between, distance } from "../../src/geometry/plane.js";
import { projectRing, strays, transverseMercator } from "../../src/geometry/projection.js";
import { canonicalPolygons, toPair, toPoint, trueCorners } from "../../src/geometry/rings.js";
import { polygonShape, ringEdges } from "../../src/geometry/shape.js";
import { simplified } from "../../src/geometry/simplify.js";
import { leastRadius, parseSpec, solve } from "../../src/index.js";
import { districts } from "../support/districts.js";
import { forRandom, oneOf } from "../support/random.js";

test("districts merge to the very digits of the plain clipper, with gaps, overlaps and enclaves", () =>
  forRandom(40, (random) => {
    const polygons = canonicalPolygons(districts(random));
    const plain = clipping
      .union(polygons.map((polygon) => polygon.map((ring) => ring.map(toPair))))
      .map((polygon) => polygon.map((ring) => trueCorners(ring.map(toPoint))));
    const text = (merged) => JSON.stringify(canonicalPolygons(merged));
    expect(text(union(polygons, () => false)) === text(plain)).toBe(true);
  }));

test("the clipper is left a small part of a clean map", () =>
  forRandom(3, (random) => {
    const polygons = canonicalPolygons(districts(random, { faults: 0, corners: 200 }));
    const { rings, troubled } = simplified(polygons.flat());
    const left = dissolved(
      rings.map((ring) => [ring]),
      troubled,
    );
    expect(left.length).toBe(1);
    expect(left.flat(2).length).toBeLessThan(polygons.flat(2).length / 30);
    expect(areaOf(union(polygons, () => false)) / areaOf(polygons)).toBeCloseTo(1, 9);
  }));

test("an edge is left whole only if probing would find it straight", () =>
  forRandom(300, (random) => {
    const centre = [0, oneOf(random, [0, 45, -70, 89])];
    const frame = transverseMercator(centre);
    const sag = 0.002 * 10 ** (4 * random());
    const size = 10 ** (-3 * random());
    const at = { x: 60 * random() - 30, y: Math.max(-88, Math.min(88.9, centre[1] + 20 * random() - 10)) };
    const ring = [0, 1, 2].map(() => ({ x: at.x + size * random(), y: at.y + size * random() }));
    const halved = ([a, b]) =>
      strays(a, b, frame, sag)
        ? [
            [a, between(a, b, 0.5)],
            [between(a, b, 0.5), b],
          ].flatMap(halved)
        : [frame.toPlane(a)];
    expect(projectRing(ring, frame, sag)).toEqual(ringEdges(ring).flatMap(halved));
  }));

test("the check finds a single corner of a long boundary that pokes out of its circles", () =>
  forRandom(20, (random) => {
    const [count, k] = [5000, oneOf(random, [1, 2])];
    const poking = Math.floor(count * random());
    const ringWith = (reach) =>
      Array.from({ length: count }, (_, at) => {
        const [angle, radius] = [(2 * Math.PI * at) / count, at === poking ? reach : 0.9];
        return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
      });
    const discs = new Discs([1, 1.5].slice(0, k).map((radius) => ({ x: 0, y: 0, radius })));
    const gaps = (ring) => [...findGaps({ shape: polygonShape([ring]), k }, [], discs, 1e-9)];
    expect(gaps(ringWith(0.999999))).toEqual([]);
    const ring = ringWith(1.000001);
    expect(Math.min(...gaps(ring).map((gap) => distance(gap, ring[poking])))).toBeLessThan(1e-6);
  }));

test("a node on a detailed boundary weighs what the clipper finds in its cell", () =>
  forRandom(4, (random) => {
    const [[ring]] = districts(random, { side: 1, corners: 1500, faults: 0 });
    const [shape, step] = [polygonShape([ring]), 0.2 + 0.2 * random()];
    const lattice = new Lattice({ step, kind: oneOf(random, ["square", "triangular"]), origin: [0, 0] });
    const nodes = gridNodes(shape, lattice, 1e-9);
    const areas = nodeAreas(shape, lattice, nodes);
    expect(areas.reduce((sum, area) => sum + area, 0) / shape.area).toBeCloseTo(1, 7);
    const node = oneOf(
      random,
      nodes.filter(({ suffix }) => suffix !== ""),
    );
    const halfPlanes = nodes
      .filter((other) => other !== node && distance(other, node) < 2 * step)
      .map((other) => {
        const [{ x, y }, scale] = [between(node, other, 0.5), 9 / distance(node, other)];
        const [dx, dy] = [scale * (node.x - other.x), scale * (node.y - other.y)];
        return [
          [
            [x + dy, y - dx],
            [x + dy + dx, y - dx + dy],
            [x - dy + dx, y + dx + dy],
            [x - dy, y + dx],
          ],
        ];
      });
    const cell = clipping.intersection([ring.map(toPair)], clipping.intersection(...halfPlanes));
    const known = areaOf(cell.map((polygon) => polygon.map((own) => own.map(toPoint))));
    expect(areas[nodes.indexOf(node)]).toBeCloseTo(known, 8);
  }));

test("free centres find the least radius of a detailed disc", async () => {
  const polygon = Array.from({ length: 20_000 }, (_, at) => [
    Math.cos((Math.PI * at) / 1e4),
    Math.sin((Math.PI * at) / 1e4),
  ]);
  const stop = new AbortController();
  const onProgress = ({ objective }) => objective !== null && objective < 0.500001 && stop.abort();
  const spec = parseSpec({ region: { polygon } }, { anyRadius: true });
  expect((await leastRadius(spec, { count: 7, onProgress, signal: stop.signal })).radius).toBeCloseTo(0.5, 5);
});

test("a hundred districts with 100,000 corners get a checked layout", async () => {
  const polygons = districts(() => 0.5, { side: 10, corners: 250, faults: 0 });
  const region = { polygons: polygons.map(([ring]) => ({ polygon: ring.map(toPair) })) };
  const report = await solve(parseSpec({ region, circles: [2.7], grid: { step: 0.25 } }), { gap: 0.2 });
  expect(report.coverage.covered).toBe(true);
  expect(report.circles.length).toBeLessThanOrEqual(9);
});
