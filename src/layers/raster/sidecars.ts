// The files beside a raster that say where it lies, or what its values mean. They rank as they do in GDAL.

import { InputError } from "../../errors.js";
import { type Affine, type Bytes, type Described, fromCentre, type Raster } from "./raster.js";

const ENTITIES: Record<string, string> = { quot: '"', lt: "<", gt: ">", amp: "&", apos: "'" };

function sixNumbers(text: string | undefined): Affine | undefined {
  const numbers = text
    ?.trim()
    .split(/,?\s+|,(?=.*\.)/)
    .map((word) => Number(word.replace(",", ".")));
  return numbers?.length === 6 && numbers.every(Number.isFinite) ? (numbers as unknown as Affine) : undefined;
}

function worldFile({ beside }: Bytes): Affine | undefined {
  const terms = sixNumbers(beside(".tfw") ?? beside(".tifw") ?? beside(".wld"));
  return terms && fromCentre([terms[4], terms[0], terms[2], terms[5], terms[1], terms[3]]);
}

/** What QGIS, ArcGIS and GDAL save in an .aux.xml, when a user corrects a file that they may not change. */
function auxiliary(xml: string, band: number): Described {
  const own = new RegExp(`<PAMRasterBand band="${band}".*?</PAMRasterBand>`, "s").exec(xml)?.[0] ?? "";
  const text = (name: string, within: string): string | undefined =>
    new RegExp(`<${name}\\b[^>]*>([^<]+)<`)
      .exec(within)?.[1]
      .replace(/&(\w+);/g, (all, key) => ENTITIES[key] ?? all);
  const number = (name: string): number | undefined =>
    text(name, own) === undefined ? undefined : Number(text(name, own));
  const found: Described = {
    crs: text("SRS", xml),
    affine: sixNumbers(text("GeoTransform", xml)),
    unit: text("UnitType", own),
    noData: number("NoDataValue"),
    scale: number("Scale"),
    offset: number("Offset"),
  };
  return Object.fromEntries(Object.entries(found).filter(([, value]) => value !== undefined));
}

/** ArcInfo's own form of a .prj, as a PROJ string. Any other is kept as it is. */
function fromArcInfo(text: string): Pick<Described, "crs" | "unit"> {
  const word = (key: string): string | undefined =>
    new RegExp(`^\\s*${key}[ \\t]+(\\S+)`, "im").exec(text)?.[1].toUpperCase();
  const [projection, datum, zone] = [word("Projection"), word("Datum"), Number(word("Zone"))];
  const south = zone < 0 || Number(word("Yshift")) === 1e7;
  const method =
    projection === "GEOGRAPHIC"
      ? "longlat"
      : projection === "UTM" &&
        word("Units") === "METERS" &&
        `utm +zone=${Math.abs(zone)}${south ? " +south" : ""}`;
  const unit = word("Zunits")?.toLowerCase();
  return {
    crs: method && datum ? `+proj=${method} +datum=${datum}` : text,
    ...(unit && unit !== "no" && { unit }),
  };
}

export function withSidecars(raster: Raster, bytes: Bytes, band = 1): Raster & { readonly affine: Affine } {
  const { file, beside } = bytes;
  const prj = raster.crs === undefined ? beside(".prj")?.trim() : undefined;
  const whole = {
    ...raster,
    ...(prj && fromArcInfo(prj)),
    affine: raster.affine ?? worldFile(bytes),
    ...auxiliary(beside(`${/\.\w+$/.exec(file)?.[0] ?? ""}.aux.xml`) ?? "", band),
  };
  // GDAL writes such a system for a raster that has none.
  if (/^(LOCAL_CS|ENGCRS)\b/i.test(whole.crs ?? "")) whole.crs = undefined;
  const { affine } = whole;
  if (affine && Math.abs(affine[1] * affine[5] - affine[2] * affine[4]) > 0) return { ...whole, affine };
  throw new InputError(
    "the file does not say where its cells lie.",
    "Export it as a GeoTIFF from a GIS, or put its world file (.tfw) beside it.",
    { file },
  );
}
