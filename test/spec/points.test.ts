import { expect, test } from "vitest";
import { compile, loadSpec, modelText, parseLayout, parseSpec } from "../../src/index.js";
import { folder, SMALL } from "../support/run.js";

const load = (table) =>
  loadSpec(folder({ "s.yaml": "circles: [2000]\ndemand: data/p.csv", "data/p.csv": table }).path("s.yaml"));
const CLEAN = "id,x,y,k\ncafé,1.5,-2.25,\nb,1234.5,4,1\n";

test.each([
  ["rows in another order", "id,x,y,k\nb,1234.5,4,1\ncafé,1.5,-2.25,\n"],
  ["semicolons and decimal commas", "id;x;y;k\r\ncafé;1,5;-2,25;\r\nb;1.234,5;4;1\r\n"],
  ["a title and empty rows", 'Poles, "new,,\n\n,,,\nid,x,y,k\n\ncafé,1.5,-2.25,\n,,,\nb,1234.5,4,1'],
  ["quotes and spaces", '"id", "x", "y", "k"\n"café", "1.5", -2.25 ,\n b ,"1,234.5","4",1\n'],
  [
    "other headings, in another order",
    "Latitude\tID\tnotes\tLNG\tK\n-2.25\tcafé\tfine\t1.5\n4\tb\t\t1234.5\t1\n",
  ],
  ["Excel's sep line in UTF-16", Buffer.from(`\ufeffsep=,\n${CLEAN}`, "utf16le")],
  ["a row of units and one of totals", `${CLEAN.replace("\n", "\n,m,m,\n")}Total,1236,1.75,1\n`],
  ["Windows-1252", Buffer.from(CLEAN, "latin1")],
])("a table with %s gives the clean one's model", (_, table) => {
  expect(load(table).demand).toEqual([
    { id: "café", x: 1.5, y: -2.25 },
    { id: "b", x: 1234.5, y: 4, k: 1 },
  ]);
  expect(modelText(compile(load(table)))).toBe(modelText(compile(load(CLEAN))));
});

test.each([
  ["id,x,y\na,1,5,2,5\n", /p\.csv:2: the row has 5 fields.*\n.*decimal commas/],
  ['x,y\n"1,234",5\n', /p\.csv:2: .*decimals or for thousands/],
  ["x;y\n1.234;5,5\n", /p\.csv:2: .*decimals or for thousands/],
  ["x,y\n1,2\n3,north\n", /p\.csv:3: y is "north", not a number/],
  ["x,y\n1,\n", /p\.csv:2: the row has no "y"/],
  ["1,2\n3,4\n", /no header row/],
  ["x,y,easting,northing\n1,2,3,4\n", /could both be x.*\n.*x: "x", y: "y"/],
  ["x (km),y (km)\n1,2\n", /converts no units/],
  ['x,y\n1,2\n"3,4\n', /p\.csv:3: a quote/],
  ["x,y,k\n1,2,0.5\n", /p\.csv:2: k is 0.5/],
])("the table %j is refused", (table, message) => {
  expect(() => load(table)).toThrow(message);
});

test("ids become safe, unique names that depend on no other point", () => {
  const ids = ["P-1", "P 1", "P_1", "=1+1", "<b>", "école", "東", "西", "x".repeat(150), "same", "same"];
  const names = (list) => {
    const text = modelText(
      compile(parseSpec({ circles: [1], demand: list.map((id, x) => ({ id, x, y: 0 })) })),
    );
    return [...text.matchAll(/^ (cover_\S+):/gm)].map((match) => match[1]);
  };
  expect(new Set(names(ids)).size).toBe(ids.length);
  for (const name of names(ids)) expect(name).toMatch(/^\w{1,60}$/);
  expect(names(ids)).toContain("cover_ecole");
  expect(names([...ids, "new"])).toEqual([...names(ids), "cover_new"]);
});

test("a layout's circles get their kind from a name or a radius", () => {
  const spec = parseSpec(SMALL);
  const circle = { name: "r2", x: 0.25, y: 0.5, radius: 0.5 };
  const feature = {
    type: "Feature",
    properties: { Radius: "0.5" },
    geometry: { type: "Point", coordinates: [0.25, 0.5, 9] },
  };
  for (const text of [
    "X;Y;R\n0,25;0,5;0,5",
    "name,x,y\nr2,.25,.5",
    JSON.stringify({ circles: [circle] }),
    JSON.stringify(feature),
  ]) {
    expect(parseLayout(spec, text)).toEqual([circle]);
  }
  expect(() => parseLayout(spec, "x,y\n1,1", { file: "l.csv" })).toThrow(
    /l\.csv:2: the circle has no radius/,
  );
});
