import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/run.js";

const read = (name) => readFileSync(join(ROOT, name), "utf8");

test("the packages on which a model's bytes rest are pinned, and so are theirs", () => {
  const { dependencies, devDependencies } = JSON.parse(read("package.json"));
  const { packages } = JSON.parse(read("package-lock.json"));
  const geometry = ["polygon-clipping", "polyclip-ts", "flatbush", "geographiclib-geodesic"];
  const theirs = geometry.flatMap((name) => Object.keys(packages[`node_modules/${name}`].dependencies ?? {}));
  for (const name of [...geometry, ...theirs, "proj4", "epsg-index", "topojson-client", "csv-parse", "yaml"])
    expect({ ...dependencies, ...devDependencies }[name], name).toBe(
      packages[`node_modules/${name}`].version,
    );
});
