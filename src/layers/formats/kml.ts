import type * as ToGeoJson from "@tmcw/togeojson";
import type * as XmlDom from "@xmldom/xmldom";
import { InputError } from "../../errors.js";
import { lazy, once } from "../../io/lazy.js";
import type { Contents, Entry, Feature } from "../layer.js";
import { parsing } from "./damage.js";
import { partsOf } from "./geojson.js";

const toGeoJson = lazy<typeof ToGeoJson>("@tmcw/togeojson");
const xmlDom = lazy<typeof XmlDom>("@xmldom/xmldom");

const FORMAT = "KML";

export const isKml = (text: string): boolean =>
  /^\s*</.test(text) && /<(\w+:)?kml[\s>]/.test(text.slice(0, 4096));

type Element = XmlDom.Element;

const childrenOf = (parent: Element): Element[] =>
  Array.from(parent.childNodes).filter((node) => node.nodeType === node.ELEMENT_NODE) as Element[];

const isContainer = ({ tagName }: Element): boolean => tagName === "Folder" || tagName === "Document";

const nameOf = (element: Element): string | undefined =>
  childrenOf(element)
    .find(({ tagName }) => tagName === "name")
    ?.textContent?.trim() || undefined;

function parsed(text: string): Element {
  const plain = text
    .replace(/<(\/?)kml:/g, "<$1")
    .replace(/<!\[CDATA\[.*?\]\]>|(<coordinates>[^<]*)/gs, (all, numbers?: string) =>
      // Google Earth allows spaces around a position's commas.
      numbers ? numbers.replace(/\s+/g, " ").replace(/ ?, ?/g, ",") : all,
    );
  // Google Earth itself writes prefixes that it does not declare.
  const xmlns = Object.fromEntries(["xsi", "gx", "atom", "kml"].map((prefix) => [prefix, `urn:${prefix}`]));
  const document = new (xmlDom().DOMParser)({ onError() {}, xmlns }).parseFromString(plain, "text/xml");
  return document.documentElement as Element;
}

/** The converter takes a whole document, so it is shown one that has only this placemark. */
function featureOf(placemark: Element, file: string | undefined): Feature {
  const where = (): ReturnType<Feature["where"]> => ({
    file,
    item: `placemark ${JSON.stringify(nameOf(placemark) ?? "")}`,
    line: placemark.lineNumber,
  });
  const document = { getElementsByTagName: (name: string) => (name === "Placemark" ? [placemark] : []) };
  const [{ geometry, properties }] = toGeoJson().kml(document as unknown as XmlDom.Document).features;
  return { properties: properties ?? {}, parts: partsOf(geometry, where), where };
}

/** Each folder is a layer, with all that is inside it. */
export function kmlContents(text: string, file: string | undefined): Contents {
  const root = parsing(FORMAT, file, () => parsed(text));
  const entry = (element: Element, name: string | undefined, spare: boolean): Entry => ({
    name,
    spare,
    read: once(() => {
      const placemarks = Array.from(element.getElementsByTagName("Placemark"));
      const features = parsing(FORMAT, file, () => placemarks.map((own) => featureOf(own, file)));
      return { type: "features", file, features, inDegrees: FORMAT, crs: "EPSG:4326" };
    }),
  });
  const containers = [root];
  for (const container of containers) containers.push(...childrenOf(container).filter(isContainer));
  const filled = containers.filter((own) => own.getElementsByTagName("Placemark").length > 0);
  if (filled.length === 0) {
    const linked = root.getElementsByTagName("NetworkLink").length > 0;
    throw new InputError(
      linked ? "the KML only links to data elsewhere." : "the KML has no placemarks.",
      "Export the places themselves as KML.",
      { file },
    );
  }
  const leaves = new Set(
    filled.filter((own) => childrenOf(own).some(({ tagName }) => tagName === "Placemark")),
  );
  // kcover's own file is one layout, in several folders.
  const whole = leaves.size === 1 || text.includes('<Document id="kcover-layout">');
  const folders = filled.flatMap((own, at) => {
    const name = nameOf(own) ?? (own === root ? undefined : `${own.tagName} ${at}`);
    return name === undefined ? [] : [entry(own, name, whole)];
  });
  return { file, format: FORMAT, entries: [...(whole ? [entry(root, undefined, false)] : []), ...folders] };
}
