// The names beside the chosen sites. Where they cannot all be read, those that are built first have theirs.

import * as L from "leaflet";
import { SITE } from "../report/map-types.js";
import { add, type Picked } from "./pick.js";
import type { Mark } from "./world.js";

const SETTINGS = {
  /** In pixels: a label's height, a letter's width, and the room around a pin and around a gauge. */
  height: 17,
  letter: 7,
  pin: 9,
  gauge: 13,
  /** With fewer square pixels than this for each site, they are a crowd, in which named ones stand `apart`. */
  room: 4500,
  apart: { pixels: 70, share: 1 / 6 },
  longest: 24,
};

type Box = readonly [left: number, top: number, right: number, bottom: number];

const overlap = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a[2], b[2]) - Math.max(a[0], b[0])) *
  Math.max(0, Math.min(a[3], b[3]) - Math.max(a[1], b[1]));

const pinAt = ({ x, y }: L.Point, { pin } = SETTINGS): Box => [x - pin, y - pin, x + pin, y + pin];

/** Beside the pin, above and below it, and then at its corners. */
function placesAround({ x, y }: L.Point, width: number, pin: number): Box[] {
  const { height } = SETTINGS;
  const [lefts, tops] = [
    [x + pin, x - pin - width, x - width / 2],
    [y - height / 2, y - pin - height, y + pin],
  ];
  return [
    [0, 0],
    [1, 0],
    [2, 1],
    [2, 2],
    [0, 1],
    [0, 2],
    [1, 1],
    [1, 2],
  ].map(([across, down]) => [lefts[across], tops[down], lefts[across] + width, tops[down] + height]);
}

/** Gives a function that labels these sites, which are in the order of building, for the map's present view, and gives those that it has named. */
export function labeller(map: L.Map): (sites: readonly Picked[]) => Set<Mark> {
  const pane = map.createPane("labels");
  pane.classList.add("leaflet-zoom-hide");
  // The table has the same names, in an order that makes sense to hear.
  pane.ariaHidden = "true";
  const hint = Object.assign(add(map.getContainer(), "p"), { id: "unlabelled" });
  return (sites) => {
    const { letter, room, apart, longest } = SETTINGS;
    const [size, scale] = [map.getSize(), map.getZoomScale(map.getZoom(), 0)];
    const corner = map.getPixelBounds().getTopLeft();
    const seen = sites
      .map(({ mark }) => ({ mark, at: L.point(scale * mark.x - corner.x, scale * mark.centreY - corner.y) }))
      .filter(({ at }) => at.x >= 0 && at.y >= 0 && at.x <= size.x && at.y <= size.y);
    const crowded = seen.length > (size.x * size.y) / room;
    const spacing = Math.max(apart.pixels, apart.share * Math.min(size.x, size.y));
    const named: typeof seen = [];
    const origin = map.getContainer().getBoundingClientRect();
    const taken: Box[] = [
      ...Array.from(map.getContainer().querySelectorAll(".leaflet-control"), (control): Box => {
        const { left, top, right, bottom } = control.getBoundingClientRect();
        return [left - origin.left, top - origin.top, right - origin.left, bottom - origin.top];
      }),
      ...(crowded ? [] : seen).map(({ at }) => pinAt(at)),
    ];
    pane.replaceChildren();
    for (const site of seen) {
      const { mark, at } = site;
      if (crowded && named.some((other) => other.at.distanceTo(at) < spacing)) continue;
      if (crowded && taken.some((box) => overlap(box, pinAt(at)) > 0)) continue;
      const name = [...String(mark.values[SITE.name])];
      const cut = name.length > longest ? `${name.slice(0, longest - 1).join("")}…` : name.join("");
      const text = [cut, mark.values[SITE.full] ?? []].flat().join(", ");
      const width = letter * (text.length + (text.match(/[^ -\u052f]/g)?.length ?? 0)) + 6;
      const hidden = (box: Box): number =>
        taken.reduce(
          (sum, other) => sum + overlap(box, other),
          width * SETTINGS.height - overlap(box, [0, 0, size.x, size.y]),
        );
      const best = placesAround(at, width, SETTINGS[mark.fill === undefined ? "pin" : "gauge"]).reduce(
        (a, b) => (hidden(b) < hidden(a) - 1 ? b : a),
      );
      if (hidden(best) > (crowded ? 1 : (width * SETTINGS.height) / 4)) continue;
      taken.push(best, ...(crowded ? [pinAt(at)] : []));
      named.push(site);
      const label = Object.assign(add(add(pane, "div"), "span", text).parentElement as HTMLElement, {
        className: "site-label",
      });
      Object.assign(label.style, {
        width: `${width}px`,
        justifyContent: best[2] <= at.x ? "end" : best[0] >= at.x ? "start" : "center",
      });
      L.DomUtil.setPosition(label, map.containerPointToLayerPoint([best[0], best[1]]));
    }
    hint.hidden = named.length === seen.length;
    hint.textContent = `${named.length} of ${seen.length.toLocaleString("en")} sites in view are named. Zoom in for more.`;
    return new Set(named.map(({ mark }) => mark));
  };
}
