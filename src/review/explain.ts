import { brief, grouped, InputError, printable, quote } from "../errors.js";
import { indicesWhere } from "../geometry/order.js";
import type { Point } from "../geometry/plane.js";
import { extended } from "../io/objects.js";
import { serversOf } from "../model/capacity/servers.js";
import { choiceOf } from "../model/columns.js";
import { CORE_ID, columnsNamed, coreIn, fileProgram, isCore, reducedIn } from "../model/core/core-model.js";
import type { ReducedCore } from "../model/core/reduced-core.js";
import type { SiteRow } from "../model/core/rules.js";
import type { Instance } from "../model/instance.js";
import { type Model, modelInstance, modelProgram } from "../model/model.js";
import { type ColumnGroup, columnNames, costAt, Terms } from "../model/program.js";
import { availableMeaning, siteCost } from "../model/question-rows.js";
import { spotsLabelled } from "../model/spots.js";
import { hasDemand } from "../spec/demand-table.js";
import { radiusWords } from "../spec/measure.js";
import { isPartial } from "../spec/question.js";
import { siteWords } from "../spec/reach/places.js";
import type { Site } from "../spec/types.js";
import { sumOf } from "../spec/weights.js";

export interface Explanation {
  readonly version: 1;
  readonly name: string;
  readonly type: "row" | "column";
  /** Where it stands, in the spec's coordinates, and the id of the listed point there. NaN if it has no place. */
  readonly x: number;
  readonly y: number;
  readonly id?: string;
  readonly meaning: string;
  /** In a reduced core: all the points that share this row, or this column, in the spec's coordinates. */
  readonly points?: readonly (Site & { readonly weight: number })[];
  /** For a row. */
  readonly sense?: ">=" | "<=" | "=";
  readonly rhs?: number;
  readonly terms?: number;
  /** For a column. */
  readonly circle?: string;
  readonly cost?: number;
  readonly domain?: "binary" | "integer" | "continuous";
}

type Meaning = Pick<Explanation, "x" | "y" | "id" | "meaning" | "circle" | "points">;

function place(model: Model, point: Point & { readonly site?: Site }): Site {
  if (Number.isNaN(point.x)) return point;
  const { id, x, y }: Site = point.site ?? modelInstance(model).problem.frame.fromPlane(point);
  return { x, y, ...(id !== undefined && { id }) };
}

/** The whole model's circle column, or running sum, that has this name. */
function siteColumnMeaning(model: Model, name: string, type: ColumnGroup["type"]): Meaning {
  const instance = modelInstance(model);
  const { kind, site } = choiceOf(instance, columnsNamed(instance, [name.replace(/^s_/, "z_")])[0]);
  const { name: own, radius } = model.spec.circles[kind];
  const height = instance.sites.points[site].site?.height ?? model.spec.circles[kind].height;
  const circle = `${quote(own)} (radius ${model.spec.reach ? radiusWords(model.spec, radius) : radius}${height === undefined ? "" : `, height ${radiusWords(model.spec, height)}`})`;
  const meanings = {
    binary: `1 if a circle ${circle} is centred here, else 0.`,
    integer: `The number of circles ${circle} centred here${isCore(model) && !model.core.reduced ? ", or on sites that hold no more of this core's points" : ""}.`,
    continuous: `The number of circles ${circle} centred on this line, from its left end up to here.`,
  };
  return { ...place(model, instance.sites.points[site]), meaning: meanings[type], circle: own };
}

/** The points that a reduced core's target stands for. */
function pointsOf(model: Model, { whole, rowOf }: ReducedCore, target: number): Pick<Meaning, "points"> {
  const weights = whole.weights();
  const own = indicesWhere(rowOf.length, (at) => rowOf[at] === target);
  return {
    points: Array.from(own, (at) => extended(place(model, whole.targets.at(at)), { weight: weights[at] })),
  };
}

