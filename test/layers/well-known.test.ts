import { expect, test } from "vitest";
import { signedArea } from "../../src/geometry/shape.js";
import { wellKnownParts } from "../../src/layers/formats/well-known.js";
import { gdalFolder, loaded, pointsIn } from "../support/layers.js";
import { testWith } from "../support/solvers.js";

const partsOf = (text) => wellKnownParts(text, () => ({})).parts;
const areaOf = (ring) => Math.abs(signedArea(ring.map(([x, y]) => ({ x, y }))));

function binaryPoint(code, numbers, little, srid) {
  const view = new DataView(new ArrayBuffer((srid ? 9 : 5) + 8 * numbers.length));
  view.setUint8(0, Number(little));
  view.setUint32(1, code, little);
  if (srid) view.setUint32(5, srid, little);
  for (const [at, number] of numbers.entries()) view.setFloat64((srid ? 9 : 5) + 8 * at, number, little);
  return Buffer.from(view.buffer).toString("hex");
}

test.each([
  [1, 0],
  [1001, 1],
  [2001, 1],
  [3001, 2],
  [0x80000001, 1],
  [0xe0000001, 2, 4326],
])("binary of type %i is read in either byte order", (code, more, srid) => {
  const [a, b] = [true, false].map((little) =>
    binaryPoint(code, [10.1, 50.2, 7, 8].slice(0, 2 + more), little, srid),
  );
  expect(pointsIn("p.csv", `geom\n${a}\n\\x${b}\n`).points).toEqual([
    { x: 10.1, y: 50.2 },
    { x: 10.1, y: 50.2 },
  ]);
});

test("text is read in each of its spellings", () => {
  const points = [
    [1, 2],
    [3, 4],
  ].map((coordinates) => ({ type: "point", coordinates }));
  for (const text of [
    "MULTIPOINT(1 2,3 4)",
    "multipoint zm ( (1 2 0 0), EMPTY, (3e0 +4. 0 0) )",
    "SRID=4326;GEOMETRYCOLLECTION(POINTM(1 2 9),POLYGON EMPTY,GEOMETRYCOLLECTION(POINT(3 4)))",
  ])
    expect(partsOf(text), text).toEqual(points);
  for (const text of [
    "POINT(1 x)",
    "POLYGON((0 0,1 1)",
    "CIRCULARSTRING(0 0,1 1)",
    "GEOMETRYCOLLECTION(".repeat(9999),
  ])
    expect(() => partsOf(text)).toThrow(/WKT geometry is cut off or damaged/);
});

test("a ring of 130,000 corners is read", () => {
  const corners = Array.from({ length: 130_000 }, (_, at) => `${at} ${at % 2}`);
  expect(partsOf(`POLYGON((${corners}))`)[0].coordinates[0]).toHaveLength(130_000);
});

test.each([
  ["CIRCULARSTRING(0 0,2 0,0 0)", Math.PI],
  ["CIRCULARSTRING(1 0,0 -1,-1 0,0 1,1 0)", Math.PI],
  ["COMPOUNDCURVE(CIRCULARSTRING(1 0,-0.6 -0.8,0 -1),(0 -1,0 0,1 0))", 0.75 * Math.PI],
  ["COMPOUNDCURVE(CIRCULARSTRING(0 0,1 0,2 0),(2 0,2 1,0 0))", 1],
])("the arcs of %s become short edges", (ring, area) => {
  expect(areaOf(partsOf(`MULTISURFACE(CURVEPOLYGON(${ring}))`)[0].coordinates[0]) / area).toBeCloseTo(1, 3.9);
});

test("neighbours that share an arc get the same corners", () => {
  const [there, back] = ["0.1 0.2,1.3 0.9,2.7 0.3", "2.7 0.3,1.3 0.9,0.1 0.2"].map(
    (positions) => partsOf(`CIRCULARSTRING(${positions})`)[0].coordinates,
  );
  expect(there).toEqual(back.toReversed());
});

testWith("ogr2ogr")("a GeoPackage's curves are those of the text that it was made from", () => {
  const shape =
    "MULTISURFACE Z(CURVEPOLYGON Z(COMPOUNDCURVE Z(CIRCULARSTRING Z(0 0 1,5 4 1,9 0 1),(9 0 1,0 0 1))),((0 -5 1,3 -5 1,0 -2 1,0 -5 1)))";
  const at = gdalFolder({ "a.csv": `n,WKT\n1,"${shape}"\n` });
  at.convert("a.gpkg", "a.csv");
  const [ours, theirs] = ["a.csv", "a.gpkg"].map(
    (region) => loaded(at, { region, circles: [5] }).spec.region,
  );
  expect([theirs, theirs.polygons.length]).toEqual([ours, 2]);
});
