// Draws the layers on a canvas: only what is in view, and with less detail in a crowd.

import type { AreaLayer, Picture } from "../report/map-types.js";
import type { Layer, Mark, Marks } from "./world.js";

/** A world's x is at `scale * x - left` on the canvas. */
export interface View {
  readonly scale: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Paints it all again, once an image is ready. */
  again(): void;
}

const SETTINGS = {
  /** In pixels of radius. A smaller circle is hidden by its pin. */
  speck: 2.5,
  /** Unless they are `few`, a pin's radius in pixels is this share of the room that each has, within these limits. */
  pin: { few: 30, share: 0.17, least: 0.6, most: 6.5 },
  /** The radius of a point of mean weight, which shrinks once more than `crowd` are in view; and the limits of weight's effect. */
  point: { size: 3, crowd: 600, least: 0.55, most: 3.5 },
  hatch: 7,
};

type Pen = CanvasRenderingContext2D;

/** Lines over a tint, so that even a thin gap shows. */
function hatching(pen: Pen, colour: string, slope: number): CanvasPattern | string {
  const size = SETTINGS.hatch;
  const tile = Object.assign(document.createElement("canvas"), { width: size, height: size });
  const own = tile.getContext("2d") as Pen;
  own.fillStyle = own.strokeStyle = colour;
  own.globalAlpha = 0.2;
  own.fillRect(0, 0, size, size);
  own.globalAlpha = 0.7;
  for (const shift of [-size, 0, size]) {
    own.moveTo(shift, slope > 0 ? size : 0);
    own.lineTo(shift + size, slope > 0 ? 0 : size);
  }
  own.stroke();
  return pen.createPattern(tile, "repeat") ?? colour;
}

function paintAreas(
  pen: Pen,
  { areas, colour, colours, hatch, fill, line, dashed, open }: AreaLayer,
  { scale, left, top }: View,
): void {
  pen.fillStyle = hatch ? hatching(pen, colour, hatch) : (fill ?? colour);
  pen.setLineDash(dashed ? [7, 4] : []);
  pen.lineWidth = line;
  for (const [area, rings] of areas.entries()) {
    pen.strokeStyle = colours?.[area] ?? colour;
    pen.beginPath();
    for (const ring of rings) {
      let [lastX, lastY] = [scale * ring[0] - left, scale * ring[1] - top];
      pen.moveTo(lastX, lastY);
      for (let at = 2; at < ring.length; at += 2) {
        const [x, y] = [scale * ring[at] - left, scale * ring[at + 1] - top];
        if (Math.abs(x - lastX) + Math.abs(y - lastY) < 0.3 && at < ring.length - 2) continue;
        pen.lineTo(x, y);
        [lastX, lastY] = [x, y];
      }
      if (!open) pen.lineTo(scale * ring[0] - left, scale * ring[1] - top);
    }
    if (hatch || fill) pen.fill("evenodd");
    if (line > 0) pen.stroke();
  }
  pen.setLineDash([]);
}

const images = new Map<string, HTMLImageElement>();

function paintPicture(
  pen: Pen,
  { uri, corners: [x0, y0, x1, y1] }: Picture,
  { scale, left, top, again }: View,
): void {
  const image = images.get(uri) ?? Object.assign(new Image(), { onload: again, src: uri });
  images.set(uri, image);
  if (image.complete)
    pen.drawImage(image, scale * x0 - left, scale * y0 - top, scale * (x1 - x0), scale * (y1 - y0));
}

function trace(pen: Pen, { x, y, across, down }: Mark, { scale, left, top }: View): void {
  pen.beginPath();
  pen.ellipse(scale * x - left, scale * y - top, scale * across, scale * down, 0, 0, 2 * Math.PI);
}

