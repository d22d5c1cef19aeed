// Runs the `sh` and `js` blocks of every docs page, and checks the links and the output that is shown, so that the manual cannot drift.
// The README's commands that install and test are run by .ci/run.

import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { KCOVER, scratch } from "./measure.mjs";

mkdirSync(scratch("node_modules/.bin"), { recursive: true });
symlinkSync(resolve("."), scratch("node_modules/kcover"));
symlinkSync(KCOVER[1], scratch("node_modules/.bin/kcover"));
// Extra certificates slow every start of Node, and nothing here uses the network.
const env = {
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  PATH: `${scratch("node_modules/.bin")}:${process.env.PATH}`,
};

const anchorsIn = (page) =>
  Array.from(readFileSync(page, "utf8").matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-"),
  );

const pages = readdirSync("docs", { recursive: true })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);
for (const page of ["README.md", ...pages]) {
  const text = readFileSync(page, "utf8");
  for (const [, target, anchor] of text.matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)) {
    const path = target ? join(dirname(page), target) : page;
    if (!existsSync(path)) throw new Error(`${page} links to ${target}, which is missing`);
    if (anchor && !anchorsIn(path).includes(anchor))
      throw new Error(`${page} links to the heading #${anchor}, which ${path} does not have`);
  }
  const cwd = scratch(page);
  cpSync("samples", join(cwd, "samples"), { recursive: true });
  // A block of text straight after a command is how its output starts, up to any line of dots.
  const blocks = [...text.matchAll(/^```(sh|js)\n(.*?)^```(?:\n\n```text\n(.*?)^(?:\.\.\.$|```))?/gms)]
    .map(([, language, code, shown = ""]) => [language, code.replace(/^npm ci && /, ""), shown])
    .filter(([, code]) => !/\bnpm\b/.test(code));
  for (const [language, code, shown] of blocks) {
    writeFileSync(join(cwd, "block.mjs"), code);
    const [program, ...args] = language === "sh" ? ["bash", "-ec", code] : [process.execPath, "block.mjs"];
    const run = spawnSync(program, args, { cwd, env, encoding: "utf8" });
    if (run.status !== 0)
      throw new Error(`${page}: this block failed:\n${code}\n${run.stdout.slice(-2000)}${run.stderr}`);
    if (!run.stdout.startsWith(shown))
      throw new Error(`${page}: this block prints other text:\n${code}\n${run.stdout}`);
  }
  console.log(`${page}: ${blocks.length} blocks ran`);
}
