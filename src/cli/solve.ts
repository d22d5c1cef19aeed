import { solve as solveSpec } from "../api/solve.js";
import { command, path } from "./command.js";
import { openModel } from "./inputs.js";
import { SOLVE_OPTIONS, solveAndDeliver } from "./solving.js";

export const solve = command(
  "solve <spec>",
  "Find a layout, check it and report it",
  (args) => args.positional("spec", path("A spec, or a model that carries one")).options(SOLVE_OPTIONS),
  async (args) => {
    const { spec } = await openModel(args.spec);
    return solveAndDeliver(spec, args, (options) => solveSpec(spec, options));
  },
);
