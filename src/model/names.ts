// Users' text as parts of row and column names: letters, digits and underscores, short, and unique.

import type { Point } from "../geometry/plane.js";
import type { CircleKind, Site } from "../spec/types.js";

// With these, the longest name (sep_<kind>_<kind>_<point>_w1) stays within CBC's 100 characters.
const KIND_LENGTH = 22;
const POINT_LENGTH = 44;
/** Words that stand where a kind's name could, in the names of separation rows. */
const RESERVED = ["all", "fixed"];

/** FNV-1a, as seven characters. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36).padStart(7, "0");
}

function safe(text: string): string {
  // Accents are dropped from Latin letters alone, whose decomposition every Unicode version agrees on.
  const plain = text
    .replace(/[\u00c0-\u024f]/g, (letter) => letter.normalize("NFD"))
    .replace(/[\u0300-\u036f]/g, "");
  return plain.replace(/[^A-Za-z0-9_]+/g, "_");
}

/** Tokens that clash or are too long get a digest of their own item, so no token depends on a count or an order. */
function unique(
  tokens: readonly string[],
  identity: (index: number) => string,
  length: number,
  joint: string,
  taken: readonly string[] = [],
): string[] {
  const uses = new Map<string, number>();
  for (const token of [...taken, ...tokens]) uses.set(token, (uses.get(token) ?? 0) + 1);
  const used = new Set(uses.keys());
  // Identical items walk one chain of digests, and each goes on from where the last one stopped.
  const reached = new Map<string, string>();
  return tokens.map((token, index) => {
    if (uses.get(token) === 1 && token.length <= length && /[^_]/.test(token)) return token;
    const stem = /[^_]/.test(token) ? token.slice(0, length - 8) + joint : "";
    const first = stem + digest(identity(index));
    let name = reached.get(first) ?? first;
    // A chain closes on itself after some 80,000 digests, and the index then opens another.
    for (let steps = 0; used.has(name); steps++)
      name = stem + digest(steps > used.size ? `${name} ${index}` : name);
    reached.set(first, name);
    used.add(name);
    return name;
  });
}

export function kindTokens(kinds: readonly CircleKind[]): string[] {
  const tokens = (drop: RegExp): string[] =>
    unique(
      kinds.map(({ name }) => safe(name).replace(drop, "")),
      (index) => kinds[index].name,
      KIND_LENGTH,
      "",
      RESERVED,
    );
  const kept = tokens(/^_+|_+$/g);
  // Were one kind `a` and another `a_b`, then z_a_b_c could belong to either.
  const ambiguous = [...kept, ...RESERVED].some((a) => kept.some((b) => b.startsWith(`${a}_`)));
  return ambiguous ? tokens(/_/g) : kept;
}

/** A point's coordinates, to the last digit: `at_0p25_m3`. */
export function placeToken({ x, y }: Point): string {
  const spelt = (value: number): string =>
    String(value).replace(".", "p").replaceAll("-", "m").replace("+", "");
  return `at_${spelt(x)}_${spelt(y)}`;
}

/** Undefined unless `placeToken` gives this very text. */
export function placeOfToken(token: string): Point | undefined {
  const [, x, y] = token.split("_").map((part) => Number(part.replace("p", ".").replaceAll("m", "-")));
  return Number.isFinite(x + y) && placeToken({ x, y }) === token ? { x, y } : undefined;
}

/** A point's id, or failing that its coordinates. */
export function pointTokens(sites: readonly Site[]): string[] {
  const tokens = sites.map((site) => (site.id === undefined ? placeToken(site) : safe(site.id)));
  return unique(
    tokens,
    (index) => JSON.stringify([sites[index].id, sites[index].x, sites[index].y]),
    POINT_LENGTH,
    "_",
  );
}
