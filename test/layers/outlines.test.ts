// GPX, and closed lines in every format.

import { expect, test } from "vitest";
import { starterSpecFor } from "../../src/index.js";
import { features, gdalFolder, kml, loaded, pointsIn, regionIn, square, zipped } from "../support/layers.js";
import { folder } from "../support/run.js";
import { testWith } from "../support/solvers.js";

const RING = square(10, 50, 0.0125);
const AREA = { polygon: RING.slice(0, 4) };
const tags = (tag, line) => line.map(([x, y]) => `<${tag} lat="${y}" lon="${x}"/>`).join("");
const track = (...segments) =>
  `<trk><name>fence</name>${segments.map((line) => `<trkseg>${tags("trkpt", line)}</trkseg>`).join("")}</trk>`;
const gpx = (content) =>
  `<?xml version="1.0"?>\n<gpx version="1.1"><metadata><name>trip</name></metadata>\n${content}</gpx>`;
const WAYPOINTS = `<wpt lat="50" lon="10"><name>a</name><sym>Flag</sym><extensions><ogr:pop>3</ogr:pop></extensions></wpt>
<wpt lon="10.01" lat="50"><name><![CDATA[b&c]]></name><sym>Well</sym><extensions><ogr:pop>4</ogr:pop></extensions></wpt>`;

test.each([
  ["a.geojson", features(["LineString", RING])],
  ["a.csv", `wkt\n"LINESTRING (${RING.map((at) => at.join(" "))})"\n`],
  [
    "a.kml",
    kml(`<Placemark><LineString><coordinates>${RING.join(" ")}</coordinates></LineString></Placemark>`),
  ],
  [
    "a.kml",
    kml(
      `<Placemark><gx:Track>${RING.map((at) => `<gx:coord>${at.join(" ")} 0</gx:coord>`).join("")}</gx:Track></Placemark>`,
    ),
  ],
  ["a.gpx", gpx(WAYPOINTS + track(RING))],
  ["a.gpx", gpx(track(RING.slice(0, 3), RING.slice(2)))],
  ["a.gpx", gpx(`<rte>${tags("rtept", RING)}</rte>`)],
])("a closed line in %s is an outline (%#)", (file, content) => {
  expect(regionIn(file, content)).toEqual({
    region: AREA,
    warnings: expect.stringMatching(/closed line, and is taken as an outline/),
  });
});

testWith("ogr2ogr")("so is one in a shapefile", () => {
  const at = gdalFolder({ "a.geojson": features(["LineString", RING]) });
  at.convert("a.shp", "a.geojson");
  expect(loaded(at, { region: "a.shp", circles: [500] }).spec.region).toEqual(AREA);
});

test("a line that ends near its start is closed, an open one is refused, and one beside a polygon is left out", () => {
  const ending = (end) => regionIn("a.gpx", gpx(track([...RING.slice(0, 4), end])));
  expect(ending([10, 50.0001]).warnings).toMatch(/track "fence": it is a nearly closed line/);
  expect(() => ending([10, 50.01])).toThrow(/no polygons.*\n.*end each line where it starts/);
  const both = features(["Polygon", [RING]], ["LineString", square(10.02, 50, 0.01)]);
  expect(regionIn("a.geojson", both)).toEqual({
    region: AREA,
    warnings: expect.stringMatching(/"linestring" is left out/),
  });
});

test("waypoints are points with their fields, and a track's points are a layer too", () => {
  const text = gpx(WAYPOINTS + track(RING));
  expect(pointsIn("p.gpx", text, { weight: "pop", where: { sym: "Well" } })).toMatchObject({
    points: [{ id: "b&c", x: 10.01, y: 50, weight: 4 }],
    warnings: expect.stringMatching(/"waypoints" is read/),
  });
  expect(pointsIn("p.gpx", text, { layer: "track_points" }).points).toHaveLength(5);
  expect(pointsIn("p.zip", zipped({ "p.gpx": text, "readme.md": "x" })).ids).toEqual(["a", "b&c"]);
  expect(() => pointsIn("p.gpx", gpx('<wpt lat="50"/>'))).toThrow(
    /p\.gpx:3: waypoint 1: .* is not a position/,
  );
});

test("a starter takes a closed track as a region, and an open one as points", () => {
  const starter = (line) => starterSpecFor(folder().write("a.gpx", gpx(track(line))));
  expect(starter(RING)).toMatch(/^region:/m);
  expect(starter(RING.slice(0, 3))).toMatch(/^demand:/m);
});
