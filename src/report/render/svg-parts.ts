// The vocabulary of the picture, shared by the drawing and its legend.

import { printable } from "../../errors.js";
import type { Point } from "../../geometry/plane.js";

/** Okabe and Ito's colours, which colour-blind readers can tell apart. Dashes and marks do the same in grey print. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const DASHES = [[], [7, 3], [2, 3], [9, 3, 2, 3]];
export const INK = "#1a1a1a";
export const SHADE = "#3b5a7a";
export const FIXED = { stroke: "#666", "stroke-width": 1.2, "stroke-dasharray": "1 2.5", fill: "none" };
export const ZONE = { fill: "none", stroke: "#5e3c99", "stroke-width": 1.6, "stroke-dasharray": "5 3" };
export const FORBIDDEN = { fill: "url(#kcover-hatch)", stroke: "#7f3b08", "stroke-width": 1 };
export const LEFT_OUT = "#d7191c";
export const UNSEEN = "#6a0000";
export const GAP_AREA = { fill: LEFT_OUT, "fill-opacity": 0.3 };
export const HATCH = `<pattern id="kcover-hatch" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M3 0V6" stroke="#7f3b08"/></pattern>`;

type Attributes = Record<string, string | number | undefined>;

export const px = (value: number): number => Math.round(value * 100) / 100 + 0;

export function xmlText(text: string): string {
  const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
  return printable(text).replace(/[&<>"]/g, (character) => entities[character]);
}

/** `content` is markup; attribute values are escaped here. */
export function tag(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined || value === ""
      ? []
      : [` ${key}="${typeof value === "number" ? px(value) : xmlText(value)}"`],
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

/** A whole file. */
export function picture(width: number, height: number, content: readonly string[]): string {
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    "font-family": "Helvetica, Arial, sans-serif",
    "font-size": 13,
    fill: INK,
  };
  return `${tag("svg", root, `\n${content.join("\n")}\n`)}\n`;
}

export function label({ x, y }: Point, text: string, attributes: Attributes = {}): string {
  return tag("text", { x, y, ...attributes }, xmlText(text));
}

/** About the width of a letter, since no font is at hand to measure. */
export const LETTER = 7;
const BOLD_LETTER = 8.2;
const LINE = 18;

/** Sentences from `at` down, each wrapped to the width, and the first in bold. */
export function caption(
  sentences: readonly string[],
  at: Point,
  width: number,
): { markup: string[]; bottom: number } {
  const lines = sentences.flatMap((sentence, index) => {
    const bold = index === 0;
    const most = Math.floor(width / (bold ? BOLD_LETTER : LETTER));
    const line = new RegExp(`\\S.{0,${most - 1}}(?=\\s|$)|\\S{${most}}`, "gu");
    return Array.from(sentence.matchAll(line), ([text]) => ({ text, bold }));
  });
  return {
    markup: lines.map(({ text, bold }, line) =>
      label({ x: at.x, y: at.y + LINE * line }, text, bold ? { "font-weight": "bold" } : {}),
    ),
    bottom: at.y + LINE * (lines.length - 1),
  };
}

export const kindColour = (kind: number): string => COLOURS[kind % COLOURS.length] ?? INK;

export const kindDashes = (kind: number): number[] => DASHES[kind % DASHES.length] ?? [];

export function kindStroke(kind: number): Attributes {
  return {
    fill: "none",
    stroke: kindColour(kind),
    "stroke-width": 1.4,
    "stroke-dasharray": kindDashes(kind).join(" "),
  };
}

export function circlePath({ x, y }: Point, size: number): string {
  return `M${px(x - size)} ${px(y)}a${size} ${size} 0 1 0 ${2 * size} 0a${size} ${size} 0 1 0 ${-2 * size} 0`;
}

export function dot(at: Point, size: number, fill: string): string {
  return tag("path", { d: circlePath(at, size), fill });
}

export function centreMark(at: Point, kind: number, size = 3.2): string {
  const fill = kindColour(kind);
  if (kind % 2 === 0) return dot(at, size, fill);
  return tag("path", {
    d: `M${px(at.x)} ${px(at.y - 1.3 * size)}l${px(1.3 * size)} ${px(1.3 * size)}l${px(-1.3 * size)} ${px(1.3 * size)}l${px(-1.3 * size)} ${px(-1.3 * size)}z`,
    fill,
  });
}

/** A ring, of which the part that is `fill` is dark. */
export function gaugeMark({ x, y }: Point, fill: number, size = 9): string {
  const ring = { cx: px(x), cy: px(y), r: size, fill: "none" };
  const length = 2 * Math.PI * size;
  return (
    tag("circle", { ...ring, stroke: "#fff", "stroke-width": 0.6 * size }) +
    tag("circle", { ...ring, stroke: "#ccc", "stroke-width": 0.4 * size }) +
    tag("circle", {
      ...ring,
      class: "load",
      stroke: fill > 1 ? LEFT_OUT : INK,
      "stroke-width": 0.4 * size,
      "stroke-dasharray": `${px(Math.min(1, fill) * length)} ${px(length)}`,
      transform: `rotate(-90 ${px(x)} ${px(y)})`,
    })
  );
}

export function fixedMark({ x, y }: Point): string {
  return tag("rect", { x: x - 3, y: y - 3, width: 6, height: 6, fill: "#444" });
}

function cross({ x, y }: Point, size: number, name: string, stroke: string, width: number): string {
  return tag("path", {
    class: name,
    d: `M${px(x - size / 2)} ${px(y - size / 2)}l${size} ${size}m0 -${size}l-${size} ${size}`,
    stroke,
    "stroke-width": width,
  });
}

export const gapMark = (at: Point): string => cross(at, 10, "gap", LEFT_OUT, 2.4);

/** There may be many, so it is smaller than a gap's. */
export const unseenMark = (at: Point): string => cross(at, 6, "unseen", UNSEEN, 1.5);

export function faultMark({ x, y }: Point): string {
  return tag("rect", {
    x: x - 7,
    y: y - 7,
    width: 14,
    height: 14,
    fill: "none",
    stroke: "#d7191c",
    "stroke-width": 1.8,
  });
}
