import { expect, test } from "vitest";
import { kml, place, pointsIn, regionIn, zipped } from "../support/layers.js";

const folder = (name, content) => `<Folder><name>${name}</name>${content}</Folder>`;
const link = (href) => `<NetworkLink><Link><href>${href}</href></Link></NetworkLink>`;
const [A, B, C] = [place("a", "10,50"), place("b", "10.01,50"), place("c", "10.02,50")];

test("folders of one name are one layer, in which no placemark comes twice", () => {
  const text = kml(
    folder("North", folder("Poles", A) + place("office", "10,50.01")) +
      folder("Poles", B + folder("Poles", C)),
  );
  expect(pointsIn("p.kml", text, { layer: "poles" }).ids).toEqual(["a", "b", "c"]);
  const two = zipped({ "north.kml": kml(folder("Poles", A)), "south.kml": kml(folder("Poles", B)) });
  expect(pointsIn("p.kmz", two, { layer: "Poles" }).ids).toEqual(["a", "b"]);
});

test("a link that is not followed is named, if it is in the layer", () => {
  const text = kml(folder("Homes", A + link("east.kml")) + folder("Shops", B));
  expect(pointsIn("p.kml", text, { layer: "Homes" }).warnings).toMatch(/link to "east.kml" is not followed/);
  expect(pointsIn("p.kml", text, { layer: "Shops" }).warnings).toBe("");
});

test("in a KMZ, an empty layer is passed over, and only a link that leaves it is warned of", () => {
  const read = (more) =>
    pointsIn(
      "p.kmz",
      zipped({
        "doc.kml": kml(link("layers/homes.kml") + link("layers/wells.kml") + more),
        "layers/homes.kml": kml(A),
        "layers/wells.kml": kml(""),
      }),
    );
  expect(read("")).toMatchObject({ ids: ["a"], warnings: "" });
  expect(read(link("elsewhere.kml")).warnings).toMatch(/"elsewhere.kml" is not followed/);
  const linking = zipped({ "doc.kml": kml(folder("Homes", A + link("more.kml"))), "more.kml": kml(B) });
  expect(pointsIn("p.kmz", linking, { layer: "Homes" }).warnings).toMatch(/"more.kml" is not followed/);
});

test.each([
  [
    "ArcGIS",
    "<html><table><tr><td>Mill</td></tr><tr><td><table><tr bgcolor='#D4E4F3'>\n<td>FID</td>\n<td>7</td></tr><tr><td>POP</td><td>120</td></tr></table></td></tr></table></html>",
  ],
  [
    "headings on the left",
    "<table><tr><th colspan=2>Attributes<tr><th>FID<td>7<tr><th>POP</th><td><b>120</b>&nbsp;</td></table>",
  ],
  ["headings on top", "<table><tr><th>FID</th><th>POP</th></tr><tr><td>7</td><td>120</td></tr></table>"],
  ["lines", "<b>FID:</b> 7<br>POP = 120<br/>"],
])("a description's columns, as %s, count where they are named", (_, html) => {
  const text = kml(place("Mill", "10,50", `<description><![CDATA[${html}]]></description>`));
  expect(pointsIn("p.kml", text, { weight: "pop", id: "FID", where: { POP: 120 } }).points).toEqual([
    { id: "7", x: 10, y: 50, weight: 120 },
  ]);
  const { points, warnings } = pointsIn("p.kml", text);
  expect([points, warnings]).toEqual([
    [{ id: "Mill", x: 10, y: 50 }],
    expect.stringMatching(/weight: "POP"/),
  ]);
});

const CORNERS = [
  [10.5, 50.25],
  [10.51, 50.25],
  [10.51, 50.255],
  [10.505, 50.258],
  [10.5, 50.255],
];
const RING = [...CORNERS, CORNERS[0]];
const polygon = (text) =>
  kml(
    `<Placemark><Polygon><outerBoundaryIs><LinearRing><coordinates>${text}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>`,
  );

test.each([
  ["with heights", RING.map((at) => `${at},0`).join(",")],
  ["with spaces too", RING.map((at) => `${at},12.5`).join(", ")],
  ["without heights", `${RING},`],
  ["on each line", `${RING.slice(0, 2)}\n${RING.slice(2, 4)}\n${RING.slice(4)}`],
  ["with measures, which are no corners", RING.map((at) => `${at},0,7`).join(" ")],
])("commas between corners are read %s", (_, text) => {
  expect(regionIn("a.kml", polygon(text)).region).toEqual({ polygon: CORNERS });
});

test("commas that make no corners are named", () => {
  expect(() => regionIn("a.kml", polygon(`${RING},3`))).toThrow(/commas between corners/);
});

test("a column that stands in the description and in the data is used, and not warned of", () => {
  const warned = (data) =>
    pointsIn("p.kml", kml(place("a", "10,50", `<description>k: 2&lt;br&gt;note: old</description>${data}`)));
  expect(warned("").warnings).toMatch(/"k" in its descriptions is not used/);
  expect(warned('<ExtendedData><Data name="k"><value>2</value></Data></ExtendedData>')).toMatchObject({
    points: [{ k: 2 }],
    warnings: "",
  });
});
