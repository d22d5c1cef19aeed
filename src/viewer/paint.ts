// Draws the layers on a canvas: only what is in view, and with less detail in a crowd.

import type { Areas, Mark, Marks } from "./world.js";

/** A world's x is at `scale * x - left` on the canvas. */
export interface View {
  readonly scale: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const SETTINGS = {
  /** In pixels of radius: a smaller circle is a square speck; one under `centred` has no mark at its centre. */
  speck: 2.5,
  centred: 9,
  /** Dots shrink once more than so many are in view. */
  crowd: 2000,
};

type Pen = CanvasRenderingContext2D;

function paintAreas(pen: Pen, { areas, fill, line, dashed }: Areas, { scale, left, top }: View): void {
  pen.setLineDash(dashed ? [7, 4] : []);
  pen.lineWidth = line;
  for (const rings of areas) {
    pen.beginPath();
    for (const ring of rings) {
      let [lastX, lastY] = [scale * ring[0] - left, scale * ring[1] - top];
      pen.moveTo(lastX, lastY);
      for (let at = 2; at < ring.length; at += 2) {
        const [x, y] = [scale * ring[at] - left, scale * ring[at + 1] - top];
        if (Math.abs(x - lastX) + Math.abs(y - lastY) < 0.3) continue;
        pen.lineTo(x, y);
        [lastX, lastY] = [x, y];
      }
      pen.lineTo(scale * ring[0] - left, scale * ring[1] - top);
    }
    pen.globalAlpha = fill;
    if (fill > 0) pen.fill("evenodd");
    pen.globalAlpha = 1;
    if (line > 0) pen.stroke();
  }
  pen.setLineDash([]);
}

function trace(pen: Pen, { x, y, across, down }: Mark, { scale, left, top }: View): void {
  pen.beginPath();
  pen.ellipse(scale * x - left, scale * y - top, scale * across, scale * down, 0, 0, 2 * Math.PI);
}

function paintDot(pen: Pen, { x, centreY }: Mark, { scale, left, top }: View, size: number): void {
  if (size < 1.6) pen.fillRect(scale * x - left - size, scale * centreY - top - size, 2 * size, 2 * size);
  else {
    pen.beginPath();
    pen.arc(scale * x - left, scale * centreY - top, size, 0, 2 * Math.PI);
    pen.fill();
  }
}

function paintCircles(pen: Pen, marks: readonly Mark[], view: View, shade: number): void {
  for (const mark of marks) {
    const radius = view.scale * mark.across;
    if (radius < SETTINGS.speck) {
      pen.globalAlpha = 0.45;
      paintDot(pen, mark, view, Math.max(0.5, 0.6 * radius));
      continue;
    }
    trace(pen, mark, view);
    pen.globalAlpha = shade;
    pen.fill();
    pen.globalAlpha = 1;
    pen.lineWidth = Math.min(1.5, radius / 10);
    pen.stroke();
    if (radius >= SETTINGS.centred) paintDot(pen, mark, view, Math.min(3.5, radius / 8));
  }
  pen.globalAlpha = 1;
}

function paintMarks(pen: Pen, layer: Marks, view: View, shade: number): void {
  const { scale, left, top, width, height } = view;
  const marks = layer.marks.filter(
    ({ x, y, across, down }) =>
      Math.abs(scale * x - left - width / 2) < width / 2 + scale * across + 8 &&
      Math.abs(scale * y - top - height / 2) < height / 2 + scale * down + 8,
  );
  if (layer.type === "circles") paintCircles(pen, marks, view, shade);
  else if (layer.type === "dots") {
    const size = Math.max(0.5, 2.4 * Math.min(1, Math.sqrt(SETTINGS.crowd / marks.length)));
    for (const mark of marks) paintDot(pen, mark, view, size);
  } else {
    pen.lineWidth = 2.2;
    pen.beginPath();
    for (const mark of marks) {
      const [x, y] = [scale * mark.x - left, scale * mark.y - top];
      if (layer.type === "boxes") pen.rect(x - 7, y - 7, 14, 14);
      for (const slope of layer.type === "crosses" ? [5, -5] : []) {
        pen.moveTo(x - 5, y - slope);
        pen.lineTo(x + 5, y + slope);
      }
    }
    pen.stroke();
  }
}

export function paint(pen: Pen, layers: readonly (Marks | Areas)[], view: View, shade: number): void {
  pen.lineJoin = "round";
  for (const layer of layers.filter(({ shown }) => shown)) {
    pen.fillStyle = pen.strokeStyle = layer.colour;
    if (layer.type === "areas") paintAreas(pen, layer, view);
    else paintMarks(pen, layer, view, shade);
  }
}

export function paintChosen(pen: Pen, mark: Mark, view: View): void {
  pen.lineWidth = 3;
  pen.strokeStyle = "#000";
  trace(pen, mark, view);
  pen.stroke();
}
