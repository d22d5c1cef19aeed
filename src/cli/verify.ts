import { verify as verifyLayout } from "../report/report.js";
import { command, JSON_FLAG, LAYOUT_OUTPUT, path, single } from "./command.js";
import { delivery } from "./deliver.js";
import { openLayout, openModel } from "./inputs.js";
import { LAYER_OPTIONS, layerOptions } from "./layer-options.js";

export const verify = command(
  "verify <spec> <layout>",
  "Check a layout from anywhere",
  (args) =>
    args
      .positional("spec", path("A spec, or a model that carries one"))
      .positional("layout", path("A report, or a layer of points in any format"))
      .options({
        output: LAYOUT_OUTPUT,
        json: JSON_FLAG,
        ...LAYER_OPTIONS,
        radius: single("string", "The column for the radius"),
        circle: single("string", "The column for the kind"),
      }),
  async (args) => {
    const { spec } = await openModel(args.spec);
    const options = { ...layerOptions(args), radius: args.radius, circle: args.circle };
    return delivery(spec, args, args.layout)(verifyLayout(spec, openLayout(spec, args.layout, options)));
  },
);
