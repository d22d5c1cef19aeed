// KML, read as a stream of tags: a converter that needs the whole tree takes ten times the time and the memory.

import { grouped, InputError, quote } from "../../errors.js";
import type { Where } from "../findings.js";
import type { Entry, Feature, Listing, Reading } from "../layer.js";
import { replayable } from "../stream.js";
import { parsing } from "./damage.js";
import { describedColumns } from "./description.js";
import { cornersIn, tuplesIn } from "./kml-coordinates.js";
import { lineOfTag, walkXml } from "./xml.js";

const FORMAT = "KML";

/** A folder or a document. Its placemarks, with those of the folders inside it, are a run of the file's. */
interface Container {
  name?: string;
  readonly from: number;
  to?: number;
  holdsPlacemarks?: boolean;
  readonly parent?: Container;
  /** Where its network links lead, with those of the folders inside it. */
  readonly links: string[];
}

interface Placemark {
  readonly properties: Record<string, unknown>;
  parts: Feature["parts"];
  description?: string;
}

function parsed(text: string, reading: Reading): { placemarks: Placemark[]; containers: Container[] } {
  const [placemarks, containers, inside, path]: [Placemark[], Container[], Container[], string[]] = [
    [],
    [],
    [],
    [],
  ];
  let placemark: Placemark | undefined;
  let parts: Feature["parts"][number][] = [];
  let [rings, line, key, link]: [unknown[], unknown[], string, string] = [[], [], "", ""];
  walkXml(text, reading, {
    open(name, attributes, decode) {
      path.push(name);
      if (name === "Placemark") [placemark, parts] = [{ properties: {}, parts: [] }, []];
      else if (name === "Polygon") rings = [];
      else if (name === "LineString" || name === "LinearRing" || name === "Track") line = [];
      else if (name === "NetworkLink") link = "";
      else if (name === "Data" || name === "SimpleData") key = decode(attributes().name ?? "");
      else if (name === "Folder" || name === "Document" || path.length === 1) {
        containers.push({ from: placemarks.length, parent: inside.at(-1), links: [] });
        inside.push(containers[containers.length - 1]);
      }
    },
    close(name, content) {
      path.pop();
      const [parent, container] = [path.at(-1), inside[inside.length - 1]];
      if (name === "Folder" || name === "Document") (inside.pop() as Container).to = placemarks.length;
      else if (name === "name" && (parent === "Folder" || parent === "Document"))
        container.name = content.trim() || undefined;
      else if (name === "href" && path.at(-2) === "NetworkLink") link = content.trim();
      else if (name === "NetworkLink") for (const { links } of inside) links.push(link);
      if (!placemark) return;
      const { properties } = placemark;
      if (name === "name" && parent === "Placemark") properties.name ??= content.trim();
      else if (name === "description" && parent === "Placemark") placemark.description = content;
      else if (name === "SimpleData" || (name === "value" && parent === "Data"))
        properties[key] = content.trim();
      else if (name === "Polygon" && rings.length > 0) parts.push({ type: "polygon", coordinates: rings });
      else if (name === "coord") line.push(content.trim().split(/\s+/));
      else if (name === "coordinates" && content.trim() !== "") {
        if (path.at(-2) === "outerBoundaryIs") rings.unshift(cornersIn(content, reading));
        else if (path.at(-2) === "innerBoundaryIs") rings.push(cornersIn(content, reading));
        else if (parent === "Point") {
          const tuples = tuplesIn(content);
          parts.push({ type: "point", coordinates: tuples.length === 1 ? tuples[0] : [content.trim()] });
        } else line = cornersIn(content, { corrects: () => true });
      } else if (/^(LineString|LinearRing|Track)$/.test(name) && !parent?.endsWith("BoundaryIs"))
        parts.push({ type: "linestring", coordinates: line });
      else if (name === "Model") parts.push({ type: "model", coordinates: [] });
      else if (name === "Placemark") {
        // A copy has no room to grow, which saves a third of the memory.
        placemark.parts = parts.slice();
        placemarks.push(placemark);
        container.holdsPlacemarks = true;
        placemark = undefined;
      }
    },
  });
  return { placemarks, containers };
}

function linkWarnings(links: readonly string[]): string[] {
  if (links.length === 0) return [];
  const more = links.length > 1 ? `, and nor are ${grouped(links.length - 1)} more` : "";
  return [
    `its network link to ${quote(links[0])} is not followed${more}, so the places there are left out. To have them, save the linked content into this file.`,
  ];
}

function isInsideNamesake({ name, parent }: Container): boolean {
  for (let own = parent; own && name !== undefined; own = own.parent) if (own.name === name) return true;
  return false;
}

/** Each folder is a layer, with all that is inside it. `isAtHand` tells a link to another layer of the same archive. */
export function kmlListing(
  text: string,
  file: string | undefined,
  reading: Reading,
  isAtHand: (link: string) => boolean,
): Listing {
  const { placemarks, containers } = parsing(FORMAT, file, () => parsed(text, reading));
  const [root, ...inner] = containers;
  if (placemarks.length === 0) {
    const problem =
      root.links.length > 0 ? "the KML only links to data elsewhere." : "the KML has no placemarks.";
    const read = (): never => {
      throw new InputError(problem, "Export the places themselves as KML.", { file });
    };
    return {
      format: FORMAT,
      entries: [{ empty: true, read }],
      warnings: linkWarnings(root.links.filter((link) => !isAtHand(link))),
    };
  }
  function* featuresIn({ from, to = placemarks.length }: Container): Generator<Feature> {
    for (let at = from; at < to; at++) {
      const { properties, parts, description } = placemarks[at];
      const where: Where = () => ({
        file,
        line: lineOfTag(text, "Placemark", at),
        item: `placemark ${properties.name ? quote(String(properties.name)) : at + 1}`,
      });
      yield {
        properties,
        parts,
        where,
        described: description?.trim() ? describedColumns(description) : undefined,
      };
    }
  }
  const entry = (own: Container, name: string | undefined, spare: boolean): Entry => {
    const features = replayable(() => featuresIn(own));
    return {
      name,
      spare,
      folder: true,
      read: () => ({
        type: "features",
        file,
        features,
        inDegrees: FORMAT,
        crs: "EPSG:4326",
        warnings: linkWarnings(own.links),
      }),
    };
  };
  // kcover's own file is one layout, in several folders.
  const whole =
    containers.filter((own) => own.holdsPlacemarks).length === 1 ||
    text.includes('<Document id="kcover-layout">');
  const folders = inner
    .filter(({ from, to }) => to !== from)
    .flatMap((own, at) => (isInsideNamesake(own) ? [] : entry(own, own.name ?? `Folder ${at + 1}`, whole)));
  const warnings =
    !whole && root.holdsPlacemarks ? ["its placemarks outside any folder or document are left out."] : [];
  return {
    format: FORMAT,
    entries: [...(whole ? [entry(root, undefined, false)] : []), ...folders],
    warnings,
  };
}
