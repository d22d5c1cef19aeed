import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import * as library from "../src/index.js";
import { ROOT } from "./support/run.js";

const ORDER = [
  "limits",
  "tolerances",
  "errors",
  "io",
  "geometry",
  "spec",
  "goal",
  "model",
  "formats",
  "solve",
  "report",
  "review",
  "api",
  "index",
  "cli",
];
const layer = (file) => file.split("/")[0].replace(/\.[jt]s$/, "");

test("imports point one way, and reports never look at a model", () => {
  const files = readdirSync(join(ROOT, "src"), { recursive: true }).filter((file) => file.endsWith(".ts"));
  const imports = files.flatMap((file) =>
    [...readFileSync(join(ROOT, "src", file), "utf8").matchAll(/from "(\.[^"]+)"/g)].map((match) => ({
      file,
      from: layer(file),
      to: layer(join(dirname(file), match[1])),
    })),
  );
  expect(imports.length).toBeGreaterThan(100);
  expect(
    imports.filter(({ from, to }) => !ORDER.includes(to) || ORDER.indexOf(to) > ORDER.indexOf(from)),
  ).toEqual([]);
  expect(
    imports.filter(({ from, to }) => from === "report" && ["model", "formats", "solve"].includes(to)),
  ).toEqual([]);
});

test("the library exports what its page lists, and no more", () => {
  const page = readFileSync(join(ROOT, "docs/library.md"), "utf8");
  const listed = [...page.matchAll(/^\| `(?:await )?(\w+)/gm)].map((match) => match[1]);
  expect(Object.keys(library).sort()).toEqual(listed.sort());
});
