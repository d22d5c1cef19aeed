// Closed lines as polygons. Boundaries come so from CAD drawings, GPS tracks and paths drawn in Google Earth.

import type { Feature } from "./layer.js";

/** Of its length: how far from its start a line may end. A walk round a field does not stop where it began. */
const WIDEST_GAP = 0.02;

type Line = readonly (readonly unknown[])[];

const step = (a: readonly unknown[], b: readonly unknown[]): number =>
  Math.hypot(Number(a[0]) - Number(b[0]), Number(a[1]) - Number(b[1]));

const lengthOf = (line: Line): number =>
  line.reduce((total, position, at) => total + (at > 0 ? step(line[at - 1], position) : 0), 0);

/** The gaps in the ring that these lines make in turn, as a share of their length. */
function gapIn(lines: readonly Line[]): number {
  const gaps = lines.map((line, at) => step(line[line.length - 1], lines[(at + 1) % lines.length][0]));
  const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
  return lines.flat().length < 4 ? Infinity : total(gaps) / total(lines.map(lengthOf));
}

const isLine = ({ type, coordinates }: Feature["parts"][number]): boolean =>
  type === "linestring" &&
  Array.isArray(coordinates) &&
  coordinates.length > 0 &&
  coordinates.every(Array.isArray);

/** The feature with a polygon for each closed line, or for all its lines if they close together. Undefined if none do. */
export function outlined(feature: Feature): { feature: Feature; hasGap: boolean } | undefined {
  const lines = feature.parts.filter(isLine);
  const linesOf = (parts: typeof lines): Line[] => parts.map(({ coordinates }) => coordinates as Line);
  const closes = (parts: typeof lines): boolean => gapIn(linesOf(parts)) <= WIDEST_GAP;
  const singles = lines.map((part) => [part]).filter(closes);
  const rings = singles.length > 0 ? singles : [lines].filter(closes);
  if (rings.length === 0) return undefined;
  const used = new Set(rings.flat());
  const parts = [
    ...rings.map((ring) => ({ type: "polygon", coordinates: [linesOf(ring).flat()] })),
    ...feature.parts.filter((part) => !used.has(part)),
  ];
  return { feature: { ...feature, parts }, hasGap: rings.some((ring) => gapIn(linesOf(ring)) > 0) };
}
