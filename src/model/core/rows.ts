// A core's rows as a list of names: the whole model's own, and with `cover: exact` also `cover_at_<x>_<y>`.

import { InputError, quote } from "../../errors.js";
import { PointTable } from "../../geometry/point-table.js";
import { holds } from "../../geometry/shape.js";
import type { Witness } from "../../reach/reach.js";
import { placeOfToken, placeToken } from "../../spec/names.js";
import type { Instance } from "../instance.js";
import { inBands, type Spot, spotsLabelled } from "../spots.js";
import { rulesAgainst, rulesNamed, type SiteRow } from "./rules.js";
import { missedBy } from "./witnesses.js";

const COVER = "cover_";

const isCoverRow = (name: string): boolean => name.startsWith(COVER);

/** The names of the witnesses' rows. With discs, of listed points in one place the one that needs most stands for all. */
export function coverRowNames({ targets, need, problem }: Instance, witnesses: readonly Witness[]): string[] {
  return witnesses.map(({ x, y, target: own }) => {
    if (problem.reach && own !== undefined) return COVER + targets.at(own).label;
    const [target] = targets
      .disc(x, y, problem.tie)
      .indices()
      .filter((near) => targets.x[near] === x && targets.y[near] === y)
      .sort((a, b) => need[b] - need[a]);
    return COVER + (target === undefined ? placeToken({ x, y }) : targets.at(target).label);
  });
}

/** A point that the instance has a cover row for, and its need. A point outside the region would make a bound false. */
function witnessLabelled(
  instance: Instance,
  label: string,
  target: number | undefined,
): (Witness & Pick<Spot, "site">) | undefined {
  const { problem, targets, need, exact } = instance;
  if (target !== undefined) {
    const { x, y, site } = targets.at(target);
    return { x, y, site, k: need[target], target };
  }
  const point = exact ? placeOfToken(label) : undefined;
  return point && problem.region && holds(problem.region.shape, point, problem.tolerance)
    ? { ...point, k: instance.needAt(point) }
    : undefined;
}

export interface CoreRows {
  /** The instance with these cover rows alone. */
  readonly part: Instance;
  /** The same rows, as points of the whole instance. */
  readonly witnesses: readonly Witness[];
  readonly rules: readonly SiteRow[];
}

export function rowsNamed(instance: Instance, names: readonly string[]): CoreRows {
  const unknown = (name: string): InputError =>
    new InputError(
      `the core lists a row ${quote(name)} that its spec does not have.`,
      'Make it again with "kcover core".',
    );
  const all = [...new Set(names)].sort();
  const labels = all.filter(isCoverRow).map((name) => name.slice(COVER.length));
  const targets = spotsLabelled(instance.targets, labels);
  const witnesses = labels.map((label) => {
    const witness = witnessLabelled(instance, label, targets.get(label));
    if (!witness) throw unknown(COVER + label);
    return witness;
  });
  const wanted = new Set(all.filter((name) => !isCoverRow(name)));
  const rules = rulesNamed(instance, wanted);
  for (const { family, row } of rules) wanted.delete(family.name(row));
  for (const name of wanted) throw unknown(name);
  const { places, order } = inBands(PointTable.of(witnesses), () => (at) => labels[at], instance.problem);
  const ordered = Array.from(order, (index) => witnesses[index]);
  const incidence = instance.incidence.restrict(undefined, {
    places,
    indices: ordered.map(({ target = -1 }) => target),
  });
  const need = Int32Array.from(ordered, ({ k }) => k);
  return { part: { ...instance, targets: places, incidence, need, exact: false }, witnesses: ordered, rules };
}

/** Rows that a core with these lacks, and that stop these circles. There are none if the circles solve the whole model. */
export function rowsAgainst(
  instance: Instance,
  columns: readonly number[],
  names: readonly string[],
): string[] {
  const rules = new Set(names.filter((name) => !isCoverRow(name)));
  return [...coverRowNames(instance, missedBy(instance, columns)), ...rulesAgainst(instance, columns, rules)];
}
