// How loading grows with a layer's size, in each format as GDAL writes it; and how the map keeps up.
// Usage: bench-layers.mjs [formats] [map]. It needs ogr2ogr, and chromium for the map.

import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { parseSpec, renderReport, verify } from "../dist/index.js";
import { seeded } from "../dist/io/random.js";
import { MACHINE, saved, scratch, table } from "./measure.mjs";

const LOAD = `
  import { loadSpec } from ${JSON.stringify(new URL("../dist/index.js", import.meta.url).href)};
  const began = performance.now();
  const spec = loadSpec(process.argv[1]);
  const spent = [(performance.now() - began) / 1000, process.resourceUsage().maxRSS / 1000];
  console.log(JSON.stringify([spec.demand.length, ...spent]));`;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function load(type, count) {
  const random = seeded(1);
  const rows = Array.from(
    { length: count },
    (_, n) => `p${n},${(9 + random()).toFixed(6)},${(50 + random()).toFixed(6)},${n % 90}`,
  );
  const source = saved("source.csv", `id,lon,lat,people\n${rows.join("\n")}\n`);
  const file = type === "csv" ? source : scratch(`points-${count}.${type}`);
  const placed = [
    "-oo",
    "X_POSSIBLE_NAMES=lon",
    "-oo",
    "Y_POSSIBLE_NAMES=lat",
    "-oo",
    "KEEP_GEOM_COLUMNS=NO",
    "-s_srs",
    "EPSG:4326",
    "-t_srs",
  ];
  const options = {
    xlsx: [],
    kml: [...placed, "EPSG:4326", "-f", "KML"],
    geojsonl: [...placed, "EPSG:4326"],
  }[type] ?? [...placed, "EPSG:32632"];
  if (file !== source)
    execFileSync(
      "ogr2ogr",
      [file, source, "-oo", "AUTODETECT_TYPE=YES", "-oo", "AUTODETECT_WIDTH=YES", ...options],
      { stdio: "ignore" },
    );
  const spec = saved("spec.json", {
    coordinates: "lonlat",
    demand: { file, weight: "people" },
    circles: [2000],
  });
  const runs = [0, 1, 2].map(() =>
    JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", LOAD, spec])),
  );
  if (runs[0][0] !== count) throw new Error(`${type}: read ${runs[0][0]} of ${count} points`);
  return { seconds: median(runs.map((run) => run[1])), megabytes: runs[0][2] };
}

function formats() {
  const rows = ["csv", "shp", "shp.zip", "gpkg", "geojsonl", "xlsx", "kml"].map((type) => {
    const [few, many, most] = [1e4, 1e5, ...(type === "shp" ? [1e6] : [])].map((count) => load(type, count));
    const cell = (run, before) =>
      run
        ? `${run.seconds.toFixed(2)} s${before ? ` (${(run.seconds / before.seconds).toFixed(1)}x), ${run.megabytes.toFixed(0)} MB` : ""}`
        : "";
    return [type, cell(few), cell(many, few), cell(most, many)];
  });
  return table(["Format", "10,000 points", "100,000", "1,000,000"], rows);
}

/** Milliseconds between frames during a drag, and for the repaint after it. */
async function map() {
  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const rows = [];
  for (const side of [10, 100, 316]) {
    const spec = parseSpec({ region: { rectangle: { width: side - 1, height: side - 1 } }, circles: [0.75] });
    const layout = Array.from({ length: side * side }, (_, n) => ({
      x: n % side,
      y: Math.floor(n / side),
      radius: 0.75,
    }));
    const page = await (
      await browser.newContext({ offline: true, viewport: { width: 1280, height: 760 } })
    ).newPage();
    const file = saved("map.html", renderReport(spec, verify(spec, layout), "html"));
    const began = performance.now();
    await page.goto(pathToFileURL(file).href);
    const opening = performance.now() - began;
    await page.evaluate(() => {
      window.gaps = [];
      const tick = (last) => requestAnimationFrame((now) => window.gaps.push(now - last) && tick(now));
      requestAnimationFrame(tick);
    });
    const gaps = async () => (await page.waitForTimeout(600)) ?? page.evaluate(() => window.gaps.splice(0));
    await page.mouse.move(400, 400);
    await page.mouse.down();
    await gaps();
    await page.mouse.move(550, 450, { steps: 40 });
    const dragging = Math.max(...(await gaps()));
    await page.mouse.up();
    rows.push([
      layout.length,
      ...[opening, dragging, Math.max(...(await gaps()))].map((time) => `${time.toFixed(0)} ms`),
    ]);
    await page.close();
  }
  await browser.close();
  return table(["Circles", "Opening", "Longest frame in a drag", "Repaint after it"], rows);
}

const PARTS = { formats, map };
console.log(`${MACHINE}\n`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS))
  console.log(await PARTS[name]());