/** A target's own column, or a site's. */
function pointColumnMeaning(model: Model, prefix: string, at: number): Meaning {
  const reduced = reducedIn(model);
  const instance = reduced?.kept ?? modelInstance(model);
  if (prefix === "y_") {
    const meaning = `1 if this site is paid for, at ${siteCost(instance, at)}, else 0.`;
    return { ...place(model, instance.sites.points[at]), meaning };
  }
  const weight = `${hasDemand(model.spec) ? "Its weight is" : "It stands for an area of"} ${instance.weights()[at]}`;
  return {
    ...place(model, instance.targets.at(at)),
    meaning:
      model.spec.assign === "split"
        ? `The part of ${reduced ? "the points of this row" : "this point"} that is left out. ${weight}.`
        : `1 if ${reduced ? "the points of this row are" : "this point is"} left out, else 0. ${weight}.`,
    ...(reduced && pointsOf(model, reduced, at)),
  };
}

/** A column x or o. */
function servingColumnMeaning(model: Model, prefix: string, at: number): Meaning {
  const reduced = reducedIn(model);
  const instance = reduced?.kept ?? modelInstance(model);
  const { servers, copies, byTarget, targetOf, supply } = serversOf(instance);
  const server = servers[prefix === "o_" ? copies[at] : byTarget.items[at]];
  const site = place(model, (server.isFixed ? instance.problem.fixed : instance.sites.points)[server.at]);
  const { name } = model.spec.circles[server.kinds[0] ?? 0];
  const which = server.copy
    ? `circle ${quote(name)} number ${server.copy.number + 1}`
    : `circles ${quote(name)}`;
  if (prefix === "o_")
    return { ...site, meaning: `1 if ${which} on this site serves, else 0.`, circle: name };
  const source = `${server.isFixed ? "the fixed circle" : instance.shared ? `${which} on the site` : "the site"} ${siteWords(site)}`;
  const weight = `weight of ${supply.weights[targetOf[at]]}`;
  return {
    ...place(model, instance.targets.at(targetOf[at])),
    meaning:
      model.spec.assign === "single"
        ? `1 if this point's ${weight} is served from ${source}, else 0.`
        : `The part of this point's ${weight} that is served from ${source}.`,
    ...(reduced && pointsOf(model, reduced, targetOf[at])),
  };
}

/** A core's own rows and columns, which stand nowhere. */
function coreMeaning(model: Model, name: string): Meaning {
  const nowhere = { x: NaN, y: NaN };
  const kind = modelInstance(model).tokens.indexOf(name.replace(/^(n|count|available)_/, ""));
  if (name.startsWith("available_"))
    return { ...nowhere, meaning: availableMeaning(modelInstance(model), kind) };
  if (name === CORE_ID || name === "id")
    return { ...nowhere, meaning: "A constant, by which a solution shows which core it solves." };
  const { name: circle } = model.spec.circles[kind];
  return name.startsWith("n_")
    ? {
        ...nowhere,
        meaning: `The number of circles ${quote(circle)} that are paid for. Solvers branch on it.`,
        circle,
      }
    : { ...nowhere, meaning: `Every circle ${quote(circle)} is paid for.` };
}

function explainColumn(model: Model, name: string): Explanation | undefined {
  const group = fileProgram(model).groups.find(
    ({ prefix, labels }) => name.startsWith(prefix) && labels.includes(name.slice(prefix.length)),
  );
  if (!group) return undefined;
  const { prefix, labels, type } = group;
  const at = labels.indexOf(name.slice(prefix.length));
  const meaning = /^[zs]_/.test(name)
    ? siteColumnMeaning(model, name, type)
    : /^[uy]_/.test(name)
      ? pointColumnMeaning(model, prefix, at)
      : /^[xo]_/.test(name)
        ? servingColumnMeaning(model, prefix, at)
        : coreMeaning(model, name);
  return { version: 1, name, type: "column", ...meaning, cost: costAt(group, at), domain: type };
}

/** Undefined for a core's own rows. `before` counts the rows of the earlier families. */
function siteRowOf(model: Model, index: number, row: number, before: number): SiteRow | undefined {
  const reduced = reducedIn(model);
  if (isCore(model) && !reduced) return coreIn(model).siteRows[before + row];
  const family = (reduced?.program ?? modelProgram(model)).siteRows[index];
  return family && { family, row };
}

