import type * as z from "zod/mini";
import { InputError, quote } from "../errors.js";
import { isRecord } from "../io/json.js";
import { suggest } from "../io/suggest.js";
import { decimalMark } from "../layers/numbers.js";
import { specSchema, type Written } from "./schema.js";
import type { Locate, Path } from "./source.js";

type Issue = z.core.$ZodIssue;

const EXAMPLES: Record<string, string> = {
  circles: "[0.55, 0.30]",
  region: "{ rectangle: { width: 2, height: 1 } }",
  rectangle: "{ width: 2, height: 1 }",
  disc: "{ radius: 1 }",
  triangle: "{ side: 1 }",
  polygon: "[[0, 0], [2, 0], [1, 1]]",
  holes: "[[[1, 1], [2, 1], [2, 2]]]",
  grid: "{ step: 0.02 }",
  origin: "[0, 0]",
  between: "[r1, r2]",
  zones: "[{ region: { disc: { radius: 1 } }, k: 2 }]",
  k: "2",
  budget: "20000",
  share: "0.95",
  available: "12",
  capacity: "500",
  outside: "true",
  every: "50 m",
  target: "2 m",
  refraction: "0.25",
  where: "{ status: open }, or where: { status: { not: closed } }",
};
/** Keys that a user may look for under `reach`. */
const BESIDE_SOURCE: Record<string, string> = {
  height:
    "A mast's goes with its kind, as in circles: [{ radius: 5 km, height: 20 m }], and a building's in walls: { file: FILE, height: COLUMN }",
  solid: "Write walls: { file: FILE, solid: ... }",
  voids: "Write terrain: { file: FILE, voids: ... }",
  band: "Write terrain: { file: FILE, band: ... }",
};
const TYPES: Record<string, string> = {
  number: "a number",
  int: "a whole number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  object: "a set of keys",
};

function keysAt(schema: z.core.$ZodType, path: Path): string[] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if (def.type === "optional") return keysAt(def.innerType, path);
  if (def.type === "union") return def.options.flatMap((option) => keysAt(option, path));
  if (def.type === "array") return typeof path[0] === "number" ? keysAt(def.element, path.slice(1)) : [];
  if (def.type !== "object") return [];
  if (path.length === 0) return Object.keys(def.shape).filter((key) => key !== "$schema");
  return Object.hasOwn(def.shape, path[0]) ? keysAt(def.shape[path[0]], path.slice(1)) : [];
}

/** The issue to show: a misspelt key explains a missing one, and a union's fault is in the branch of the right type. */
function chief(issues: readonly Issue[], base: Path): { issue: Issue; path: Path } {
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = [...base, ...(issue.path as Path)];
  if (issue.code !== "invalid_union") return { issue, path };
  const fits = (branch: readonly Issue[]): boolean =>
    branch[0].code !== "invalid_type" || branch[0].path.length > 0;
  return chief(issue.errors.find(fits) ?? issue.errors[0], path);
}

function shown(value: unknown): string {
  if (typeof value === "string") return quote(value);
  return Array.isArray(value) ? "a list" : isRecord(value) ? "a set of keys" : String(value ?? "nothing");
}

function explain(issue: Issue, path: Path, value: unknown): [string, string] {
  const name = path
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`))
    .join("")
    .slice(1);
  const key = String(path.findLast((step) => typeof step === "string"));
  const example = EXAMPLES[key] && `For example, ${key}: ${EXAMPLES[key]}`;
  const fix = example ?? "Change the value.";
  switch (issue.code) {
    case "invalid_type":
      if (value === undefined) return [`${name} is missing.`, example ?? `Add "${key}".`];
      if (
        typeof value === "string" &&
        /^(demand|candidates|fixed)\[\d+\]$/.test(name) &&
        /\.[a-z]\w+$/i.test(value)
      )
        return [
          `${key} takes one file, and not a list of them.`,
          "Merge them in a GIS, and name the new file.",
        ];
      if (typeof value === "string" && decimalMark(value) === "comma?") {
        return [
          `${shown(value)} could have a decimal comma or a thousands comma.`,
          "Write decimals with a point, and no thousands mark.",
        ];
      }
      return [
        `${name} must be ${TYPES[issue.expected] ?? issue.expected}, not ${shown(value)}.`,
        example ?? (issue.expected === "number" ? "Write a plain number such as 0.25, with no unit." : fix),
      ];
    case "too_small":
    case "too_big": {
      const small = issue.code === "too_small";
      const bound = `${small ? (issue.inclusive ? "at least" : "above") : "at most"} ${small ? issue.minimum : issue.maximum}`;
      if (typeof value === "number") return [`${name} must be ${bound}, not ${value}.`, fix];
      const unit = Array.isArray(value) ? "items" : "characters";
      return [`${name} must have ${bound} ${unit}, not ${(value as string).length}.`, fix];
    }
    case "invalid_value":
      if (name === "version")
        return [`this kcover reads spec version 1, not ${shown(value)}.`, "Upgrade kcover."];
      return [
        `${name} must be ${issue.values.join(" or ")}, not ${shown(value)}.`,
        suggest(String(value), issue.values.map(String)),
      ];
    default:
      return [`${name} is not valid.`, fix];
  }
}

export function validate(value: unknown, locate: Locate): Written {
  if (!isRecord(value)) {
    const problem =
      value === null
        ? "the spec is empty."
        : "this is not a spec: it must be keys with values, in YAML or JSON.";
    throw new InputError(problem, 'Run "kcover init" for a starter.', locate([]));
  }
  const result = specSchema.safeParse(value);
  if (result.success) return result.data;
  const { issues } = result.error;
  const version = issues.filter(({ path }) => path[0] === "version");
  const { issue, path } = chief(version.length > 0 ? version : issues, []);
  if (issue.code === "unrecognized_keys") {
    const [key] = issue.keys;
    const fix = key.includes(":")
      ? "Put a space after the colon."
      : path.includes("where")
        ? "A filter is { COLUMN: value }, { COLUMN: [value, value] } or { COLUMN: { not: value } }."
        : path.join() === "reach" && Object.hasOwn(BESIDE_SOURCE, key)
          ? BESIDE_SOURCE[key]
          : path.length === 0 && key === "capacity"
            ? "It goes with a kind, as in circles: [{ radius: 400, capacity: 500 }], or with sites, as in candidates: { file: FILE, capacity: COLUMN }"
            : path.length === 0 && keysAt(specSchema, ["demand"]).includes(key) && key.length > 2
              ? `It belongs in the long form of a layer, as in demand: { file: FILE, ${key}: ... }`
              : suggest(key, keysAt(specSchema, path));
    throw new InputError(`unknown key ${quote(key)}.`, fix, locate([...path, key], "key"));
  }
  const found = path.reduce<unknown>(
    (item, step) => (item as Record<string, unknown> | undefined)?.[step],
    value,
  );
  throw new InputError(...explain(issue, path, found), locate(path));
}
