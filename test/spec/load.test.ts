import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { InputError, parseSpec, specJsonSchema, starterSpec } from "../../src/index.js";
import { ROOT } from "../support/run.js";

const REGION = "region: { rectangle: { width: 1, height: 1 } }\n";
const GOOD = `${REGION}circles: [0.55, 0.30]\ngrid: { step: 0.1 }\n`;

test("defaults are filled in, and kinds are named from the largest down", () => {
  expect(parseSpec(`${REGION}circles: [0.3, 0.6]\ngrid: { step: 0.1 }`)).toEqual({
    version: 1,
    coordinates: "plane",
    region: { rectangle: { width: 1, height: 1, at: [0, 0] } },
    circles: [
      { name: "r1", radius: 0.6, cost: 1 },
      { name: "r2", radius: 0.3, cost: 0.25 },
    ],
    k: 1,
    grid: { step: 0.1, kind: "square", origin: [0, 0] },
    cover: "region",
    centres: "distinct",
    formulation: "compact",
  });
});

test.each([
  ["syntax", `${REGION}circles: [0.5\ngrid: { step: 0.1 }`, /^s\.yaml:\d:\d+: not valid YAML/],
  [
    "an unknown key",
    `${GOOD}seperation: 0.1`,
    /^s\.yaml:4:1: unknown key "seperation"\.\n {2}Did you mean "separation"/,
  ],
  [
    "a nested unknown key",
    `${REGION}circles: [{ radious: 1 }]\ngrid: { step: 0.1 }`,
    /:2:13: .*\n.*"radius"/,
  ],
  ["a key given twice", `${GOOD}K: 1\nk: 2`, /:5:1: "k" is given twice/],
  ["a missing key", `${REGION}grid: { step: 0.1 }`, /circles is missing/],
  ["a fractional k", `${GOOD}k: 1.5`, /:4:4: k must be a whole number/],
  ["a negative radius", GOOD.replace("0.30", "-1"), /:2:17: circles\[1\] must be above 0/],
  ["an infinite radius", GOOD.replace("0.30", ".inf"), /:2:17: circles\[1\] must be a number/],
  ["a unit in the plane", GOOD.replace("0.1 }", "10 cm }"), /:3:15: .*has a unit.*\n.*plain number/],
  [
    "a coarse step",
    GOOD.replace("0.30", "0.2").replace("0.1 }", "0.4 }"),
    /:3:15: step 0.4 is too coarse for radius 0.2.*\n.*below 0.283/,
  ],
  [
    "a tiny step",
    GOOD.replace("0.1 }", "1e-9 }"),
    /:3:15: step 1e-9 gives about 1.0e\+18 nodes.*\n.*Use a step of/,
  ],
  [
    "a crossing",
    GOOD.replace(REGION, "region:\n  polygon: [[0, 0], [1, 1], [1, 0], [0, 1]]\n"),
    /:2:12: the polygon crosses itself/,
  ],
  [
    "a stray hole",
    GOOD.replace(
      REGION,
      "region:\n  polygon: [[0, 0], [1, 0], [0, 1]]\n  holes: [[[2, 2], [3, 2], [3, 3]]]\n",
    ),
    /:3:11: the hole is not inside/,
  ],
  ["a flat polygon", GOOD.replace(REGION, "region: { polygon: [[0, 0], [1, 1], [2, 2]] }\n"), /no area/],
  [
    "separation of shared centres",
    `${GOOD}centres: shared\nseparation: 1`,
    /:5:1: a separation needs distinct centres/,
  ],
  [
    "an unknown kind",
    `${GOOD}separation: [{ between: [r1, r3], distance: 1 }]`,
    /:4:30: no kind of circle is named "r3"/,
  ],
  ["a later version", `version: 2\nnew: 1\n${GOOD}`, /reads spec version 1/],
  ["decimal commas in a list", GOOD.replace("0.55, 0.30", "0,55, 0,30"), /:2:11: "0,55" .*decimal comma/],
  ["decimal commas above one", GOOD.replace("0.55, 0.30", "1,5, 2,5"), /decimal comma/],
  ["a lone decimal comma", GOOD.replace("0.55, 0.30", "0,55"), /decimal comma/],
  ["a decimal comma in braces", GOOD.replace("0.1 }", "0,1 }"), /:3:\d+: a decimal comma/],
  ["deep nesting", `circles: ${"[".repeat(5000)}`, /nested deeper/],
  ["deep block nesting", `circles:\n${"- ".repeat(20_000)}1`, /nested deeper/],
  ["a loop of aliases", "region: &a { holes: [*a] }", /nested deeper/],
  ["nothing", "# empty\n", /the spec is empty/],
  [
    "a missing file",
    GOOD.replace(REGION, "region: { file: none.geojson }\n"),
    /:1:17: there is no file "none.geojson"/,
  ],
  [
    "metres on degrees",
    "region: { polygon: [[10, 48], [10.01, 48], [10, 48.01]] }\ncircles: [200]\ngrid: { step: 50 }",
    /looks like metres/,
  ],
])("%s is refused, with its place and a fix", (_, text, message) => {
  const parse = () => parseSpec(text, { file: "s.yaml" });
  expect(parse).toThrow(InputError);
  expect(parse).toThrow(message);
});

const NAMED = `name: café €5\n${GOOD}centres: shared\n`;
const utf16 = Buffer.from(`\ufeff${NAMED}`, "utf16le");

test.each([
  ["a byte-order mark and CRLF", Buffer.from(`\ufeff${NAMED.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", utf16],
  ["UTF-16, big-endian", Buffer.from(utf16).swap16()],
  ["UTF-16 with no mark", utf16.subarray(2)],
  ["Windows-1252", Buffer.from(NAMED.replace("€", "\x80"), "latin1")],
  ["other spellings", NAMED.replace("centres: shared", "Centers: Shared").replace("width", "WIDTH")],
  ["quoted numbers", NAMED.replace("0.55", '"0.55"').replace("{ step: 0.1 }", "\n  step: 0,1")],
  ["tight commas", NAMED.replace("0.55, 0.30", "0.55,0.30")],
])("a spec with %s is the clean one", (_, input) => {
  expect(parseSpec(input)).toEqual(parseSpec(NAMED));
});

test("two round radii need no space, but a pair that reads as a decimal does", () => {
  const radii = (list) =>
    parseSpec(`circles: [${list}]\ndemand: [[0, 0]]`).circles.map(({ radius }) => radius);
  expect(["150,80", "5000,3000", "250,125"].map(radii)).toEqual([
    [150, 80],
    [5000, 3000],
    [250, 125],
  ]);
  for (const list of ["2,5", "12,75", "1,50", "1,125"]) expect(() => radii(list)).toThrow(/decimal comma/);
});

test("an id that looks like a number stays text", () => {
  expect(parseSpec("circles: [1]\ndemand: [{ id: 007, x: 0, y: 0 }]").demand[0].id).toBe("007");
});

test("the starter is a spec, with its options switched on too", () => {
  expect(parseSpec(starterSpec("json"))).toEqual(parseSpec(starterSpec()));
  const all = starterSpec().replace(/^# (?=(separation|zones|forbidden|fixed|formulation):)/gm, "");
  expect(parseSpec(all)).toMatchObject({ separation: 0.1, formulation: "paper", fixed: [{ circle: "r2" }] });
});

test("the shipped JSON Schema is current", () => {
  expect(JSON.parse(readFileSync(join(ROOT, "spec.schema.json"), "utf8"))).toEqual(specJsonSchema());
});
