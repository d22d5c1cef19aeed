import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { isOfKind } from "../../src/files/file-kinds.js";
import { isFileOfKind } from "../../src/files/replacing.js";
import { START_FORMATS } from "../../src/formats/starts.js";
import { compile, diffModels, mipStart, parseSpec, renderReport, verify } from "../../src/index.js";
import { jsonText } from "../../src/io/json.js";
import { renderDiff } from "../../src/review/diff-text.js";
import { features, kml, place } from "../support/layers.js";
import { folder, SMALL } from "../support/run.js";

const HOMES = "name\tlon\tlat\tpeople\nMill\t10.500\t50.250\t120\nFord\t10.510\t50.255\t45\n";
const OWN = {
  "homes.csv": HOMES.replaceAll("\t", ","),
  "masts.csv": "name,x,y,radius,owner\nr1,0.5,0.5,0.7,Ann\n",
  "installed.csv": "name,lon,lat,radius\nChurch tower,10.1,50.2,600\nMill,10.2,50.2,600\n",
  "ranges.csv": "name,x,y,radius\nmast,1,2,3\nmast,4,5,6\n",
  "pairs.txt": "10.5 50.2\n10.6 50.3\n",
  "people.txt": "Mill 120\nFord 45\n",
  "homes.geojson": JSON.stringify(features(["Point", [10.5, 50.25], { role: "home" }])),
  "homes.kml": kml(place("Mill", "10.5,50.25")),
  "other.json": JSON.stringify(SMALL),
  "package.json": '{ "version": 1, "name": "mine" }',
  "notes.txt": "Notes\n  Ask about the mast on the hill.\n",
  "notes.md": "# Notes\n\n| Report | Value |\n",
  "logo.svg": '<svg xmlns="http://www.w3.org/2000/svg">\n<title>Logo</title>\n</svg>',
  "index.html": "<!doctype html>\n<title>Home</title>",
  "homes.lp": HOMES,
  "list.mps": "* milk\n* bread\n",
  "homes.lp.gz": gzipSync(HOMES),
};

test.each(Object.keys(OWN))("no command replaces a user's own %s", (name) => {
  const spec = { coordinates: "lonlat", demand: [[10, 50]], circles: [500] };
  const work = folder({ "s.json": spec, "l.csv": "lon,lat\n10,50\n", [name]: OWN[name] });
  const before = work.read(name);
  const commands = /\.(lp|mps)/.test(name)
    ? ["compile", "core", "bound"].map((command) => [command, "s.json"])
    : [
        ["solve", "s.json"],
        ["start", "s.json", "l.csv", "--solver", "gurobi"],
        ...(/\.(md|txt|json)$/.test(name) ? [["diff", "s.json", "s.json"]] : []),
      ];
  for (const command of commands)
    expect(work.kcover(...command, "-o", name)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/is not replaced\.\n.*another name/),
    });
  if (name !== "other.json") work.kcover("init", name, "--force");
  expect(work.read(name)).toBe(before);
});

test("all that kcover writes is known again, with either line end", () => {
  const name = 'a "b"\n<c>';
  const demand = [{ x: 10.5, y: 50.25, id: "Mill", weight: 2 }];
  for (const written of [SMALL, { name, coordinates: "lonlat", demand, circles: [500], budget: 1 }]) {
    const spec = parseSpec(written);
    const layout = [
      { x: 0.5, y: 0.5, ...demand.slice(written.demand ? 0 : 1)[0], radius: spec.circles[0].radius },
    ];
    const formats = [
      "txt",
      "json",
      "svg",
      "csv",
      "geojson",
      "html",
      "md",
      ...(written.demand ? ["kml"] : []),
    ];
    const texts = [layout, []].flatMap((circles) =>
      formats.map((format) => ["report", renderReport(spec, verify(spec, circles), format)]),
    );
    const twice = written.demand
      ? layout
      : [layout[0], ...[0, 1].flatMap((x) => [0, 1].map((y) => ({ x, y, radius: 0.7 })))];
    for (const format of START_FORMATS) texts.push(["solution", mipStart(compile(spec), twice, format)]);
    const work = folder();
    for (const [kind, text] of texts) {
      for (const own of [text, text.replaceAll("\n", "\r\n")]) {
        writeFileSync(work.path("file"), own);
        expect(isFileOfKind(work.path("file"), kind), own.slice(0, 300)).toBe(true);
      }
      expect(isOfKind(text, "spec")).toBe(false);
    }
  }
  const work = folder({ "a.json": SMALL, "b.json": { ...SMALL, k: 2 } });
  for (const other of ["a.json", "b.json"]) {
    const diff = diffModels(work.path("a.json"), work.path(other));
    for (const own of [diff, { ...diff, spec: null }])
      for (const text of [jsonText(own), renderDiff(own, "txt"), renderDiff(own, "md")])
        expect(isOfKind(text, "diff"), text).toBe(true);
  }
});

test("a model makes way for a new one, even if it is damaged or another program's", () => {
  const work = folder({
    "s.json": SMALL,
    "merged.lp": "<<<<<<< HEAD\n\\ kcover model-format 1\n",
    "theirs.lp": "Minimize\n obj: x\nst\n c: x >= 1\nEnd\n",
    "empty.mps": "",
  });
  for (const _ of [1, 2])
    expect(
      work.kcover("compile", "s.json", "-o", "merged.lp", "theirs.lp", "empty.mps", "m.mps.gz").status,
    ).toBe(0);
});

