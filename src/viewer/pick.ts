// What is under a click, and its figures.

import type { Layer, Mark, Marks } from "./world.js";

export interface Picked {
  readonly layer: Marks;
  readonly mark: Mark;
}

/** In pixels, for a finger. */
const REACH = 9;
const MOST_SHOWN = 6;

/** All that stands at the nearest point or centre; failing that, the nearest of the circles around the place. */
export function picked(layers: readonly Layer[], x: number, y: number, scale: number): Picked[] {
  const hits: (Picked & { away: number })[] = [];
  for (const layer of layers) {
    if (!("marks" in layer)) continue;
    for (const mark of layer.marks) {
      const away = scale * Math.hypot(mark.x - x, mark.centreY - y);
      if (away <= REACH || Math.hypot((mark.x - x) / mark.across, (mark.y - y) / mark.down) <= 1)
        hits.push({ layer, mark, away });
    }
  }
  const nearest = (some: typeof hits): typeof hits => {
    const least = some.reduce((own, { away }) => Math.min(own, away), Infinity);
    return some.filter(({ away }) => away <= least + 1e-6);
  };
  // Among crowded points, a click must still reach the circle.
  const [circles, points] = [true, false].map((round) =>
    nearest(hits.filter(({ mark }) => mark.across > 0 === round)),
  );
  const onCentre = circles[0]?.away <= Math.min(REACH, points[0]?.away ?? REACH) + 1e-6;
  const others = onCentre ? points.filter(({ away }) => away <= circles[0].away + 1e-6) : points;
  return (onCentre ? [...circles, ...others] : [...others, ...circles]).slice(0, MOST_SHOWN);
}

/** Users' text goes in as text, never as markup. */
export const add = (parent: Element, tag: string, text = ""): HTMLElement =>
  parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));

export function figuresOf(all: readonly Picked[]): HTMLElement {
  const box = Object.assign(document.createElement("div"), { className: "figures", tabIndex: 0 });
  for (const { layer, mark } of all) {
    add(box, "h2", layer.noun);
    const list = add(box, "dl");
    for (const [at, heading] of layer.headings.entries()) {
      const value = mark.values[3 + at];
      if (value === null) continue;
      add(list, "dt", heading);
      add(list, "dd", String(value));
    }
  }
  return box;
}