/** The corners of each shape but the round one, for a radius of 1 and about a circle's area. */
const CORNERS: Record<string, readonly number[] | undefined> = {
  square: [-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9],
  fixed: [-0.7, -0.7, 0.7, -0.7, 0.7, 0.7, -0.7, 0.7],
  diamond: [0, -1.3, 1.3, 0, 0, 1.3, -1.3, 0],
  triangles: [0, -1.5, 1.3, 0.8, -1.3, 0.8],
};

function traceShape(pen: Pen, mark: Mark, { scale, left, top }: View, shape: string, size: number): void {
  const [x, y, corners] = [scale * mark.x - left, scale * mark.centreY - top, CORNERS[shape]];
  pen.beginPath();
  if (!corners) pen.arc(x, y, size, 0, 2 * Math.PI);
  else
    for (let at = 0; at < corners.length; at += 2)
      pen.lineTo(x + size * corners[at], y + size * corners[at + 1]);
  pen.closePath();
}

/** A speck is a square, which is far quicker. */
function fillShape(pen: Pen, mark: Mark, view: View, shape: string, size: number): void {
  if (size < 1.4)
    pen.fillRect(
      view.scale * mark.x - view.left - size,
      view.scale * mark.centreY - view.top - size,
      2 * size,
      2 * size,
    );
  else {
    traceShape(pen, mark, view, shape, size);
    pen.fill();
  }
}

function inView(marks: readonly Mark[], { scale, left, top, width, height }: View, rims = true): Mark[] {
  const far = rims ? scale : 0;
  return marks.filter(
    ({ x, y, across, down }) =>
      Math.abs(scale * x - left - width / 2) < width / 2 + far * across + 8 &&
      Math.abs(scale * y - top - height / 2) < height / 2 + far * down + 8,
  );
}

function paintCircles(
  pen: Pen,
  { dashes = [] }: Marks,
  marks: readonly Mark[],
  view: View,
  shade: number,
): void {
  for (const mark of marks) {
    const radius = view.scale * mark.across;
    if (radius < SETTINGS.speck) continue;
    trace(pen, mark, view);
    pen.globalAlpha = shade;
    pen.fill();
    pen.globalAlpha = 1;
    pen.lineWidth = Math.min(1.5, radius / 16);
    // Dashes are slow along a rim that is far longer than the view, and lost on a small one.
    pen.setLineDash(radius > 15 && radius < 4000 ? dashes : []);
    pen.stroke();
  }
  pen.setLineDash([]);
}

/** `crowd` is how many points of any layer are in view. */
function paintPoints(pen: Pen, { type }: Marks, marks: readonly Mark[], view: View, crowd: number): void {
  const { size, least, most } = SETTINGS.point;
  const usual = Math.max(0.6, size * Math.min(1, Math.sqrt(SETTINGS.point.crowd / crowd)));
  pen.lineWidth = Math.min(1, usual / 2);
  pen.globalAlpha = type === "dots" ? 0.75 : 1;
  for (const mark of marks) {
    const own = usual * Math.max(least, Math.min(most, Math.sqrt(mark.values[2])));
    if (type !== "rings" || own < 1.4) fillShape(pen, mark, view, type, own);
    else {
      traceShape(pen, mark, view, type, own);
      pen.stroke();
    }
  }
  pen.globalAlpha = 1;
}

function paintFaults(pen: Pen, { type }: Marks, marks: readonly Mark[], { scale, left, top }: View): void {
  const arm = marks.length > 50 ? 3 : 5;
  pen.lineWidth = 0.44 * arm;
  pen.beginPath();
  for (const mark of marks) {
    const [x, y] = [scale * mark.x - left, scale * mark.y - top];
    if (type === "boxes") pen.rect(x - 11, y - 11, 22, 22);
    for (const slope of type === "crosses" ? [arm, -arm] : []) {
      pen.moveTo(x - arm, y - slope);
      pen.lineTo(x + arm, y + slope);
    }
  }
  pen.stroke();
}