test.each(["homes.txt", "homes", "homes.yaml"])("init starts from a table called %s", (name) => {
  const work = folder({ [name]: HOMES });
  expect(work.kcover("init", name).status).toBe(0);
  expect(work.kcover("init", name, "--force").status).toBe(0);
  expect(work.read(name)).toBe(HOMES);
  expect(work.kcover("compile", "kcover.yaml", "--json").json().nodes).toBe(2);
});

test("init names a format that it does not read, and never advises --force", () => {
  const work = folder({ "roads.osm": '<?xml version="1.0"?>\n<osm version="0.6"></osm>' });
  mkdirSync(work.path("sites.gdb"));
  writeFileSync(work.path("sites.gdb/a00000001.gdbtable"), "");
  writeFileSync(work.path("stations.xls"), Buffer.from("d0cf11e0a1b11ae100000000", "hex"));
  for (const name of ["roads.osm", "sites.gdb", "stations.xls"]) {
    for (const more of [[], ["--force"]]) {
      const { status, stderr } = work.kcover("init", name, ...more);
      expect([status, stderr.includes("--force"), stderr.includes("ogr2ogr")]).toEqual([2, false, true]);
    }
  }
  expect(readdirSync(work.root)).toEqual(["roads.osm", "sites.gdb", "stations.xls"]);
});

test("init --force replaces a spec, even a broken one, and nothing else", () => {
  const work = folder({
    "broken.yaml": "region: [\ncircles: 5",
    "broken.json": '{ "region": { "circle": 1 }, "circles": [',
    "deploy.yaml": "service: web\nregion: eu-west-1\nreplicas: 2\n",
  });
  for (const name of ["broken.yaml", "broken.json"])
    expect(work.kcover("init", name, "--force").status).toBe(0);
  expect(work.kcover("init", "deploy.yaml").stderr).not.toContain("--force");
  expect(work.kcover("init", "deploy.yaml", "--force").status).toBe(2);
  writeFileSync(work.path("kcover.schema.json"), '{ "mine": true }');
  expect(work.kcover("init", "new.yaml").stderr).toContain("kcover.schema.json: the file exists");
});

test("a CSV report is replaced, though it has one circle of a named kind, or another spec's kinds", () => {
  const named = (name, more) => ({ demand: [[0, 0], ...more], circles: [{ name, radius: 1 }] });
  const work = folder({ "one.json": named('=tall, "new"', []), "two.json": named("siren", [[9, 9]]) });
  for (const spec of ["two.json", "one.json", "one.json"])
    expect(work.kcover("solve", spec, "-o", "out.csv").status).toBe(0);
  expect(work.read("out.csv")).toContain("tall");
});

test("another program's settings are no spec, though they have a name and a region", () => {
  const settings = "name: prod\nregion: us-east-1\n";
  const work = folder({ "cloud.yaml": settings });
  expect([work.kcover("init", "cloud.yaml", "--force").status, work.read("cloud.yaml")]).toEqual([
    2,
    settings,
  ]);
});

test("init gives points that are centimetres apart a radius that it accepts", () => {
  const work = folder({ "p.csv": "lon,lat\n10.5,50.25\n10.500001,50.25\n" });
  expect(work.kcover("init", "p.csv").status).toBe(0);
  expect(work.read("kcover.yaml")).toContain("radius: 1 m }]");
});

test("the command that init advises works as it is printed", () => {
  const work = folder();
  mkdirSync(work.path("my data"));
  writeFileSync(work.path("my data/points.csv"), "50.25,10.5\n50.255,10.51\n50.245,10.52\n");
  for (const words of [["my data/points.csv"], ["my data/own.yaml", "--from", "my data/points.csv"]]) {
    const [command] = /kcover init .*/.exec(work.kcover("init", ...words, "--radius", "500m").stderr);
    const { stdout } = work.run("sh", ["-c", `printf '%s\\n' ${command}`]);
    const written = /^Wrote (.*)\. For/.exec(work.kcover(...stdout.trim().split("\n").slice(1)).stdout)[1];
    expect(work.read(written)).toContain("radius: 500m }]");
    expect(work.kcover("compile", written, "--json").json().nodes).toBe(3);
  }
});

test("--keep replaces an earlier run, and none of a user's files", () => {
  const work = folder({ "s.json": SMALL });
  for (const more of [[], ["--off-grid"], []])
    expect(work.kcover("solve", "s.json", "--keep", "run", "--gap", "0.9", ...more).status).toBe(0);
  for (const name of ["spec.json", "report.json", "solver.log", "core.sol", "core.lp"]) {
    mkdirSync(work.path(`in-${name}`));
    writeFileSync(work.path(`in-${name}/${name}`), JSON.stringify(SMALL));
    expect(work.kcover("solve", "s.json", "--keep", `in-${name}`).stderr).toContain("is not replaced");
    expect(readdirSync(work.path(`in-${name}`))).toEqual([name]);
  }
});
