// The grammar of well-known text, which all its versions share (OGC 01-009 and 18-010).

import { NotUnderstood } from "./definition.js";

export interface WktNode {
  /** In capitals. */
  readonly keyword: string;
  /** Its texts, numbers and bare words, in order. */
  readonly values: readonly string[];
  readonly children: readonly WktNode[];
}

export const isWkt = (text: string): boolean => /^[A-Za-z_]+\s*[[(]\s*["“A-Za-z]/.test(text);

const TOKEN = /"((?:[^"]|"")*)"|“([^”]*)”|(\w+)\s*[[(]|([\])])|([^\s,[\]()"]+)|"/g;
const MOST_DEPTH = 16;

/** The first node. Esri writes a system of heights after it. */
export function parseWkt(text: string): WktNode {
  const open: { keyword: string; values: string[]; children: WktNode[] }[] = [];
  for (const [, quoted, curly, keyword, closing, bare] of text.matchAll(TOKEN)) {
    const value = quoted?.replaceAll('""', '"') ?? curly ?? bare;
    if (keyword && open.length < MOST_DEPTH)
      open.push({ keyword: keyword.toUpperCase(), values: [], children: [] });
    else if (value !== undefined) open.at(-1)?.values.push(value);
    else if (!closing || open.length === 0) break;
    else if (open.length === 1) return open[0];
    else open[open.length - 2].children.push(open.pop() as WktNode);
  }
  throw new NotUnderstood("is damaged or cut short");
}

export const childrenOf = (node: WktNode | undefined, keyword: RegExp): WktNode[] =>
  node?.children.filter((child) => keyword.test(child.keyword)) ?? [];

export const childOf = (node: WktNode | undefined, keyword: RegExp): WktNode | undefined =>
  childrenOf(node, keyword)[0];

export function numberIn({ keyword, values }: WktNode, at: number): number {
  const value = Number(values[at] || NaN);
  if (!Number.isFinite(value)) throw new NotUnderstood(`lacks a number in its ${keyword}`);
  return value;
}

/** The code that the EPSG or Esri gave it. */
export const codeOf = (node: WktNode | undefined): string | undefined =>
  childrenOf(node, /^(AUTHORITY|ID)$/).find(({ values }) => /^(EPSG|ESRI)$/i.test(values[0]))?.values[1];

/** Without the case, spaces and marks in which writers differ. */
export const keyOf = (name = ""): string => name.toLowerCase().replace(/[^a-z\d]/g, "");

/** The system of positions on the ground in one that also has heights, or is bound to a shift. */
export function horizontalPart(node: WktNode): WktNode {
  if (!/^(COMPD_CS|COMPOUNDCRS|BOUNDCRS|SOURCECRS|COORDINATEMETADATA)$/.test(node.keyword)) return node;
  const part = childOf(node, /^(?!VERT).*(CS|CRS)$/);
  return part ? horizontalPart(part) : node;
}
