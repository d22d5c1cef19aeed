import type * as FastXml from "fast-xml-parser";
import { InputError } from "../../errors.js";
import { isRecord } from "../../io/json.js";
import { lazy } from "../../io/lazy.js";
import { asNumber, cutOff, type Dialect, type Reading, setValue, withoutValues } from "./dialect.js";

const xml = lazy<typeof FastXml>("fast-xml-parser");

const OPTIMAL = [1, 101, 102, 129, 130];
const WITHIN_GAP = [102, 130];
const INFEASIBLE = [3, 103];
const UNBOUNDED = [2, 118];
const EITHER = [4, 119];
/** Stopped with no solution. CPLEX's names for these contain INFEAS, but they prove nothing. */
const NONE = [106, 108, 110, 112, 114, 117, 132];
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const AGAIN = "Have CPLEX write the file again.";

function decoded(text: string): string {
  return text.replace(
    /&(?:#(x[\da-f]{1,5}|\d{1,6})|(lt|gt|amp|quot|apos));/gi,
    (whole, code?: string, name?: string) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ""] ?? whole),
  );
}

function children(parent: unknown, name: string): Record<string, unknown>[] {
  return isRecord(parent) ? [parent[name] ?? []].flat().map((child) => (isRecord(child) ? child : {})) : [];
}

function attribute(element: Record<string, unknown> | undefined, name: string): string | undefined {
  const value = element?.[`@_${name}`];
  return typeof value === "string" ? decoded(value) : undefined;
}

function readMember(member: Record<string, unknown>): Reading {
  const [header] = children(member, "header");
  const code = Number(attribute(header, "solutionStatusValue"));
  const words = attribute(header, "solutionStatusString") ?? (code ? `status ${code}` : "");
  if (INFEASIBLE.includes(code)) return withoutValues("infeasible", words);
  if (UNBOUNDED.includes(code) || EITHER.includes(code)) {
    return withoutValues("unbounded", words, EITHER.includes(code) ? "or-infeasible" : undefined);
  }
  if (NONE.includes(code) || attribute(header, "primalFeasible") === "0")
    return withoutValues("no-solution", words);
  const values = new Map<string, number>();
  for (const variable of children(children(member, "variables")[0], "variable")) {
    const index = asNumber(attribute(variable, "index"));
    const name = attribute(variable, "name") ?? (index === undefined ? undefined : `#${index + 1}`);
    const value = asNumber(attribute(variable, "value"));
    if (name === undefined || value === undefined)
      throw new InputError("a <variable> lacks its name or its value.", AGAIN);
    setValue(values, name, value);
  }
  return {
    status: OPTIMAL.includes(code) ? "optimal" : "feasible",
    words: words || undefined,
    objective: asNumber(attribute(header, "objectiveValue")),
    caveat: WITHIN_GAP.includes(code) ? "within-gap" : undefined,
    values,
  };
}

function parsed(text: string): unknown {
  // CPLEX writes no DTD. Refusing one, and expanding no entity but XML's own, shuts out bombs and file reads.
  if (/<!(DOCTYPE|ENTITY)/i.test(text))
    throw new InputError("the XML declares a DTD or entities, which CPLEX never writes.", AGAIN);
  if (!/<\/CPLEXSolutions?>\s*(<!--[^<]*-->\s*)*$/.test(text))
    throw cutOff("the closing </CPLEXSolution> is missing");
  const verdict = xml().XMLValidator.validate(text.trimStart());
  if (verdict !== true)
    throw new InputError(`the XML is cut off or damaged: ${verdict.err.msg}`, AGAIN, {
      line: verdict.err.line,
    });
  try {
    return new (xml().XMLParser)({
      ignoreAttributes: false,
      processEntities: false,
      parseTagValue: false,
    }).parse(text);
  } catch (error) {
    throw new InputError(`the XML is damaged: ${(error as Error).message}`, AGAIN);
  }
}

function read(text: string): Reading {
  const root = parsed(text);
  const members = children(children(root, "CPLEXSolutions")[0] ?? root, "CPLEXSolution").map(readMember);
  if (members.length === 0) return withoutValues("no-solution", "an empty pool");
  // A pool is in no order, and states no sense. The least objective is taken, as kcover's models minimise.
  const rank = ({ objective, values }: Reading): number =>
    objective ?? (values.size > 0 ? Number.MAX_VALUE : Infinity);
  return members.reduce((best, member) =>
    rank(member) < rank(best) || (rank(member) === rank(best) && member.status === "optimal") ? member : best,
  );
}

export const cplex: Dialect = {
  solver: "cplex",
  recognises: (text) => /^\s*</.test(text) && /<CPLEXSolutions?[\s>]/.test(text),
  read,
};
