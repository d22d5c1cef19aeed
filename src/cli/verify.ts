import { verify as verifyLayout } from "../report/report.js";
import { command, JSON_FLAG, LAYOUT_OUTPUT, path } from "./command.js";
import { delivery } from "./deliver.js";
import { openLayout, openModel } from "./inputs.js";

export const verify = command(
  "verify <spec> <layout>",
  "Check a layout from anywhere",
  (args) =>
    args
      .positional("spec", path("A spec, or a model that carries one"))
      .positional("layout", path("JSON with circles, CSV or GeoJSON"))
      .options({ output: LAYOUT_OUTPUT, json: JSON_FLAG }),
  async (args) => {
    const { spec } = await openModel(args.spec);
    return delivery(spec, args, args.layout)(verifyLayout(spec, openLayout(spec, args.layout)));
  },
);
