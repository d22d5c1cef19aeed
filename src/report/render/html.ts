// The map: one page that holds its viewer and its data, and needs no network.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { grouped } from "../../errors.js";
import { builtFile } from "../../io/built.js";
import type { Spec } from "../../spec/types.js";
import type { MapLayer } from "../map-types.js";
import type { Report } from "../types.js";
import { mapData, sizeOf } from "./map-data.js";
import { details } from "./summary.js";
import { xmlText } from "./svg-parts.js";

const TILES = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

const STREETS = `<label><input type="checkbox" id="streets" autocomplete="off"><i class="streets"></i><span>Street map (uses the network)</span></label>
<p id="source" hidden>OpenStreetMap may refuse a page that is opened as a file. Then serve the page, or give another source of tiles:
<input id="tiles" type="url" aria-label="Address of the tiles" value="${TILES}">
The credit that this source asks for: <input id="credit" type="text" aria-label="Credit for the tiles" autocomplete="off"></p>`;

function layerSwitch(layer: MapLayer, at: number): string {
  const count = layer.type === "areas" ? "" : `<small>${grouped(sizeOf(layer))}</small>`;
  const look = layer.type === "areas" && layer.fill > 0 ? "filled" : layer.type;
  return `<label><input type="checkbox" data-layer="${at}" autocomplete="off" checked><i class="${look}" style="color:${layer.colour}"></i><span>${xmlText(layer.label)}</span>${count}</label>`;
}

export function reportHtml(spec: Spec, report: Report): string {
  const [script, style] = ["js", "css"].map((type) =>
    readFileSync(builtFile(`viewer/viewer.${type}`), "utf8"),
  );
  const data = mapData(spec, report);
  const title = xmlText(spec.name ?? "kcover layout");
  const rows = details(spec, report)
    .filter(([heading]) => heading !== "Name")
    .map(([heading, value]) => `<dt>${heading}</dt><dd>${value.split("\n").map(xmlText).join("<br>")}</dd>`);
  // Only the viewer may run, and only images may be fetched.
  const hash = createHash("sha256").update(script).digest("base64");
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data: https: http:`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<main id="map" aria-label="Map"><noscript>The map needs JavaScript.</noscript></main>
<aside>
<h1>${title}</h1>
<fieldset><legend>Layers</legend>
${data.layers.map(layerSwitch).reverse().join("\n")}
${data.earth ? STREETS : ""}
</fieldset>
<h2>Summary</h2>
<dl id="summary">
${rows.join("\n")}
</dl>
</aside>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`;
}
