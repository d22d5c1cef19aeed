import AdmZip from "adm-zip";
import { expect, test } from "vitest";
import { pointsIn, workbook, zipped } from "../support/layers.js";

const HEAD = ["id", "lon", "lat", "people"];
const read = (people, options = {}, long = { weight: "people" }) =>
  pointsIn("p.xlsx", workbook({ a: [HEAD, ["a", 10, 50, 5], ["b", 10.1, 50, people]] }, options), long);

test.each([
  "<x14:dataValidation><x14:formula1><xm:f>Lists!$A$1:$A$2</xm:f></x14:formula1></x14:dataValidation>",
  "<x14:sparkline><xm:f>a!B2:C2</xm:f><xm:sqref>E2</xm:sqref></x14:sparkline>",
  "<x14:cfRule><xm:f>$D2&gt;3</xm:f></x14:cfRule>",
])("a formula after the rows changes no cell (%#)", (extension) => {
  expect(
    read(5, { after: `<extLst><ext>${extension}</ext></extLst>` }, { where: { people: 5 } }).ids,
  ).toEqual(["a", "b"]);
});

test("a formula's zero is doubted, unless a spreadsheet computed it", () => {
  const warned = (value, book) => read({ xml: `><f>D2*2</f><v>${value}</v>` }, { book }).warnings;
  for (const book of ['<calcPr fullCalcOnLoad="1"/>', '<calcPr calcMode="manual"/>', ""])
    expect(warned(0, book)).toMatch(/formula in D3 .* never have been computed/);
  expect([warned(0, '<calcPr calcId="191029"/>'), warned(10, "")]).toEqual(["", ""]);
});

const styled = (id, code, more = "") => ({
  styles: `<numFmts>${code ? `<numFmt numFmtId="${id}" formatCode="${code}"/>` : ""}</numFmts><cellXfs><xf/><xf numFmtId="${id}"/></cellXfs>${more}`,
});
const SERIAL = { xml: 's="1"><v>45422</v>' };

test.each([[27], [31], [56], [58], [71], [81], [170, "[$-411]ggge&quot;年&quot;"], [170, "aaaa"]])(
  "a date in format %i %s is no weight",
  (id, code) => {
    expect(() => read(SERIAL, styled(id, code))).toThrow(/weight is "2024-05-10"/);
  },
);

test.each([
  [37],
  [59],
  [170, "0.00E+00"],
  [170, "G/標準"],
  [170, "0.0", '<dxfs><dxf><numFmt numFmtId="170" formatCode="d-mmm"/></dxf></dxfs>'],
])("a number in format %i %s stays one", (id, code, more) => {
  expect(read(SERIAL, styled(id, code, more)).points[1].weight).toBe(45422);
});

test("text is read without its pronunciation, and with its rare characters", () => {
  const tokyo = {
    xml: 't="inlineStr"><is><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></is>',
  };
  const book = workbook({
    a: [HEAD, [tokyo, 10, 50], ["&#134071;田", 10.1, 50], ["&#x20BB7;&amp;#134071;", 10.2, 50]],
  });
  expect(pointsIn("p.xlsx", book).ids).toEqual(["東京", "𠮷田", "𠮷&#134071;"]);
});

test("a workbook's parts are found by their relationships, whatever their names", () => {
  const usual = new AdmZip(workbook({ a: [HEAD, ["a", 10, 50]] }));
  const book = zipped({
    "_rels/.rels":
      '<Relationships><Relationship Type="x/officeDocument" Target="/data/my%20book.xml"/></Relationships>',
    "data/my book.xml": usual.readFile("xl/workbook.xml"),
    "data/_rels/my book.xml.rels": usual.readFile("xl/_rels/workbook.xml.rels"),
    "data/sheet0.xml": usual.readFile("xl/sheet0.xml"),
  });
  expect(pointsIn("p.xlsx", book).ids).toEqual(["a"]);
});
