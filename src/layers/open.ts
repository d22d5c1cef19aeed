// A file to its list of layers.

import { existsSync } from "node:fs";
import { gunzipped, readWhole } from "../io/read.js";
import { LIMITS } from "../limits.js";
import { archiveListing } from "./archives.js";
import { Findings } from "./findings.js";
import { foreignError, foreignFolder } from "./formats/foreign.js";
import { workbookListing, workbookPart } from "./formats/workbook.js";
import { Archive, isZip } from "./formats/zip.js";
import type { Contents, Listing, Reading, Sidecar } from "./layer.js";
import { extensionOf, looseListing, promisedBy, textListing, withoutExtension } from "./loose.js";

function zipListing(bytes: Uint8Array, file: string | undefined, reading: Reading): Listing {
  const format = ["xlsx", "kmz"].includes(extensionOf(file)) ? promisedBy(file)[0] : "zip archive";
  const archive = new Archive(bytes, file, format);
  const part = workbookPart(archive, reading);
  return part ? workbookListing(archive, part, reading) : archiveListing(archive, reading);
}

function listingOf(
  input: string | Uint8Array,
  file: string | undefined,
  beside: Sidecar,
  reading: Reading,
): Listing {
  const setting = { file, origin: { file }, beside, isAtHand: () => false };
  if (typeof input === "string") return textListing(input, reading, setting);
  const bytes = gunzipped(input, LIMITS.dataBytes, file);
  const listing = isZip(bytes)
    ? zipListing(bytes, file, reading)
    : looseListing(bytes, reading, { ...setting, origin: { file, gzipped: bytes !== input } });
  const promised = promisedBy(file);
  if (promised.length === 0 || promised.includes(listing.format)) return listing;
  const misnamed = `its name says ${promised[0]}, but it is read as what it is: ${listing.format}.`;
  return { ...listing, warnings: [...(listing.warnings ?? []), misnamed] };
}

export function contentsOf(
  input: string | Uint8Array,
  file: string | undefined,
  beside: Sidecar = () => undefined,
): Contents {
  const listings = new Map<string, ReturnType<Contents["list"]>>();
  const sidecars = new Map<string, Uint8Array>();
  const noted: Sidecar = (extension) => {
    const bytes = beside(extension);
    if (bytes) sidecars.set(extension, bytes);
    return bytes;
  };
  return {
    file,
    sidecars,
    get bytes() {
      return typeof input === "string" ? Buffer.from(input) : input;
    },
    list(encoding, uncorrected) {
      const key = JSON.stringify([encoding, uncorrected]);
      const findings = new Findings(uncorrected);
      const reading: Reading = { encoding, corrects: (fault) => findings.corrects(fault) };
      const listing = listings.get(key) ?? {
        ...listingOf(input, file, noted, reading),
        corrected: findings.corrected,
      };
      listings.set(key, listing);
      return listing;
    },
  };
}

export function openFile(file: string): Contents {
  const folder = foreignFolder(file);
  if (folder) throw foreignError(folder, { file });
  const beside: Sidecar = (extension) => {
    const names = [extension, extension.toUpperCase()].map((own) => `${withoutExtension(file)}.${own}`);
    const found = names.find((name) => existsSync(name));
    return found === undefined ? undefined : readWhole(found, LIMITS.dataBytes);
  };
  return contentsOf(readWhole(file, LIMITS.dataBytes), file, beside);
}