function explainRow(model: Model, name: string): Explanation | undefined {
  let before = 0;
  for (const [index, family] of fileProgram(model).families.entries()) {
    for (let row = 0; row < family.count; row++) {
      if (family.name(row) !== name) continue;
      const terms = new Terms();
      family.terms(row, terms);
      const reduced = reducedIn(model);
      const own = siteRowOf(model, index, row, before);
      const meaning = own
        ? { ...place(model, own.family.at(own.row)), meaning: own.family.meaning(own.row) }
        : coreMeaning(model, name);
      return {
        version: 1,
        name,
        type: "row",
        ...meaning,
        ...(reduced && name.startsWith("cover_") && pointsOf(model, reduced, row)),
        sense: family.sense,
        rhs: family.rhs(row),
        terms: terms.size,
      };
    }
    before += family.count;
  }
  return undefined;
}

/** Why a reduced core lacks the whole model's row or column of this name. */
function whyLeftOut({ whole, kept, rowOf, standIn }: ReducedCore, name: string): string | undefined {
  const found = (spots: Instance["sites" | "targets"], prefixes: readonly string[]): number | undefined => {
    const labels = prefixes
      .filter((prefix) => name.startsWith(prefix))
      .map(({ length }) => name.slice(length));
    return [...spotsLabelled(spots, labels).values()][0];
  };
  const partial = isPartial(whole.problem.question);
  const target = found(whole.targets, [
    "cover_",
    ...(partial ? ["u_"] : []),
    ...(whole.problem.spec.assign ? ["serve_"] : []),
  ]);
  if (target !== undefined) {
    if (rowOf[target] >= 0) return `That point shares the row cover_${kept.targets.at(rowOf[target]).label}.`;
    if (partial) return "That point weighs nothing, so it needs no row.";
    return whole.need[target] === 0
      ? "That point needs no new circle."
      : "That point needs no row: any circles that meet the other rows cover it too.";
  }
  const site = found(
    whole.sites,
    whole.tokens.map((token) => `z_${token}_`),
  );
  if (site === undefined) return undefined;
  return standIn[site] < 0
    ? "That site is left out, since no circle there is of use."
    : `That site is left out, since ${kept.sites.points[standIn[site]].label} does as much and costs no more.`;
}

/** Where a row or column stands, and what it demands or means. */
export function explain(model: Model, name: string): Explanation {
  const found = explainColumn(model, name) ?? explainRow(model, name);
  if (found) return found;
  const program = fileProgram(model);
  const examples = [
    ...new Set([
      ...program.families.filter(({ count }) => count > 0).map((family) => family.name(0)),
      columnNames(program)[0],
    ]),
  ];
  const reduced = reducedIn(model);
  const fix =
    name === "cost"
      ? `It is the objective: ${model.spec.budget === undefined ? "the total cost of the circles" : "the weight that is left out"}.`
      : ((reduced && whyLeftOut(reduced, name)) ?? `Its names look like ${examples.join(", ")}.`);
  throw new InputError(`the ${isCore(model) ? "core" : "model"} has no row or column ${quote(name)}.`, fix);
}

const MOST_NAMED = 10;

function pointsText(points: NonNullable<Explanation["points"]>): string {
  const names = points
    .slice(0, MOST_NAMED)
    .map(({ id, x, y }) => (id === undefined ? `(${x}, ${y})` : printable(quote(id))));
  const rest =
    points.length > names.length
      ? ` and ${grouped(points.length - names.length)} more, which --json lists`
      : "";
  const weight = brief(sumOf(points.map((point) => point.weight)), 13);
  return `  It stands for ${grouped(points.length)} points, with a weight of ${weight} in all: ${names.join(", ")}${rest}.\n`;
}

export function explanationText({
  name,
  type,
  x,
  y,
  id,
  meaning,
  sense,
  rhs,
  terms,
  cost,
  domain,
  points = [],
}: Explanation): string {
  const detail =
    type === "row" ? `${terms} term${terms === 1 ? "" : "s"} ${sense} ${rhs}` : `${domain}, cost ${cost}`;
  const at = Number.isNaN(x) ? "" : ` at (${x}, ${y})`;
  return `${name}: ${type}${at}${id === undefined ? "" : `, ${printable(quote(id))}`}\n  ${meaning}\n${points.length > 1 ? pointsText(points) : ""}  ${detail}\n`;
}
