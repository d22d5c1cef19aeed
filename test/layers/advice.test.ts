// A fix must work when it is followed to the letter.

import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { features, kml, loaded, place, square, workbook, zipped } from "../support/layers.js";
import { folder } from "../support/run.js";

/** What the spec's loading says, and the spec if it loads. */
function attempt(at, written) {
  try {
    const { spec, warnings } = loaded(at, written);
    return { spec, said: warnings };
  } catch (error) {
    return { said: error.message };
  }
}

/** Puts the advice in place of the layer, once. */
function followed(files, written) {
  const at = folder(files);
  const [, advice, index, list] = /(\w+: \{ file: .* \})(?: for entry (\d) of "(\w+)")?/.exec(
    attempt(at, written).said,
  );
  const fix = parse(advice);
  const changed = list
    ? {
        [list]: written[list].with(
          index - 1,
          list === "zones" ? { ...written.zones[index - 1], ...fix } : fix[list],
        ),
      }
    : fix;
  return loaded(at, { ...written, ...changed }).spec;
}

const LONG = `the ${"very ".repeat(15)}long: "one"`;
const HALL = { x: 10.5, y: 50.25 };

test.each([
  ["a file in a folder", "data/p.csv", "lon,lat\n10.5,50.25\n,1\n", {}, HALL],
  [
    "a zip's member",
    "data/p.zip",
    zipped({ "in/p.csv": "lon,lat,population\n10.5,50.25,7\n" }),
    {},
    { ...HALL, weight: 7 },
  ],
  [
    "a long heading",
    "p.xlsx",
    workbook({
      a: [
        ["lon", "lat", `demand ${LONG}`],
        [10.5, 50.25, 7],
      ],
    }),
    {},
    { ...HALL, weight: 7 },
  ],
  [
    "a column that holds numbers",
    "p.csv",
    "lon,lat,priority,pop\n10.5,50.25,high,7\n",
    {},
    { ...HALL, weight: 7 },
  ],
  [
    "keys that were given",
    "p.csv",
    "E,N,kind of,w\n10.5,50.25,007,7\n,,007,1\n11,51,b,2\n",
    { crs: 4326, x: "E", y: "N", weight: "w", where: { "kind of": ["007"] } },
    { ...HALL, weight: 7 },
  ],
  ["headings in another language", "p.csv", "名称,緯度,経度\n,50.25,10.5\n", {}, HALL],
  ["unknown headings", "p.csv", "n;A;B\n3;50,25;10,5\n", {}, HALL],
  ["no header", "p.csv", "41.81,-72.55\n", {}, { x: -72.55, y: 41.81 }],
  ["no header, with the longitude first", "p.csv", "a,-72.55,41.81,9\n", {}, { x: -72.55, y: 41.81 }],
  ["the order of a pair", "p.csv", "Location\n50.25 10.5\n", { crs: 4326 }, HALL],
  ["two columns of positions", "p.csv", "a,b\nPOINT(10.5 50.25),POINT(3 4)\n", { crs: 4326 }, HALL],
  [
    "rival pairs",
    "p.csv",
    "x,y,from_lon,to_lon,from_lat,to_lat,lon,lng,lat\n1,2,3,4,5,6,10.5,7,50.25\n",
    {},
    HALL,
  ],
  [
    "a layer that has points",
    "p.zip",
    zipped({
      "area.geojson": JSON.stringify(features(["LineString", square(10, 50, 1)])),
      "p.kml": kml(place("", "10.5,50.25")),
    }),
    {},
    HALL,
  ],
  [
    "an encoding",
    "p.csv",
    iconv.encode("id,lon,lat\nGyőr,10.5,50.25\n", "1250"),
    {},
    { id: "Győr", ...HALL },
  ],
])("the advice works for %s", (_, file, content, long, point) => {
  expect(followed({ [file]: content }, { demand: { file, ...long }, circles: ["500 m"] }).demand).toEqual([
    point,
  ]);
});

test("the advice for one zone or one forbidden area says which", () => {
  const area = (side) => JSON.stringify(features(["Polygon", [square(10, 50, side)]]));
  const files = {
    "site.geojson": area(0.02),
    "z.zip": zipped({ "a.geojson": area(0.01), "b.geojson": area(0.005) }),
  };
  const base = { region: "site.geojson", circles: [500], grid: { step: 200 } };
  const zones = [
    { region: "site.geojson", k: 2 },
    { region: "z.zip", k: 3 },
  ];
  expect(followed(files, { ...base, zones }).zones).toHaveLength(2);
  expect(
    followed(files, { ...base, forbidden: [{ file: "z.zip", layer: "b" }, "z.zip"] }).forbidden,
  ).toHaveLength(2);
});

test("the advice for a layout is flags that a shell reads back", () => {
  const at = folder({
    "s.json": { demand: [[1, 2]], circles: [1] },
    "l.csv": iconv.encode("$E 1,-N,état\n1,2,it's on\n,,it's on\n9,9,off\n", "cp850"),
  });
  const given = ["--x", "$E 1", "--y=-N", "--where", "état=it's on", "--encoding", "cp850"];
  const flags = /"kcover verify" with (.*)/.exec(at.kcover("verify", "s.json", "l.csv", ...given).stderr)[1];
  const words = at
    .run("sh", ["-c", `printf '%s\\n' ${flags}`])
    .stdout.trimEnd()
    .split("\n");
  expect(at.kcover("verify", "s.json", "l.csv", ...words, "--json").json().circles).toHaveLength(1);
});

test("two columns with one heading cannot be told apart by naming one", () => {
  const { said } = attempt(folder({ "p.csv": "x,y,x,y\n1,2,3,4\n" }), { demand: "p.csv", circles: [1] });
  expect(said).toMatch(/Give the columns different headings/);
});