/** From the room that they have, among themselves and in the view. */
function pinSize(pins: readonly Mark[], { scale }: View): number {
  const { few, share, least, most } = SETTINGS.pin;
  if (pins.length < few) return most;
  const cells = new Set(
    pins.map(({ x, y }) => Math.floor((scale * x) / 40) + 1e7 * Math.floor((scale * y) / 40)),
  );
  return Math.max(least, Math.min(most, share * 40 * Math.sqrt(cells.size / pins.length)));
}

/** A ring around a pin, dark as far round as the site is full. */
function paintGauge(
  pen: Pen,
  { x, centreY, fill = 0 }: Mark,
  { scale, left, top }: View,
  size: number,
): void {
  for (const [colour, width, part] of [
    ["#fff", 0.9, 1],
    ["#c8c8c8", 0.6, 1],
    [fill > 1 ? "#d7191c" : "#111", 0.6, Math.min(1, fill)],
  ] as const) {
    pen.beginPath();
    pen.arc(scale * x - left, scale * centreY - top, 1.5 * size, -Math.PI / 2, (2 * part - 0.5) * Math.PI);
    [pen.strokeStyle, pen.lineWidth] = [colour, width * size];
    pen.stroke();
  }
}

/** It has the same size at any zoom, and a dark and a light edge to stand out from anything. */
function paintPin(pen: Pen, { colour, pin = "round" }: Marks, mark: Mark, view: View, size: number): void {
  const hollow = pin === "fixed" && size > 3;
  if (mark.fill !== undefined && size > 2) paintGauge(pen, mark, view, size);
  if (size > 3 && (hollow || mark.fill === undefined)) {
    traceShape(pen, mark, view, pin, size);
    for (const [edge, width] of [
      ["#fff", size],
      [hollow ? (mark.colour ?? colour) : "#111", size / 2],
    ] as const) {
      [pen.strokeStyle, pen.lineWidth] = [edge, width];
      pen.stroke();
    }
  }
  pen.fillStyle = hollow ? "#fff" : (mark.colour ?? colour);
  fillShape(pen, mark, view, pin, size);
}

/** Pins shrink in a crowd, but for those that are `named`. */
export function paintPins(pen: Pen, layers: readonly Layer[], view: View, named: ReadonlySet<Mark>): void {
  const circles = layers.filter((layer): layer is Marks => layer.type === "circles");
  const shown = circles.map(({ marks }) => inView(marks, view, false));
  const size = pinSize(shown.flat(), view);
  for (const full of [false, true])
    circles.forEach((layer, at) => {
      for (const mark of shown[at])
        if (named.has(mark) === full) paintPin(pen, layer, mark, view, full ? SETTINGS.pin.most : size);
    });
}

/** What a `chosen` site sees is shown in place of what they all do. */
export function paint(
  pen: Pen,
  layers: readonly Layer[],
  view: View,
  shade: number,
  chosen: readonly Mark[],
): void {
  const views = chosen.flatMap((mark) => mark.view ?? []);
  pen.lineJoin = "round";
  const shown = layers.map((layer) => ("marks" in layer ? inView(layer.marks, view) : []));
  const crowd = layers.reduce((sum, { type }, at) => sum + (type === "circles" ? 0 : shown[at].length), 0);
  layers.forEach((layer, at) => {
    pen.fillStyle = pen.strokeStyle = layer.colour;
    if (layer.type === "areas") paintAreas(pen, layer, view);
    else if (layer.type === "picture")
      for (const own of layer.seen && views.length > 0 ? views : [layer.picture])
        paintPicture(pen, own, view);
    else if (layer.type === "circles") paintCircles(pen, layer, shown[at], view, shade);
    else if (layer.type === "boxes" || layer.type === "crosses") paintFaults(pen, layer, shown[at], view);
    else paintPoints(pen, layer, shown[at], view, crowd);
  });
}

export function paintChosen(pen: Pen, mark: Mark, view: View): void {
  pen.lineWidth = 3;
  pen.strokeStyle = "#000";
  trace(pen, mark, view);
  pen.stroke();
}
