// KML, read as a stream of tags: a converter that needs the whole tree takes ten times the time and the memory.

import { InputError, quote } from "../../errors.js";
import { placeAt } from "../../io/json.js";
import type { Where } from "../findings.js";
import type { Contents, Entry, Feature } from "../layer.js";
import { parsing } from "./damage.js";
import { walkXml } from "./xml.js";

const FORMAT = "KML";

export const isKml = (text: string): boolean =>
  /^\s*</.test(text) && /<(\w+:)?kml[\s>]/.test(text.slice(0, 4096));

/** A folder or a document. Its placemarks, with those of the folders inside it, are a run of the file's. */
interface Container {
  name?: string;
  readonly from: number;
  to?: number;
  holdsPlacemarks?: boolean;
}

const UNUSED_GEOMETRIES = new Set(["LineString", "LinearRing", "Track", "Model"]);

/** A word that is no number stays text, to be named in the error. */
function positionsIn(text: string): unknown[][] {
  // Google Earth allows spaces around a position's commas.
  const tuples = text.replace(/\s+/g, " ").replace(/ ?, ?/g, ",").split(" ").filter(Boolean);
  return tuples.map((tuple) =>
    tuple.split(",").map((word) => (word === "" || Number.isNaN(Number(word)) ? word : Number(word))),
  );
}

function lineOf(text: string, placemark: number): number | undefined {
  let left = placemark;
  for (const { 1: tag, index } of text.matchAll(
    /<!--.*?-->|<!\[CDATA\[.*?\]\]>|(<(?:\w+:)?Placemark[\s>/])/gs,
  ))
    if (tag && left-- === 0) return placeAt(text, index).line;
  return undefined;
}

function parsed(text: string, file: string | undefined): { features: Feature[]; containers: Container[] } {
  const [features, containers, inside, path]: [Feature[], Container[], Container[], string[]] = [
    [],
    [],
    [],
    [],
  ];
  let placemark: { properties: Record<string, unknown>; parts: Feature["parts"][number][] } | undefined;
  let [rings, key]: [unknown[], string] = [[], ""];
  walkXml(text, {
    open(name, attributes, decode) {
      path.push(name);
      if (name === "Placemark") placemark = { properties: {}, parts: [] };
      else if (name === "Polygon") rings = [];
      else if (name === "Data" || name === "SimpleData") key = decode(attributes().name ?? "");
      else if (name === "Folder" || name === "Document" || path.length === 1) {
        containers.push({ from: features.length });
        inside.push(containers[containers.length - 1]);
      }
    },
    close(name, content) {
      path.pop();
      const [parent, container] = [path.at(-1), inside[inside.length - 1]];
      if (name === "Folder" || name === "Document") (inside.pop() as Container).to = features.length;
      else if (name === "name" && (parent === "Folder" || parent === "Document"))
        container.name = content.trim() || undefined;
      if (!placemark) return;
      const { properties, parts } = placemark;
      if (name === "name" && parent === "Placemark") properties.name ??= content.trim();
      else if (name === "SimpleData" || (name === "value" && parent === "Data"))
        properties[key] = content.trim();
      else if (name === "Polygon" && rings.length > 0) parts.push({ type: "polygon", coordinates: rings });
      else if (name === "coordinates" && content.trim() !== "") {
        const positions = positionsIn(content);
        if (path.at(-2) === "outerBoundaryIs") rings.unshift(positions);
        else if (path.at(-2) === "innerBoundaryIs") rings.push(positions);
        else if (parent === "Point")
          parts.push({
            type: "point",
            coordinates: positions.length === 1 ? positions[0] : [content.trim()],
          });
      } else if (UNUSED_GEOMETRIES.has(name) && !parent?.endsWith("BoundaryIs"))
        parts.push({ type: name.toLowerCase(), coordinates: [] });
      else if (name === "Placemark") {
        const at = features.length;
        const item = (): string => `placemark ${properties.name ? quote(String(properties.name)) : at + 1}`;
        const where: Where = () => ({ file, line: lineOf(text, at), item: item() });
        features.push({ properties, parts, where });
        container.holdsPlacemarks = true;
        placemark = undefined;
      }
    },
  });
  return { features, containers };
}

/** Each folder is a layer, with all that is inside it. */
export function kmlContents(text: string, file: string | undefined): Contents {
  const { features, containers } = parsing(FORMAT, file, () => parsed(text, file));
  if (features.length === 0) {
    const problem = text.includes("NetworkLink")
      ? "the KML only links to data elsewhere."
      : "the KML has no placemarks.";
    throw new InputError(problem, "Export the places themselves as KML.", { file });
  }
  const entry = ({ from, to }: Container, name: string | undefined, spare: boolean): Entry => ({
    name,
    spare,
    read: () => ({
      type: "features",
      file,
      features: features.slice(from, to),
      inDegrees: FORMAT,
      crs: "EPSG:4326",
    }),
  });
  // kcover's own file is one layout, in several folders.
  const whole =
    containers.filter((own) => own.holdsPlacemarks).length === 1 ||
    text.includes('<Document id="kcover-layout">');
  const [root, ...inner] = containers;
  const folders = inner
    .filter(({ from, to }) => to !== from)
    .map((own, at) => entry(own, own.name ?? `Folder ${at + 1}`, whole));
  return { file, format: FORMAT, entries: [...(whole ? [entry(root, undefined, false)] : []), ...folders] };
}
