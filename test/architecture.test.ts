import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import * as library from "../src/index.js";
import { METHODS } from "../src/solve/methods/table.js";
import { ROOT } from "./support/run.js";

const ORDER = [
  ...readFileSync(join(ROOT, "docs/development.md"), "utf8").matchAll(/^\| `([\w/.-]+)` \|/gm),
].map((match) => match[1]);

const FILES = readdirSync(join(ROOT, "src"), { recursive: true }).filter((file) => file.endsWith(".ts"));
const text = (file) => readFileSync(join(ROOT, "src", file), "utf8");
const importsOf = (file) =>
  [...text(file).matchAll(/(?:from |import[ (])"(\.[^"]+)\.js"/g)].map(
    (match) => `${join(dirname(file), match[1])}.ts`,
  );

/** The innermost entry that holds the file, or -1. */
const rankOf = (file) => ORDER.findLastIndex((entry) => file.startsWith(entry));

test("every file is in a listed place, and every place is in use", () => {
  expect(FILES.filter((file) => rankOf(file) < 0)).toEqual([]);
  expect(ORDER.filter((_, rank) => !FILES.some((file) => rankOf(file) === rank))).toEqual([]);
});

test("imports point one way, and reports never look at a model", () => {
  const imports = FILES.flatMap((from) => importsOf(from).map((to) => ({ from, to })));
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ from, to }) => rankOf(to) < 0 || rankOf(to) > rankOf(from))).toEqual([]);
  expect(
    imports.filter(({ from, to }) => from.startsWith("report/") && /^(model|formats|solve)\//.test(to)),
  ).toEqual([]);
});

test("no files import each other in a ring", () => {
  const left = new Map(FILES.map((file) => [file, importsOf(file)]));
  for (let before = Infinity; left.size < before; ) {
    before = left.size;
    for (const [file, imports] of left) if (!imports.some((other) => left.has(other))) left.delete(file);
  }
  expect([...left.keys()]).toEqual([]);
});

test("only the engines know HiGHS, and only a worker or a command picks an engine", () => {
  expect(FILES.filter((file) => /(from |\()"highs"/.test(text(file))).sort()).toEqual([
    "solve/engines/highs-version.ts",
    "solve/engines/highs.ts",
  ]);
  const picksEngine = (file) => importsOf(file).some((to) => /^solve\/engines\/(?!engine\.ts)/.test(to));
  expect(
    FILES.filter((file) => picksEngine(file) && !/^(solve\/engines\/|solve\/run\/worker|api\/)/.test(file)),
  ).toEqual([]);
});

test("each test is in the folder of its subject", () => {
  const tests = readdirSync(join(ROOT, "test"), { recursive: true }).filter((file) =>
    file.endsWith(".test.ts"),
  );
  expect(tests.filter((file) => !existsSync(join(ROOT, "src", dirname(file))))).toEqual([]);
});

test("the table lists every method, and the manual names each", () => {
  const page = readFileSync(join(ROOT, "docs/solving.md"), "utf8");
  const quoted = (words) => page.includes(`\`${words}\``);
  const named = ({ name }) => quoted(name) || name.split(/ (?=in windows|with |on the radius)/).every(quoted);
  expect(METHODS.filter((method) => !named(method))).toEqual([]);
  const defined = FILES.flatMap((file) => text(file).match(/^export const \w+: MethodEntry =/gm) ?? []);
  expect(new Set(METHODS.map(({ name }) => name)).size).toBe(defined.length);
});

test("the library exports what its page lists, and no more", () => {
  const page = readFileSync(join(ROOT, "docs/library.md"), "utf8");
  const listed = [...page.matchAll(/^\| `(?:await )?(\w+)/gm)].map((match) => match[1]);
  expect(Object.keys(library).sort()).toEqual(listed.sort());
});
