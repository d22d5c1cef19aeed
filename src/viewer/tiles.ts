// The street map under the layers, and the credit that its tiles need.

import * as L from "leaflet";

const OPENSTREETMAP = "© OpenStreetMap contributors";

/** What the usual providers ask for, by their hosts. */
const CREDITS: readonly [RegExp, string][] = [
  [/(^|\.)(openstreetmap\.[a-z]+|osm\.org)$/, OPENSTREETMAP],
  [/(^|\.)opentopomap\.org$/, `${OPENSTREETMAP}, SRTM, © OpenTopoMap (CC BY-SA)`],
  [/(^|\.)cartocdn\.com$/, `${OPENSTREETMAP}, © CARTO`],
  [/(^|\.)arcgisonline\.com$/, "Tiles © Esri and its data providers"],
];

function creditFor(address: string): string {
  const host = /^[a-z]+:\/\/(?:[^/@]*@)?(?:\{s\}\.)?([^/:?#]+)/i.exec(address.trim())?.[1].toLowerCase();
  return CREDITS.find(([pattern]) => pattern.test(host ?? ""))?.[1] ?? `Tiles from ${host ?? "this site"}`;
}

/** Leaflet takes a credit as HTML. */
function asHtml(credit: string): string {
  const { innerHTML } = Object.assign(document.createElement("span"), { textContent: credit });
  return innerHTML.replace(
    "© OpenStreetMap",
    '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a>',
  );
}

export function offerTiles(map: L.Map): void {
  const [streets, address, credit] = ["streets", "tiles", "credit"].map(
    (id) => document.getElementById(id) as HTMLInputElement | null,
  );
  const source = document.getElementById("source");
  if (!streets || !address || !credit || !source) return;
  let tiles: L.TileLayer | undefined;
  const show = (): void => {
    source.hidden = !streets.checked;
    tiles?.remove();
    credit.placeholder = creditFor(address.value);
    const attribution = asHtml(credit.value.trim() || credit.placeholder);
    const options = { maxNativeZoom: 19, maxZoom: 24, referrerPolicy: "origin" as const, attribution };
    tiles = streets.checked ? L.tileLayer(address.value, options).addTo(map) : undefined;
  };
  // One provider's credit is not another's.
  address.addEventListener("change", () => (credit.value = ""));
  for (const input of [streets, address, credit]) input.addEventListener("change", show);
}
