import { leastRadius } from "../api/solve.js";
import { loadDescribed } from "../formats/model-file.js";
import { command, path, single } from "./command.js";
import { openModel } from "./inputs.js";
import { SOLVE_OPTIONS, solveAndDeliver } from "./solving.js";

export const radius = command(
  "radius <spec>",
  "Find the least radius at which so many equal circles cover",
  (args) =>
    args.positional("spec", path('A spec, which may leave out "circles" and "grid"')).options({
      count: { ...single("number", "How many circles may be used"), demandOption: true },
      ...SOLVE_OPTIONS,
      "off-grid": {
        type: "boolean",
        describe: "Let centres leave the grid (the bundled solver's default; --no-off-grid keeps them on it)",
      },
    }),
  async (args) => {
    const { spec } = await openModel(args.spec, (file) => loadDescribed(file, { anyRadius: true }));
    return solveAndDeliver(spec, args, (options) => leastRadius(spec, { ...options, count: args.count }));
  },
);
