import { InputError, printable, quote } from "../errors.js";
import type { Point } from "../geometry/plane.js";
import { type Model, modelInstance, modelProgram } from "../model/model.js";
import { columnNames, Terms } from "../model/program.js";
import type { Site } from "../spec/types.js";

export interface Explanation {
  readonly version: 1;
  readonly name: string;
  readonly type: "row" | "column";
  /** Where it stands, in the spec's coordinates, and the id of the listed point there. */
  readonly x: number;
  readonly y: number;
  readonly id?: string;
  readonly meaning: string;
  /** For a row. */
  readonly sense?: ">=" | "<=" | "=";
  readonly rhs?: number;
  readonly terms?: number;
  /** For a column. */
  readonly circle?: string;
  readonly cost?: number;
  readonly domain?: "binary" | "integer" | "continuous";
}

function place(model: Model, point: Point & { readonly site?: Site }): Site {
  const { id, x, y }: Site = point.site ?? modelInstance(model).problem.frame.fromPlane(point);
  return { x, y, ...(id !== undefined && { id }) };
}

function explainColumn(model: Model, name: string): Explanation | undefined {
  const { groups } = modelProgram(model);
  const index = groups.findIndex(({ prefix }) => name.startsWith(prefix));
  const site = groups[index]?.labels.indexOf(name.slice(groups[index].prefix.length)) ?? -1;
  if (site < 0) return undefined;
  const { cost, type } = groups[index];
  const kind = model.spec.circles[index % model.spec.circles.length];
  const circle = `${quote(kind.name)} (radius ${kind.radius})`;
  const meanings = {
    binary: `1 if a circle ${circle} is centred here, else 0.`,
    integer: `The number of circles ${circle} centred here.`,
    continuous: `The number of circles ${circle} centred on this line, from its left end up to here.`,
  };
  const at = place(model, modelInstance(model).sites.points[site]);
  return {
    version: 1,
    name,
    type: "column",
    ...at,
    meaning: meanings[type],
    circle: kind.name,
    cost,
    domain: type,
  };
}

function explainRow(model: Model, name: string): Explanation | undefined {
  const { siteRows, families } = modelProgram(model);
  for (const [index, family] of siteRows.entries()) {
    for (let row = 0; row < family.count; row++) {
      if (family.name(row) !== name) continue;
      const terms = new Terms();
      families[index].terms(row, terms);
      const at = place(model, family.at(row));
      return {
        version: 1,
        name,
        type: "row",
        ...at,
        meaning: family.meaning(row),
        sense: family.sense,
        rhs: family.rhs(row),
        terms: terms.size,
      };
    }
  }
  return undefined;
}

/** Where a row or column stands, and what it demands or means. */
export function explain(model: Model, name: string): Explanation {
  const found = explainColumn(model, name) ?? explainRow(model, name);
  if (found) return found;
  const program = modelProgram(model);
  const examples = [
    ...new Set([...program.families.map((family) => family.name(0)), columnNames(program)[0]]),
  ];
  const fix =
    name === "cost"
      ? "It is the objective: the total cost of the circles."
      : `Its names look like ${examples.join(", ")}.`;
  throw new InputError(`the model has no row or column ${quote(name)}.`, fix);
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
}: Explanation): string {
  const detail = type === "row" ? `${terms} terms ${sense} ${rhs}` : `${domain}, cost ${cost}`;
  return `${name}: ${type} at (${x}, ${y})${id === undefined ? "" : `, ${printable(quote(id))}`}\n  ${meaning}\n  ${detail}\n`;
}
