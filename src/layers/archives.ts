// A zip archive's members as layers.

import { posix } from "node:path";
import { unescape as withoutPercents } from "node:querystring";
import { InputError, quote } from "../errors.js";
import { once } from "../io/lazy.js";
import { foreignArchive, foreignError, READABLE } from "./formats/foreign.js";
import type { Archive } from "./formats/zip.js";
import type { Entry, Listing, Reading, Warning } from "./layer.js";
import { looseListing, withoutExtension } from "./loose.js";

/** In order. A table beside a map is read only if it is named, since it often just describes the map. */
const MEMBERS = [
  /\.(shp|gpkg|kml|geojson[ls]?|topojson)$/i,
  /\.(csv|tsv|json|ndjson|jsonl)$/i,
  /\.txt$/i,
  /\.gpx$/i,
];
const ALWAYS_LISTED = /\.([ct]sv|gpx)$/i;
const ONE_LAYER = /\.(shp|csv|tsv|txt)$/i;

function memberListing(archive: Archive, member: string, reading: Reading): Listing {
  const { file } = archive;
  return looseListing(archive.read(member) as Buffer, reading, {
    file: `${file ?? "zip"}/${member}`,
    origin: { file, member },
    beside: (extension) => archive.read(`${withoutExtension(member)}.${extension}`),
    isAtHand: (link) =>
      /\.kml$/i.test(link) &&
      [link, withoutPercents(link)].some((own) => archive.has(posix.join(posix.dirname(member), own))),
  });
}

const withWarnings = (entry: Entry, warnings: readonly Warning[] = []): Entry => ({
  ...entry,
  read: once(() => {
    const layer = entry.read();
    return { ...layer, warnings: [...warnings, ...(layer.warnings ?? [])] };
  }),
});

export function archiveListing(archive: Archive, reading: Reading): Listing {
  const { file, names, guessed } = archive;
  const main = MEMBERS.map((pattern) => names.filter((name) => pattern.test(name))).find(
    ({ length }) => length > 0,
  );
  // Data in another format often comes with a text that describes it.
  if (!main || main.every((name) => /(read.?me|licen[cs]e|metadata)[^/]*\.txt$/i.test(name))) {
    const foreign = foreignArchive(names, (name) => archive.read(name));
    if (foreign) throw foreignError(foreign.format, { file, member: foreign.member });
  }
  if (!main) {
    const packed = names.find((name) => /\.(xls[xmb]?|ods|kmz|zip|gz)$/i.test(name));
    throw packed
      ? new InputError(
          `${quote(packed)} cannot be read inside a zip archive.`,
          "Unzip it, and name that file.",
          { file },
        )
      : new InputError("the zip archive holds no layer.", `Give ${READABLE}.`, { file });
  }
  const members = [...new Set([...main, ...names.filter((name) => ALWAYS_LISTED.test(name))])];
  const stems = members.map((name) => withoutExtension(posix.basename(name)));
  const warnings: Warning[] = guessed ? [`the encoding of its members' names is a guess: ${guessed}.`] : [];
  const entries = members.flatMap((member, at): Entry[] => {
    const rivals = stems.filter(
      (stem, other) => stem === stems[at] && (other === at || !/\.gpx$/i.test(members[other])),
    );
    const [own, spare] = [rivals.length === 1 ? stems[at] : member, at >= main.length];
    const open = (): Listing => memberListing(archive, member, reading);
    const single = once(() => {
      const { entries, warnings } = open();
      return withWarnings(entries[0], warnings).read();
    });
    if (ONE_LAYER.test(member)) return [{ name: own, spare, read: single }];
    try {
      const listing = open();
      // GDAL's KMZ has a doc.kml that only links to the layers beside it, and a file for each layer that is empty.
      if (listing.entries[0].empty) warnings.push(...(listing.warnings ?? []));
      return listing.entries.map((entry) => ({
        ...withWarnings(entry, listing.warnings),
        // Every GPX file has the same names for its layers.
        name: entry.holds && members.length > 1 ? `${own}/${entry.name}` : (entry.name ?? own),
        spare: entry.spare || spare,
      }));
    } catch (error) {
      // It must not keep the others from being read by name.
      if (!(error instanceof InputError) || members.length === 1) throw error;
      return [{ name: own, spare, read: single }];
    }
  });
  const filled = entries.filter(({ empty }) => !empty);
  return {
    format: /\.kml$/i.test(members[0]) ? "KMZ" : "zip archive",
    entries: filled.length > 0 ? filled : entries.slice(-1),
    warnings,
  };
}
