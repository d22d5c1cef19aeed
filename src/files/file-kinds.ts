// Whether a file is of a kind that kcover writes, by a look at its start.

import { formatOfText } from "../formats/model-file.js";
import { isSolution } from "../formats/solutions/index.js";
import { specSchema } from "../spec/schema.js";

/** A user's own CSV or GeoJSON is no report, so each sign is something that the renderer always writes. */
const REPORT_SIGNS = [
  /^\{\s*"version": ?\d+,\s*("name": ?"(\\.|[^"\\])*",\s*)?"status":/,
  /(^|\n\nDetails\n)(Name {9}.*\n)?Status {7}\S/,
  /^((.+\.\n\n){1,2}(?=.*\n\|---\|---\|\n))?\| Report \| Value \|\n/,
  /^\{"type":"FeatureCollection",("crs":.*,)?"features":\[\n(\{"type":"Feature","properties":\{"role":"|\n\]\})/,
  /^<svg [^>]*>\n<title>[^<]*<\/title>\n<defs><pattern id="kcover-/,
  /^<\?xml[^>]*>\n<kml [^>]*>\n<Document id="kcover-layout">/,
  /^<!doctype html>\n(<.*>\n)*?<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-.*\n<title>.*\n<link rel="icon" href="data:,">/,
];

/** A user's table of circles may have the same headings. Its names are those of places, though, and not of kinds. */
function isCircleTable(text: string, kinds: readonly string[]): boolean {
  const head = /^name,(x,y|lon,lat),radius(,id)?(,holds,alone(?:,id)?)?(,height)?(,load,capacity)?\n/.exec(
    text,
  );
  if (!head || head[3]) return head !== null;
  const rows = text
    .slice(head[0].length)
    .matchAll(/^(?:"((?:[^"]|"")*)"|([^,\n]*)),[^,\n]*,[^,\n]*,([^,\n]*)[,\n]/gm);
  const radii = new Map<string, string>();
  let repeats = false;
  for (const [, quoted, plain, radius] of rows) {
    const name = (plain ?? quoted.replaceAll('""', '"')).replace(/^'/, "");
    repeats ||= radii.has(name);
    if ((radii.get(name) ?? radius) !== radius) return false;
    radii.set(name, radius);
  }
  return repeats || [...radii.keys()].every((name) => kinds.includes(name) || /^r\d+$/.test(name));
}

const CURVE_SIGNS = [
  /^\{\s*"version": ?\d+,\s*("name": ?"(\\.|[^"\\])*",\s*)?"points": ?\[\s*\{\s*"budget":/,
  /^budget,cost,weight,share,bound,status,circles\n/,
  /^(.+\n\n?){2}[| ]*budget[| ]+cost[| ]+sites[| ]+share[| ].*proved best/,
  /^<svg [^>]*>\n<title>[^<]*<\/title>\n<rect id="kcover-curve"/,
];

const POINTS_SIGNS = [
  /^id,(x,y|lon,lat),weight,depth,covered,site,distance(,amount)?\n/,
  /^\{"type":"FeatureCollection",("crs":.*,)?"features":\[\n\{"type":"Feature","properties":\{"id":.*,"depth":\d+,"covered":/,
];

const DIFF_SIGNS = [
  /^\{\s*"version": ?\d+,\s*"equal":/,
  /^(The models are equal\.\n|(Spec|Model)\n {2}\S|### (Spec|Model)\n\n[-|] )/,
];

/** It need not parse: a broken spec is the usual reason to start again. */
function topLevelKeys(text: string): string[] {
  if (!/^(\s|#.*)*\{/.test(text))
    return Array.from(text.matchAll(/^["']?([\w$-]+)["']? *:/gm), ([, key]) => key);
  let depth = 0;
  return Array.from(text.matchAll(/("(?:\\.|[^"\\])*"|[\w$]+)(\s*:)?|[[\]{}]/g)).flatMap(
    ([token, key, colon]) => {
      if (key === undefined) depth += "[{".includes(token) ? 1 : -1;
      return colon && depth === 1 ? key.replaceAll('"', "") : [];
    },
  );
}

function isSpec(text: string): boolean {
  const keys = topLevelKeys(text);
  const known = keys.filter((key) => key === "$schema" || Object.hasOwn(specSchema.shape, key));
  // Other programs' settings have a name and a region too.
  const telling = known.some((key) => !/^(name|\$schema|version|region)$/.test(key));
  const drawn = /^[ {]*["']?region["']? *:\s*([{\n]|["']?\S+\.\w|\w+:)/m.test(text);
  return (telling || drawn) && 3 * known.length >= 2 * keys.length;
}

/** A model that is damaged, as by a failed merge, must be able to make way for a sound one. So must a placeholder. */
const isModel = (text: string): boolean =>
  /^\w{0,12}\s*$/.test(text) ||
  /^([\\*] *kcover |Subject To$|ROWS$)/m.test(text) ||
  (formatOfText(text) !== undefined && /^\s*(st|s\.t\.|subject to|such that|rows|obj\w*:)/im.test(text));

/** Names and values with no comment are a start only if the names are a model's. */
const isStart = (text: string): boolean =>
  isSolution(text) && !/^\s*(?![#=]|[a-z]_\w|[xC]\d+\s)\S+[ \t]+[-+.\d]\S*[ \t]*(\n|$)/.test(text);

const KINDS = {
  report: (text: string, kinds: readonly string[]): boolean =>
    [...REPORT_SIGNS, ...CURVE_SIGNS].some((sign) => sign.test(text)) || isCircleTable(text, kinds),
  points: (text: string): boolean => POINTS_SIGNS.some((sign) => sign.test(text)),
  diff: (text: string): boolean => DIFF_SIGNS.some((sign) => sign.test(text)),
  schema: (text: string): boolean => /^\{\s*"\$schema": ?"[^"]*json-schema\.org.*For editors/s.test(text),
  spec: isSpec,
  model: isModel,
  solution: isStart,
};

export type FileKind = keyof typeof KINDS;

/** `circles` are the names of the kinds of circle that the new file would have. */
export const isOfKind = (start: string, kind: FileKind, circles: readonly string[]): boolean =>
  KINDS[kind](start, circles);
