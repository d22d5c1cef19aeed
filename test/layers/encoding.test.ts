import AdmZip from "adm-zip";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { parseLayout, parseSpec } from "../../src/index.js";
import { loadedWith, pointsIn, regionIn, shapefile, zipped } from "../support/layers.js";

const table = (ids, encoding) =>
  iconv.encode(`id,lon,lat\n${ids.map((id, at) => `${id},10.0${at},50\n`).join("")}`, encoding);

test.each([
  ["shift_jis", "市役所", "図書館"],
  ["shift_jis", "コンビニ", "Ａ棟"],
  ["euc-jp", "さくら公園", "駅前"],
  ["gbk", "人民医院", "火车站"],
  ["big5", "臺北車站", "圖書館"],
  ["euc-kr", "서울역", "도서관"],
  ["windows-1250", "Plzeň", "Třebíč"],
  ["windows-1250", "Łódź", "Gdańsk"],
  ["windows-1251", "Москва", "Тверь"],
  ["cp866", "Школа", "Почта"],
  ["windows-1253", "Αθήνα", "Πάτρα"],
  ["windows-1254", "Şişli", "Beşiktaş"],
  ["cp850", "Zürich", "Genève"],
])("a table in %s is told by %s and %s, and that is called a guess", (encoding, ...ids) => {
  expect(pointsIn("p.csv", table(ids, encoding))).toMatchObject({
    ids,
    warnings: expect.stringMatching(`is a guess.*encoding: ${encoding} `),
  });
});

test.each([
  ["Besançon", "L’Haÿ-les-Roses", "«Été»", "Crèvecœur"],
  ["A Coruña", "São João", "Nº 5 1ª", "¿Qué?"],
  ["København", "Åre", "Hämeenlinna", "MüLLER STRAßE"],
  ["5 m²", "£5 – ½", "20°C", "µg/m³"],
])("Western text such as %s keeps its reading, with no warning", (...ids) => {
  expect(pointsIn("p.csv", table(ids, "windows-1252"))).toMatchObject({ ids, warnings: "" });
});

test("text that could be Western or not stays Western, with the other encoding to name", () => {
  expect(pointsIn("p.csv", table(["Győr"], "windows-1250"))).toMatchObject({
    ids: ["Gyõr"],
    warnings: expect.stringMatching(/encoding: windows-1250/),
  });
});

test("one stray byte does not garble the rest of a UTF-8 table", () => {
  const bytes = Buffer.concat([table(["Łódź", "東京"], "utf8"), Buffer.from("Café,10.1,50\n", "latin1")]);
  expect(pointsIn("p.csv", bytes).ids).toEqual(["Łódź", "東京", "Café"]);
});

test("a spec that names a value as Windows-1252 garbles it still loads", () => {
  const bytes = table(["Plzeň", "Třebíč"], "windows-1250");
  expect(pointsIn("p.csv", bytes, { where: { id: "Plzeò" } }).warnings).toMatch(/Windows-1252 after all/);
});

test("a stated encoding holds for points, regions and layouts, in a zip too", () => {
  const [bytes, encoding] = [table(["Győr"], "windows-1250"), "cp1250"];
  for (const [file, content] of [
    ["p.csv", bytes],
    ["p.zip", zipped({ "p.csv": bytes })],
  ])
    expect(pointsIn(file, content, { encoding })).toMatchObject({ ids: ["Győr"], warnings: "" });
  const areas = iconv.encode("n;wkt\nGyőr;POLYGON((10 50,10.01 50,10 50.01,10 50))\n", encoding);
  expect(regionIn("a.csv", areas, { encoding, where: { n: "Győr" } }).region.polygon).toHaveLength(3);
  const spec = parseSpec({ coordinates: "lonlat", demand: [[10, 50]], circles: [500] });
  expect(parseLayout(spec, bytes, { encoding, where: { id: "Győr" } })).toHaveLength(1);
  expect(() => pointsIn("p.csv", bytes, { encoding: "klingon" })).toThrow(
    /p\.csv: the encoding "klingon" is not/,
  );
  expect(pointsIn("p.csv", bytes, { encoding: "utf-8" }).warnings).toMatch(/not valid as utf-8/);
});

test.each([
  ["its language driver", "Plzeň", "cp852", 0x1f],
  ["a Nordic driver", "Tromsø", "cp865", 0x66],
  ["its words", "市役所", "shift_jis", 0],
  ["its words, against a stale driver", "Zürich", "windows-1252", 0x1b],
  ["being UTF-8, against a stale driver", "Plzeň", "utf8", 0x1f],
  ["the spec, against its driver", "Győr", "windows-1250", 38, { encoding: 1250 }],
])("a dBase file's encoding is told by %s", (_, id, encoding, driver, long) => {
  const { shp, dbf } = shapefile([iconv.encode(id, encoding)], driver);
  const written = { coordinates: "lonlat", demand: { file: "p.shp", ...long }, circles: [500] };
  expect(loadedWith({ "p.shp": shp, "p.dbf": dbf }, written).spec.demand[0].id).toBe(id);
});

test.each([
  ["cp866", "Дома", "Вода"],
  ["shift_jis", "避難所", "学校"],
  ["cp437", "Häuser", "Brücken"],
])("a zip's members may be named in %s", (encoding, ...names) => {
  const decoder = {
    efs: false,
    encode: (name) => iconv.encode(name, encoding),
    decode: (bytes) => iconv.decode(bytes, encoding),
  };
  const zip = new AdmZip(undefined, { decoder });
  for (const [at, name] of names.entries()) zip.addFile(`${name}.csv`, table([`p${at}`], "utf8"));
  expect(pointsIn("p.zip", zip.toBuffer(), { layer: names[1] }).ids).toEqual(["p1"]);
});
