import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { builtFile } from "../../io/built.js";
import { once } from "../../io/lazy.js";

/** As the build recorded it, with no need to load HiGHS. Undefined if another release of its package is installed. */
export const recordedHighsVersion = once((): string | undefined => {
  const read = (file: string | URL): Record<string, string> => JSON.parse(readFileSync(file, "utf8"));
  const { version } = read(join(createRequire(import.meta.url).resolve("highs"), "../../package.json"));
  return read(builtFile("highs-versions.json"))[version];
});
