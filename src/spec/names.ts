// Users' text as parts of row and column names: letters, digits and underscores, short, and unique.

import { firstAtLeast, indicesWhere } from "../geometry/order.js";
import type { Point } from "../geometry/plane.js";
import type { CircleKind, Site } from "./types.js";

// With these, the longest name (sep_<kind>_<kind>_<point>_w1) stays within CBC's 100 characters.
const KIND_LENGTH = 22;
const POINT_LENGTH = 44;
/** Words that stand where a kind's name could, in the names of separation rows. */
const RESERVED = ["all", "fixed"];

/** FNV-1a. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

/** As seven characters. */
const digest = (text: string): string => (hashOf(text) >>> 0).toString(36).padStart(7, "0");

function safe(text: string): string {
  if (!/\W/.test(text)) return text;
  // Accents are dropped from Latin letters alone, whose decomposition every Unicode version agrees on.
  const plain = text
    .replace(/[\u00c0-\u024f]/g, (letter) => letter.normalize("NFD"))
    .replace(/[\u0300-\u036f]/g, "");
  return plain.replace(/[^A-Za-z0-9_]+/g, "_");
}

/** Gives the token of each of some items. */
export type Tokens = (index: number) => string;

/** Millions of tokens, of which only hashes are kept. */
class TokenCensus {
  /** Of those whose hashes are not theirs alone. */
  private readonly uses = new Map<string, number>();
  private readonly hashes: Int32Array;
  private readonly sorted: Int32Array;
  private readonly shared = new Set<number>();
  /** How many different ones there are. */
  readonly size: number;

  /** `look` is shown each token once. */
  constructor(
    count: number,
    private readonly tokenAt: Tokens,
    look: (token: string, index: number) => void,
  ) {
    const { uses, shared } = this;
    this.hashes = new Int32Array(count);
    for (let index = 0; index < count; index++) {
      const token = tokenAt(index);
      look(token, index);
      this.hashes[index] = hashOf(token);
    }
    this.sorted = this.hashes.toSorted();
    for (let at = 1; at < count; at++)
      if (this.sorted[at] === this.sorted[at - 1]) shared.add(this.sorted[at]);
    const doubtful = indicesWhere(count, (index) => shared.has(this.hashes[index]));
    for (const token of Array.from(doubtful, tokenAt)) uses.set(token, (uses.get(token) ?? 0) + 1);
    this.size = count - doubtful.length + uses.size;
  }

  isRepeated(index: number): boolean {
    return this.shared.has(this.hashes[index]) && this.uses.get(this.tokenAt(index)) !== 1;
  }

  has(token: string): boolean {
    const hash = hashOf(token);
    if (this.shared.has(hash)) return this.uses.has(token);
    return (
      this.sorted[firstAtLeast(this.sorted, hash)] === hash &&
      this.tokenAt(this.hashes.indexOf(hash)) === token
    );
  }
}

/** Tokens that clash or are too long get a digest of their own item, so no token depends on a count or an order. */
function unique(
  count: number,
  tokenAt: Tokens,
  identity: (index: number) => string,
  length: number,
  joint: string,
  taken: readonly string[] = [],
): Tokens {
  const unfit = new Uint8Array(count + taken.length);
  const census = new TokenCensus(
    unfit.length,
    (index) => (index < count ? tokenAt(index) : taken[index - count]),
    (token, index) => {
      unfit[index] = Number(token.length > length || !/[^_]/.test(token));
    },
  );
  const [names, used] = [new Map<number, string>(), new Set<string>()];
  // Identical items walk one chain of digests, and each goes on from where the last one stopped.
  const reached = new Map<string, string>();
  for (let index = 0; index < count; index++) {
    if (!unfit[index] && !census.isRepeated(index)) continue;
    const token = tokenAt(index);
    const stem = /[^_]/.test(token) ? token.slice(0, length - 8) + joint : "";
    const first = stem + digest(identity(index));
    let name = reached.get(first) ?? first;
    // A chain closes on itself after some 80,000 digests, and the index then opens another.
    for (let steps = 0; used.has(name) || census.has(name); steps++)
      name = stem + digest(steps > census.size + used.size ? `${name} ${index}` : name);
    reached.set(first, name);
    used.add(name);
    names.set(index, name);
  }
  return (index) => names.get(index) ?? tokenAt(index);
}

/** Each is some tokens joined, unless another would be the same, or it would be over this length. */
export const uniqueTokens = (
  count: number,
  partsOf: (index: number) => readonly (string | number)[],
  length: number,
): Tokens =>
  unique(
    count,
    (index) => partsOf(index).join("_"),
    (index) => JSON.stringify(partsOf(index)),
    length,
    "_",
  );

export function kindTokens(kinds: readonly CircleKind[]): string[] {
  const tokens = (drop: RegExp): string[] => {
    const plain: Tokens = (index) => safe(kinds[index].name).replace(drop, "");
    const own = unique(kinds.length, plain, (index) => kinds[index].name, KIND_LENGTH, "", RESERVED);
    return kinds.map((_, index) => own(index));
  };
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
export function pointTokens(count: number, siteAt: (index: number) => Site): Tokens {
  return unique(
    count,
    (index) => {
      const site = siteAt(index);
      return site.id === undefined ? placeToken(site) : safe(site.id);
    },
    (index) => {
      const { id, x, y } = siteAt(index);
      return JSON.stringify([id, x, y]);
    },
    POINT_LENGTH,
    "_",
  );
}
