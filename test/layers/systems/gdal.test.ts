import { join } from "node:path";
import { expect } from "vitest";
import { geodesic } from "../../../src/geometry/geodesic.js";
import { renderReport, verify } from "../../../src/index.js";
import { features, gdalFolder, loaded } from "../../support/layers.js";
import { folder, ROOT } from "../../support/run.js";
import { testWith } from "../../support/solvers.js";
import { geographic, layerIn, projected } from "./texts.js";

const withGdal = testWith("ogr2ogr");

withGdal("a sample of built-in and made-up systems is right, or warned of by the right amount", () => {
  const sample = ["--sample", "100", "--custom", "60", "--seed", process.env.KCOVER_TEST_SEED ?? "1"];
  const { status, stdout, stderr } = folder().run(process.execPath, [
    join(ROOT, "scripts/check-systems.mjs"),
    ...sample,
  ]);
  expect(status, stdout + stderr).toBe(0);
  expect(Number(/(\d+) systems compared/.exec(stdout)[1])).toBeGreaterThan(140);
});

const WINKEL = "+proj=wintri +datum=WGS84";

withGdal.each([
  ["p.shp", {}],
  ["p.shp.zip", {}],
  ["p.gpkg", {}],
  ["p.csv", { crs: WINKEL }],
  ["p q.xlsx", { crs: WINKEL, x: "Map E", y: "Map N" }],
])("the command in a refusal converts %s", (file, keys) => {
  const at = gdalFolder({ "in.geojson": features(["Point", [10, 50], { n: 1 }]) });
  const isSheet = file.endsWith("xlsx");
  at.convert(
    "-t_srs",
    WINKEL,
    ...(keys.crs ? ["-lco", "GEOMETRY=AS_XY"] : []),
    isSheet ? "p.csv" : file,
    "in.geojson",
  );
  if (isSheet)
    at.convert(
      "-oo",
      "AUTODETECT_TYPE=YES",
      "-sql",
      'SELECT X AS "Map E", Y AS "Map N" FROM p',
      file,
      "p.csv",
    );
  let message = "";
  try {
    loaded(at, { demand: { file, ...keys }, circles: [500] });
  } catch (error) {
    message = error.message;
  }
  const [, command] = /command makes.*?: (ogr2ogr .*)/.exec(message);
  expect(at.run("sh", ["-c", command])).toMatchObject({ status: 0 });
  const [, made] = /([^/]*-wgs84\.\w+)/.exec(command);
  const [place] = loaded(at, { demand: made, circles: [500] }).spec.demand;
  expect(geodesic(place, { x: 10, y: 50 }).metres).toBeLessThan(0.1);
});

const ALBERS = projected(
  "Albers",
  { Central_Meridian: -96, Standard_Parallel_1: 29.5, Standard_Parallel_2: 45.5, Latitude_Of_Origin: 37.5 },
  { base: geographic("D_North_American_1983", "6378137,298.257222101") },
);
const CUSTOM = projected("Transverse_Mercator", { central_meridian: -96, latitude_of_origin: 37.5 });

withGdal.each([
  [ALBERS, "ESRI:102003"],
  ["EPSG:102003", "ESRI:102003"],
  ["EPSG:900913", "EPSG:3857"],
  ["epsg 5070", "EPSG:5070"],
  [CUSTOM, CUSTOM],
])("a plane layout's GeoJSON and KML are in one place for GDAL: %s", (crs, name) => {
  const at = gdalFolder({ "p.geojson": layerIn(crs, [1000, 2000]) });
  const { spec } = loaded(at, { coordinates: "plane", demand: "p.geojson", circles: [500] });
  const report = verify(spec, [{ x: 1000, y: 2000, radius: 500 }]);
  at.write("out.geojson", renderReport(spec, report, "geojson"));
  expect(JSON.parse(at.read("out.geojson")).crs.properties.name).toBe(name);
  at.convert("-t_srs", "EPSG:4326", "-where", "role='centre'", "degrees.geojson", "out.geojson");
  const [x, y] = JSON.parse(at.read("degrees.geojson")).features[0].geometry.coordinates;
  const [, east, north] = /<Point><coordinates>([^,]*),([^,<]*)/.exec(renderReport(spec, report, "kml"));
  expect(geodesic({ x, y }, { x: +east, y: +north }).metres).toBeLessThan(0.1);
});
