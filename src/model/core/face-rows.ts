// With `cover: exact`, a reduced core has the faces between the circles as its targets. Their areas come from
// trigonometry, whose last digits differ between machines, so the core's file lists them.

import { brief, grouped, InputError, quote } from "../../errors.js";
import { specError } from "../../spec/source.js";
import { sumOf } from "../../spec/weights.js";
import { RELATIVE } from "../../tolerances.js";
import type { Instance } from "../instance.js";
import { type Face, facesOf, withFaces } from "./faces.js";

/** Past this many crossings of circles, a core has too many terms for a solver, and takes minutes to make. */
const MOST_CROSSINGS = 1e6;

/** Each face as its x, y, need and area. */
export function faceLines(instance: Instance): string[] {
  const { spec, candidates } = instance.problem;
  const faces = facesOf(instance, MOST_CROSSINGS);
  if (faces) return faces.map(({ x, y, need, area }) => `${x} ${y} ${need} ${brief(area, 12)}`);
  throw specError(
    spec,
    ["cover"],
    `with "cover: exact", this core has a row for each face between the circles on all its sites, and those cross over ${grouped(MOST_CROSSINGS)} times.`,
    `Use ${candidates ? "fewer candidates" : "a larger step"} or "cover: region". The bundled "kcover solve" takes it as it is.`,
  );
}

export function withFaceLines(instance: Instance, lines: readonly string[]): Instance {
  const refuse = (fault: string): InputError =>
    new InputError(`the core lists ${fault}.`, 'Make it again with "kcover core".');
  const faces = lines.map((line): Face => {
    const [x, y, need, area] = line.split(" ").map(Number);
    if (Number.isFinite(x + y) && Number.isInteger(need) && need >= 0 && area > 0)
      return { x, y, need, area };
    throw refuse(`a face ${quote(line)} that is none`);
  });
  const [listed, whole] = [sumOf(faces.map(({ area }) => area)), instance.problem.region?.shape.area ?? 0];
  if (!(Math.abs(listed - whole) <= RELATIVE.sum * whole))
    throw refuse("faces that do not make up its region");
  return withFaces(instance, faces);
}
