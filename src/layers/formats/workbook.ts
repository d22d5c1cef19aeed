// Excel workbooks. The readers on npm are asynchronous, or set no limit on what they unzip.

import { posix } from "node:path";
import { unescape as withoutPercents } from "node:querystring";
import { once } from "../../io/lazy.js";
import { decodeCharacters } from "../../io/read.js";
import type { Entry, Listing, Reading } from "../layer.js";
import { numberStyles } from "./cell-styles.js";
import { damaged, parsing } from "./damage.js";
import { type Book, sheetTable, unescaped } from "./sheet.js";
import { type Visitor, walkXml } from "./xml.js";
import type { Archive } from "./zip.js";

const FORMAT = "workbook";

/** A part that is absent has no tags. */
const walker =
  (archive: Archive, part: string, reading: Reading) =>
  (visitor: Visitor): void => {
    const bytes = archive.read(part);
    if (bytes) parsing(FORMAT, archive.file, () => walkXml(decodeCharacters(bytes), reading, visitor));
  };

interface Part {
  readonly id?: string;
  readonly type: string;
  readonly path: string;
}

/** The parts that one refers to. The package itself is the part with no name. */
function partsOf(archive: Archive, part: string, reading: Reading): Part[] {
  const { dir, base } = posix.parse(part);
  const parts: Part[] = [];
  walker(
    archive,
    posix.join(dir, "_rels", `${base}.rels`),
    reading,
  )({
    open(name, attributes, decode) {
      const { Id: id, Type = "", Target = "" } = attributes();
      const given = posix.resolve("/", dir, decode(Target).replaceAll("\\", "/")).slice(1);
      const path = archive.has(given) ? given : withoutPercents(given);
      if (name === "Relationship") parts.push({ id, type: posix.basename(Type), path });
    },
  });
  return parts;
}

function sharedStrings(walk: (visitor: Visitor) => void): string[] {
  const strings: string[] = [];
  let phonetic = false;
  walk({
    open(name) {
      if (name === "si") strings.push("");
      phonetic ||= name === "rPh";
    },
    close(name, text) {
      if (name === "t" && !phonetic) strings[strings.length - 1] += unescaped(text);
      phonetic &&= name !== "rPh";
    },
  });
  return strings;
}

/** The part that lists the sheets, which may have any name. Undefined if the archive is no workbook. */
export function workbookPart(archive: Archive, reading: Reading): string | undefined {
  if (archive.has("xl/workbook.xml")) return "xl/workbook.xml";
  const main = partsOf(archive, "", reading).find(({ type }) => type === "officeDocument")?.path;
  const hasSheets =
    main?.endsWith(".xml") && partsOf(archive, main, reading).some(({ type }) => type === "worksheet");
  return hasSheets ? main : undefined;
}

const isOn = (flag = ""): boolean => flag === "1" || flag === "true";

export function workbookListing(archive: Archive, main: string, reading: Reading): Listing {
  const { file } = archive;
  const parts = partsOf(archive, main, reading);
  const walk = (path: string): ((visitor: Visitor) => void) => walker(archive, path, reading);
  const pathOf = (type: string): string => parts.find((part) => part.type === type)?.path ?? `xl/${type}.xml`;
  // A spreadsheet that has computed the formulas says how. The libraries that write workbooks compute none.
  let [epoch, uncomputed] = [Date.UTC(1899, 11, 30), true];
  const book = once(
    (): Book => ({
      file,
      reading,
      uncomputed,
      strings: once(() => sharedStrings(walk(pathOf("sharedStrings")))),
      styles: once(() => numberStyles(walk(pathOf("styles")), epoch, reading)),
    }),
  );
  const entries: Entry[] = [];
  walk(main)({
    open(name, attributes, decode) {
      const own = attributes();
      if (name === "workbookPr" && isOn(own.date1904)) epoch = Date.UTC(1904, 0, 1);
      if (name === "calcPr")
        uncomputed = isOn(own.fullCalcOnLoad) || own.calcMode === "manual" || !isOn(own.calcCompleted ?? "1");
      const id = Object.entries(own).find(([key]) => key.endsWith(":id"))?.[1];
      const part = name === "sheet" ? parts.findLast((other) => other.id === id) : undefined;
      if (part?.type !== "worksheet") return;
      const spare = (own.state ?? "visible") !== "visible";
      entries.push({
        name: decode(own.name ?? ""),
        spare,
        read: once(() => sheetTable(book(), walk(part.path))),
      });
    },
  });
  if (entries.length === 0) throw damaged(FORMAT, file);
  return { format: FORMAT, entries };
}
