// Converts three places in every built-in system beside GDAL: by its code, and by the .prj, WKT1 and WKT2 that GDAL writes.
// Usage: check-systems.mjs [--sample N] [--custom N] [--seed N] [--codes 27700,2056] [--release DIST] [--cache FILE] [--list KIND]
// --custom adds so many made-up systems, whose first spelling is a PROJ string.
// It needs GDAL's Python bindings, and exits with 1 if any position fails. docs/coordinate-systems.md has the rules.
// With --release, a position that an earlier build had right must also be the same to the last bit.

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { geodesic } from "../dist/geometry/geodesic.js";
import { wrapLongitude } from "../dist/geometry/projection.js";
import { seeded, shuffled } from "../dist/io/random.js";
import { allCodes, registered, withAuthority } from "../dist/layers/systems/register.js";
import { customSystem } from "./custom-systems.mjs";

/** In metres. */
const NEAR = 5;
/** Past this, it is enough that a warning says that the position is in doubt altogether. */
const FAR = 1e5;
/** A warning's figure is of the right order if it is between these multiples of the error. */
const RATIO = { least: 0.25, most: 10 };

const names = ["sample", "custom", "seed", "codes", "release", "cache", "list"];
const { values: options } = parseArgs({
  options: Object.fromEntries(names.map((name) => [name, { type: "string" }])),
});
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Debian's bindings are for its own Python, which need not be the first on the path. */
const python = existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3";
const cache =
  options.cache && existsSync(options.cache) ? JSON.parse(readFileSync(options.cache, "utf8")) : {};

function askGdal(questions) {
  const lines = questions.map((question) => JSON.stringify(question));
  const fresh = lines.filter((line) => !(line in cache));
  if (fresh.length > 0) {
    const output = execFileSync(python, [here("gdal-positions.py")], {
      input: fresh.join("\n"),
      maxBuffer: 2 ** 30,
      encoding: "utf8",
    });
    for (const [at, line] of output.trim().split("\n").entries()) cache[fresh[at]] = JSON.parse(line);
    if (options.cache) writeFileSync(options.cache, JSON.stringify(cache));
  }
  return lines.map((line) => cache[line]);
}

/** Reads one point as a build reads a user's layer. */
async function readerIn(dist) {
  const load = (path) => import(pathToFileURL(resolve(dist, path)));
  const [{ readPoints }, { Findings }] = await Promise.all([
    load("layers/read.js"),
    load("layers/findings.js"),
  ]);
  return (crs, coordinates, uncorrected) => {
    const features = [{ properties: {}, parts: [{ type: "point", coordinates }], where: () => ({}) }];
    const entries = [{ read: () => ({ type: "features", file: "sites.shp", crs, features }) }];
    const listing = { file: "sites.shp", format: "shapefile", entries, corrected: new Set() };
    const contents = { ...listing, list: () => listing };
    const findings = new Findings(uncorrected);
    try {
      const [{ x, y }] = readPoints(
        contents,
        { role: "demand", lonlat: true, stated: true, findings },
        () => [],
      );
      return {
        place: { x, y },
        warnings: [...findings.warnings].join("\n"),
        corrected: findings.corrected?.has("systems"),
      };
    } catch (error) {
      if (error.name !== "InputError") throw error;
      return { refusal: error.problem };
    }
  };
}

/** GDAL converts with the successor of a deprecated code. */
const areaOf = (code) => registered(registered(code).successor ?? code).area;

/** The middle of its area, and two places anywhere but at the rim. */
function placesIn({ minX, minY, maxX, maxY }, random) {
  const share = () => 0.05 + 0.9 * random();
  return [
    [0.5, 0.5],
    [share(), share()],
    [share(), share()],
  ].map(([east, north]) => [
    wrapLongitude(minX + east * (maxX - minX + (maxX < minX ? 360 : 0))),
    minY + north * (maxY - minY),
  ]);
}

const apart = (place, pair) =>
  place && pair ? geodesic(place, { x: pair[0], y: pair[1] }).metres : Infinity;
const isSame = (a, b) => a?.x === b?.x && a?.y === b?.y;

