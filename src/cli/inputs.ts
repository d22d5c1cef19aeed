// The commands' inputs, with whatever reading them turned up said on standard error.

import { loadModel } from "../formats/model-file.js";
import type { Model } from "../model/model.js";
import { type LayoutCircle, type LayoutOptions, layoutWarnings, loadLayout } from "../spec/layout.js";
import { specWarnings } from "../spec/source.js";
import type { Spec } from "../spec/types.js";
import { warn } from "./terminal.js";

export async function openModel(
  file: string,
  load: (file: string) => Promise<Model> = loadModel,
): Promise<Model> {
  const model = await load(file);
  for (const warning of specWarnings(model.spec)) warn(warning);
  return model;
}

export function openLayout(spec: Spec, file: string, options?: LayoutOptions): LayoutCircle[] {
  const layout = loadLayout(spec, file, options);
  for (const warning of layoutWarnings(layout)) warn(warning);
  return layout;
}
