// Which rows make solvers finish a model with capacities soonest. Each model is solved as kcover writes it, and with
// one family of rows more or fewer.
// Usage: bench-capacity-rows.mjs FOLDER [--seconds N] [--only PATTERN] [--solvers cbc,glpk,highs]
// The folder is that of bench-capacity.mjs. A p-centre instance asks for the fewest sites at its least radius, less 1.

import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import loadHighs from "highs";
import { compile, modelText, parseSpec } from "../dist/index.js";
import { districtCases, notebookCase, radiusCases, sanFranciscoCases } from "./capacity-cases.mjs";
import { MACHINE, saved, table } from "./measure.mjs";

const options = {
  seconds: { type: "string", default: "6" },
  only: {
    type: "string",
    default: "(150000|100000|70000|250000|spopt|p550-[1369],|p10100-1[1458],|District)",
  },
  solvers: { type: "string", default: "cbc,glpk,highs" },
};
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [folder, limit] = [resolve(positionals[0]), Number(values.seconds)];

const without = (family) => (text) => text.replace(new RegExp(`^ ${family}\\w*:[^=]*= .*\\n`, "gm"), "");

function withLinks(text) {
  const links = [...text.matchAll(/^ capacity_\w+:[^=]*/gm)].flatMap(([row]) => {
    const [circle] = row.match(/z_\w+/) ?? [];
    return circle ? row.match(/\bx_\w+/g).map((pair) => ` link_${pair}: ${pair} - ${circle} <= 0\n`) : [];
  });
  return text.replace(/^Binaries/m, `${links.join("")}$&`);
}

const VARIANTS = {
  "As written": (text) => text,
  "With no `supply`": without("supply"),
  "With no `cover_`": without("cover_"),
  "With a `link_` for every pair": withLinks,
  "The textbook's: every `link_`, and neither of those": (text) =>
    withLinks(without("(supply|cover_)")(text)),
};

const highs = await loadHighs();
const says = (program, args, words) =>
  words.test(
    spawnSync(program, args.map(String), { encoding: "utf8", timeout: 1500 * limit, maxBuffer: 1 << 28 })
      .stdout,
  );
/** Each says whether it finished. */
const SOLVERS = {
  cbc: (text) => says("cbc", [saved("m.lp", text), "-sec", limit, "-solve"], /Result - Optimal/),
  glpk: (text) =>
    says("glpsol", ["--lp", saved("m.lp", text), "--tmlim", limit], /INTEGER OPTIMAL SOLUTION FOUND/),
  highs: (data) =>
    highs.withModel({ format: "lp", data }, (model) => {
      model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: limit });
      return model.run().modelStatus === highs.constants.modelStatus.optimal;
    }),
};

const models = [sanFranciscoCases, notebookCase, radiusCases, districtCases]
  .flatMap((cases) => cases(folder))
  .filter(({ name }) => new RegExp(values.only).test(name))
  .map(({ spec, count, known }) =>
    compile(parseSpec(count ? { ...spec, circles: [known - 1] } : spec, { file: "/spec.json" })),
  );
const solvers = values.solvers.split(",");
const rows = Object.entries(VARIANTS).map(([name, change]) => {
  const cells = solvers.map((solver) => {
    const runs = models.map((model) => {
      const text = change(modelText(model));
      const began = performance.now();
      return SOLVERS[solver](text) ? Math.min(limit, (performance.now() - began) / 1000) : limit;
    });
    const mean = Math.exp(runs.reduce((sum, seconds) => sum + Math.log(seconds), 0) / runs.length);
    return `${runs.filter((seconds) => seconds < limit).length}, ${mean.toFixed(2)} s`;
  });
  console.error(name, cells.join("  "));
  return [name, ...cells];
});
console.log(
  `${MACHINE}\n\nOf ${models.length} models: those finished, and the geometric mean of all times.\n\n${table(["Rows", ...solvers], rows)}`,
);
