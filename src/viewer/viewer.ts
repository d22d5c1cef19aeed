// The map in the browser. Leaflet pans and zooms; the layers are one canvas, painted again when the map comes to rest.

import * as L from "leaflet";
import type { MapData } from "../report/map-types.js";
import { offerPoints } from "./chart.js";
import { labeller } from "./labels.js";
import { paint, paintChosen, paintPins } from "./paint.js";
import { figuresOf, type Picked, picked } from "./pick.js";
import { chosenSites, siteTable } from "./sites.js";
import { offerTiles } from "./tiles.js";
import { type Layer, worldOf } from "./world.js";

/** The canvas reaches this share of the view past each side, so that a drag shows no bare edge. */
const OVERHANG = 0.25;
/** Phones allow no more pixels in a canvas. */
const MOST_PIXELS = 16e6;

/** In pixels: the first view keeps the site clear of the map's controls. */
const CLEAR: L.FitBoundsOptions = { padding: [50, 40] };
/** A site that the table finds is zoomed to until its circle has this radius, as a share of the map's shorter side. */
const FOUND = 0.18;

const byId = <T extends HTMLElement>(id: string): T | null => document.getElementById(id) as T | null;

const data: MapData = JSON.parse(byId("data")?.textContent ?? "");
const { crs, bounds, layersOf } = worldOf(data);
const map = L.map("map", {
  crs,
  zoomSnap: 0.25,
  fadeAnimation: false,
  minZoom: data.earth ? 1 : -3,
  maxZoom: data.earth ? 24 : 16,
});
const showWhole = (): void => void map.fitBounds(bounds, { ...CLEAR, animate: false });
showWhole();
map.attributionControl.setPrefix("kcover, Leaflet");
if (data.credit) map.attributionControl.addAttribution(data.credit);
if (data.earth) L.control.scale().addTo(map);

const canvas = document.createElement("canvas");
// This overlay stretches any element over its bounds, also while a zoom is under way.
const overlay = L.svgOverlay(canvas as unknown as SVGElement, bounds).addTo(map);
const label = labeller(map);
let chosen: readonly Picked[] = [];
let layers: readonly Layer[] = [];
let sites: readonly Picked[] = [];
/** By their labels, so that a switch holds for every layout. */
const switchedOff = new Set(data.layers.flatMap(({ off, label }) => (off ? [label] : [])));
const isOn = (layer: Layer): boolean => !switchedOff.has(layer.label);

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
    again: repaint,
  };
  paint(
    pen,
    layers.filter(isOn),
    view,
    data.shade,
    chosen.map(({ mark }) => mark),
  );
  paintPins(pen, layers.filter(isOn), view, label(sites.filter(({ layer }) => isOn(layer))));
  for (const { mark } of chosen) paintChosen(pen, mark, view);
  overlay.setBounds(L.latLngBounds(map.unproject(corner, zoom), map.unproject(corner.add(size), zoom)));
  map.getContainer().dataset.zoom = String(zoom);
}

function choose(some: readonly Picked[]): void {
  chosen = some;
  repaint();
}

function showFigures(found: readonly Picked[], place: L.LatLng): void {
  if (found.length === 0) return;
  const options = { maxHeight: Math.max(120, map.getSize().y / 2 - 50), maxWidth: 280 };
  map.openPopup(figuresOf(found), place, options);
  choose(found);
}

function pickAt(place: L.LatLng): void {
  const { x, y } = map.project(place, 0);
  showFigures(picked(layers.filter(isOn), x, y, map.getZoomScale(map.getZoom(), 0)), place);
}

function find(site: Picked): void {
  const { x, centreY, across } = site.mark;
  const [place, size] = [map.unproject([x, centreY], 0), map.getSize()];
  // A site that reaches by travel has no circle to go by.
  const zoom =
    across > 0 ? Math.log2((FOUND * Math.min(size.x, size.y)) / across) : map.getBoundsZoom(bounds) + 1;
  map.setView(place, Math.max(map.getZoom(), zoom), { animate: false });
  // On a phone, the table is under the map.
  map.getContainer().scrollIntoView({ block: "nearest" });
  showFigures([site], place);
}

const list = siteTable(find);

function show(layout: number): void {
  for (const part of document.querySelectorAll<HTMLElement>("[data-layout]"))
    part.hidden = part.dataset.layout !== String(layout);
  layers = layersOf(layout);
  sites = chosenSites(layers);
  list(sites);
  map.closePopup();
  repaint();
}

map.on("moveend", repaint);
map.on("popupclose", () => choose([]));
map.on("click", ({ latlng }) => pickAt(latlng));
map.on("keydown", ({ originalEvent: { key, target } }) => {
  if (key === "Enter" && target === map.getContainer()) pickAt(map.getCenter());
});
document.addEventListener("keydown", ({ key }) => key === "Escape" && map.closePopup());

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

const switches = [...document.querySelectorAll<HTMLInputElement>("[data-layer]")];
const labelOf = (box: HTMLInputElement): string => data.layers[Number(box.dataset.layer)].label;
for (const box of switches) {
  box.addEventListener("change", () => {
    switchedOff[box.checked ? "delete" : "add"](labelOf(box));
    for (const other of switches) other.checked = !switchedOff.has(labelOf(other));
    map.closePopup();
    repaint();
  });
}

const first = Number(document.querySelector<HTMLElement>("[data-layout]:not([hidden])")?.dataset.layout);
offerTiles(map);
offerPoints(first, show);
show(first);
