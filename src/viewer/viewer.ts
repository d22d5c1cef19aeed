// The map in the browser. Leaflet pans and zooms; the layers are one canvas, painted again when the map comes to rest.

import * as L from "leaflet";
import type { MapData } from "../report/map-types.js";
import { paint, paintChosen } from "./paint.js";
import { figuresOf, type Picked, picked } from "./pick.js";
import { offerTiles } from "./tiles.js";
import { worldOf } from "./world.js";

/** The canvas reaches this share of the view past each side, so that a drag shows no bare edge. */
const OVERHANG = 0.25;
/** Phones allow no more pixels in a canvas. */
const MOST_PIXELS = 16e6;

const byId = <T extends HTMLElement>(id: string): T | null => document.getElementById(id) as T | null;

const data: MapData = JSON.parse(byId("data")?.textContent ?? "");
const { crs, bounds, layers } = worldOf(data);
const map = L.map("map", {
  crs,
  zoomSnap: 0.25,
  minZoom: data.earth ? 1 : -3,
  maxZoom: data.earth ? 24 : 16,
});
const showWhole = (): void => void map.fitBounds(bounds, { padding: [10, 10], animate: false });
showWhole();
map.attributionControl.setPrefix("kcover, Leaflet");
if (data.earth) L.control.scale().addTo(map);

const canvas = document.createElement("canvas");
// This overlay stretches any element over its bounds, also while a zoom is under way.
const overlay = L.svgOverlay(canvas as unknown as SVGElement, bounds).addTo(map);
let chosen: readonly Picked[] = [];

function repaint(): void {
  const zoom = map.getZoom();
  const margin = map.getSize().multiplyBy(OVERHANG).round();
  const corner = map.getPixelBounds().getTopLeft().subtract(margin);
  const size = map.getSize().add(margin.multiplyBy(2));
  const density = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (size.x * size.y)));
  Object.assign(canvas, { width: Math.round(size.x * density), height: Math.round(size.y * density) });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  pen.scale(density, density);
  const view = {
    scale: map.getZoomScale(zoom, 0),
    left: corner.x,
    top: corner.y,
    width: size.x,
    height: size.y,
  };
  paint(pen, layers, view, data.shade);
  for (const { mark } of chosen) paintChosen(pen, mark, view);
  overlay.setBounds(L.latLngBounds(map.unproject(corner, zoom), map.unproject(corner.add(size), zoom)));
  map.getContainer().dataset.zoom = String(zoom);
}

function choose(some: readonly Picked[]): void {
  chosen = some;
  repaint();
}

map.on("moveend", repaint);
map.on("popupclose", () => choose([]));
map.on("click", ({ latlng }) => {
  const { x, y } = map.project(latlng, 0);
  const found = picked(layers, x, y, map.getZoomScale(map.getZoom(), 0));
  if (found.length === 0) return;
  map.openPopup(figuresOf(found), latlng, { maxHeight: Math.max(120, map.getSize().y - 90), maxWidth: 280 });
  choose(found);
});

const whole = Object.assign(
  L.DomUtil.create("a", "whole", document.querySelector<HTMLElement>(".leaflet-control-zoom") ?? undefined),
  {
    href: "#",
    title: "Show the whole site",
    role: "button",
    ariaLabel: "Show the whole site",
  },
);
L.DomEvent.disableClickPropagation(whole).on(whole, "click", L.DomEvent.stop).on(whole, "click", showWhole);

for (const box of document.querySelectorAll<HTMLInputElement>("[data-layer]")) {
  box.addEventListener("change", () => {
    layers[Number(box.dataset.layer)].shown = box.checked;
    map.closePopup();
    repaint();
  });
}

offerTiles(map);
repaint();
