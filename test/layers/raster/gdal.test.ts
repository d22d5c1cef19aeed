// The same ground in each format and system, against what GDAL reads.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { geodesic } from "../../../src/geometry/geodesic.js";
import { Findings } from "../../../src/layers/findings.js";
import { Elevation } from "../../../src/layers/raster/elevation.js";
import { openTiles } from "../../../src/layers/raster/open.js";
import { loaded } from "../../support/layers.js";
import { folder, sample } from "../../support/run.js";
import { testWith } from "../../support/solvers.js";

const withGdal = testWith("gdal_translate");

withGdal("every kind of file gives GDAL's heights and voids, at GDAL's places", () => {
  const at = folder();
  const made = at.run("/usr/bin/python3", [join(import.meta.dirname, "rasters.py")]);
  expect(made.status, made.stderr).toBe(0);
  expect(made.json().length).toBeGreaterThan(60);
  for (const { terrain, heights, cells, places, left, top } of made.json()) {
    const name = String(terrain.file);
    const tiles = [terrain.file].flat().flatMap((file) => openTiles(at.path(file), terrain.band));
    const elevation = new Elevation(
      tiles,
      { role: "terrain", lonlat: true, stated: true, findings: new Findings() },
      terrain,
    );
    const { values, ...window } = elevation.heightsAround({
      minX: left,
      minY: top,
      maxX: left + 68,
      maxY: top + 43,
    });
    expect(window, name).toEqual({ left, top, columns: 70, rows: 45 });
    const wrong = heights.findIndex(
      (height, cell) =>
        !(height === null ? Number.isNaN(values[cell]) : Math.abs(values[cell] - height) < 2e-4),
    );
    expect(wrong, name).toBe(-1);
    for (const [own, [x, y]] of cells.entries()) {
      const place = elevation.mosaic.placeOf({ x, y });
      expect(geodesic(place, { x: places[own][0], y: places[own][1] }).metres, name).toBeLessThan(0.01);
      expect(elevation.cellOf(place), name).toEqual({ x, y });
    }
  }
});

withGdal(
  "a GeoTIFF that cannot be read rightly is refused, and only the blocks around the site are unpacked",
  () => {
    const at = folder();
    const over = (file, ...options) => {
      if (options.length > 0)
        expect(
          at.run("gdal_translate", ["-q", ...options, sample("highmoor/elevation.tif"), file]).stderr,
        ).toBe("");
      return () =>
        loaded(at, {
          reach: { terrain: file },
          demand: [[480_100, 5_229_900]],
          circles: [{ radius: 100, height: 5 }],
        });
    };
    expect(over("lzma.tif", "-co", "COMPRESS=LZMA")).toThrow(/packed by method 34925.*gdal_translate/s);
    expect(over("rgb.tif", "-ot", "Byte", "-scale", "-b", "1", "-b", "1", "-b", "1")).toThrow(
      /this is a picture/,
    );
    expect(over("shade.tif", "-ot", "Byte", "-scale")().warnings).toMatch(/as in a picture of shaded relief/);
    expect(over("two.tif", "-b", "1", "-b", "1")).toThrow(/has 2 bands.*band: 1/s);
    expect(over("half.tif", "-ot", "Float32", "-co", "NBITS=16")).toThrow(/16-bit values of a rare type/);
    expect(over("cm.tif", "-ot", "Int32", "-scale", "0", "1", "10000", "10100")).toThrow(
      /which no ground has/,
    );
    expect(over("feet.tif", "-a_srs", "EPSG:2229")).toThrow(
      /does not say what its heights are in.*unit: ft/s,
    );
    expect(over("bare.tif", "--config", "GDAL_PAM_ENABLED", "NO", "-co", "PROFILE=BASELINE")).toThrow(
      /does not say where its cells lie/,
    );
    expect(over("polar.tif", "-a_srs", "+proj=stere +lat_0=90 +lat_ts=63 +lon_0=7")).toThrow(
      /cannot follow.*crs: EPSG:CODE/s,
    );
    expect(over("other.png", "-ot", "UInt16", "-of", "PNG")).toThrow(/an image, and not a GeoTIFF/);
    over(
      "tiled.tif",
      "-of",
      "COG",
      "-co",
      "BLOCKSIZE=128",
      "-co",
      "COMPRESS=DEFLATE",
      "-co",
      "OVERVIEWS=NONE",
    )();
    const whole = readFileSync(at.path("tiled.tif"));
    for (const size of [6, 100, 1000, whole.length - 9]) {
      at.write("cut.tif", whole.subarray(0, size));
      expect(over("cut.tif"), `${size}`).toThrow(/cut off or damaged/);
    }
    at.write("late.tif", Buffer.from(whole).fill(7, whole.length - 400));
    expect(over("late.tif")().warnings).toBe("");
    at.write("early.tif", Buffer.from(whole).fill(7, 1500, 2500));
    expect(over("early.tif")).toThrow(/cut off or damaged/);
  },
);