const read = await readerIn(here("../dist"));
const readBefore = options.release && (await readerIn(options.release));
const seed = Number(options.seed ?? 1);
const every = options.codes?.split(",") ?? allCodes();
const codes = options.sample ? shuffled(every, seeded(seed)).slice(0, Number(options.sample)) : every;
const random = seeded(seed);
const systems = [
  ...codes.map((code) => ({
    crs: withAuthority(code),
    places: placesIn(areaOf(code), seeded(Number(code) + seed)),
  })),
  ...Array.from({ length: Number(options.custom ?? 0) }, () => customSystem(random)).map(({ crs, area }) => ({
    crs,
    places: placesIn(area, random),
  })),
];

const written = askGdal(systems);
const trials = systems.flatMap(({ crs: code, places }, at) => {
  const { points = [], texts = {} } = written[at] ?? {};
  return Object.entries({ [code.startsWith("+") ? "proj" : "code"]: code, ...texts }).flatMap(([form, crs]) =>
    places.flatMap((truth, n) => {
      if (!crs || !points[n]) return [];
      const [now, before] = [read(crs, points[n]), readBefore?.(crs, points[n])];
      return { code, form, crs, point: points[n], truths: [truth], now, before };
    }),
  );
});

// A .prj may say less than its code, and not every formula is its own inverse. GDAL's reading of the same input counts too.
const errorOf = ({ place }, { truths }) => Math.min(...truths.map((truth) => apart(place, truth)));
const byText = new Map();
for (const trial of trials)
  if ([trial.now, trial.before].some((own) => own?.place && errorOf(own, trial) > NEAR))
    byText.set(trial.crs, [...(byText.get(trial.crs) ?? []), trial]);
const readings = askGdal([...byText].map(([crs, own]) => ({ crs, points: own.map(({ point }) => point) })));
for (const [at, own] of [...byText.values()].entries())
  for (const [n, trial] of own.entries()) trial.truths.push(readings[at]?.places[n]);

function verdictOn(trial) {
  const { now, before, crs, point, form, code } = trial;
  if (before?.place) {
    if (now.refusal) return "failed: refused, but accepted before";
    // GDAL does not know every datum in its own .prj, so only the place itself shows that the release was right.
    if (apart(before.place, trial.truths[0]) <= NEAR && !isSame(before.place, now.place))
      return "failed: moved, but right before";
    if (!now.corrected && !isSame(before.place, now.place)) return "failed: moved with no correction";
    if (!isSame(before.place, read(crs, point, ["systems"]).place)) return "failed: not replayed";
  }
  if (now.refusal)
    return /cannot convert|no place on the Earth/.test(now.refusal) ? "refused" : "failed: refused";
  const error = errorOf(now, trial);
  const told = Array.from(now.warnings.matchAll(/off by about ([\d,]+) m/g), ([, figure]) =>
    Number(figure.replaceAll(",", "")),
  );
  const alarm = /Check the system|any distance/.test(now.warnings.replace(/.*looks like degrees.*/, ""));
  // Esri gives some of its own codes another area than the EPSG's system of that name, and a .prj has only the name.
  const excused = /cannot convert/.test(now.warnings) || (form === "prj" && code.startsWith("ESRI"));
  if (error <= NEAR) return alarm && !excused ? "failed: false alarm" : "right";
  if (told.some((metres) => metres >= RATIO.least * error && metres <= RATIO.most * error)) return "warned";
  if (alarm && error > FAR) return "warned";
  if (!told.some((metres) => metres > error)) return "failed: understated";
  // Where no shift is known, GDAL makes none, and may be as far from the truth as the warning says.
  return /no shift is known/.test(now.warnings) ? "unknown" : "failed: overstated";
}

const table = {};
for (const trial of trials) {
  const { code, form, point, now, before } = trial;
  const verdict = verdictOn(trial);
  table[form] ??= {
    right: 0,
    warned: 0,
    unknown: 0,
    refused: 0,
    failed: 0,
    ...(readBefore && { unmoved: 0, corrected: 0 }),
  };
  table[form][verdict.split(":")[0]]++;
  if (before?.place) table[form][isSame(before.place, now.place) ? "unmoved" : "corrected"]++;
  if (verdict.startsWith("failed") || verdict === options.list)
    console.log(
      `${code} ${form} (${point}): ${verdict}, ${errorOf(now, trial).toFixed(1)} m. ${(now.refusal ?? now.warnings).replaceAll("\n", " ")}`,
    );
}
const compared = new Set(trials.map(({ code }) => code)).size;
console.log(`${compared} systems compared. GDAL cannot convert the other ${systems.length - compared}.`);
console.table(table);
process.exitCode = compared > 0 && Object.values(table).every(({ failed }) => failed === 0) ? 0 : 1;
