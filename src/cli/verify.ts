import { loadModel } from "../formats/model-file.js";
import { verify as verifyLayout } from "../report/report.js";
import { loadLayout } from "../spec/layout.js";
import { command, JSON_FLAG, LAYOUT_OUTPUT, path } from "./command.js";
import { delivery } from "./deliver.js";

export const verify = command(
  "verify <spec> <layout>",
  "Check a layout from anywhere",
  (args) =>
    args
      .positional("spec", path("A spec, or a model that carries one"))
      .positional("layout", path("JSON with circles, CSV or GeoJSON"))
      .options({ output: LAYOUT_OUTPUT, json: JSON_FLAG }),
  async (args) => {
    const { spec } = await loadModel(args.spec);
    return delivery(spec, args, args.layout)(verifyLayout(spec, loadLayout(spec, args.layout)));
  },
);
