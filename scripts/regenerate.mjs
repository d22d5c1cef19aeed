// Writes the generated files that are committed: the spec's JSON Schema, and the compiled samples.
// The samples pin model format 1. If they change, old models no longer reproduce: see docs/files.md.

import { readdirSync, writeFileSync } from "node:fs";
import { compile, loadSpec, specJsonSchema, writeModel } from "../dist/index.js";

writeFileSync("spec.schema.json", `${JSON.stringify(specJsonSchema(), null, 2)}\n`);
for (const name of readdirSync("samples/compiled").filter((file) => file.endsWith(".yaml"))) {
  const stem = `samples/compiled/${name.replace(/\.yaml$/, "")}`;
  await writeModel(compile(loadSpec(`${stem}.yaml`)), [`${stem}.lp`, `${stem}.mps`]);
}
