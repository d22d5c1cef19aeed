import { expect, test } from "vitest";
import { Findings } from "../../../src/layers/findings.js";
import { conversionOf } from "../../../src/layers/systems/conversion.js";
import { converted, projected } from "./texts.js";

const at = (stated, crs) => {
  const findings = new Findings();
  const conversion = conversionOf(
    { type: "features", features: [], ...stated },
    { role: "demand", lonlat: true, findings, crs },
  );
  return [conversion.point({ x: 500000, y: 0 }, () => ({})).x, [...findings.warnings].join()];
};
const zone = (central_meridian) =>
  projected("Transverse_Mercator", { central_meridian, scale_factor: 0.9996, false_easting: 500000 });

test("a file's definition counts only where its code is unknown", () => {
  expect(at({ crs: "EPSG:99999", crsDefinition: zone(11) })).toEqual([11, ""]);
  expect(at({ crs: "EPSG:32632", crsDefinition: zone(11) })).toEqual([9, ""]);
});

test('"crs" is at odds with a file only if it is another system', () => {
  expect(at({ crs: zone(9) }, "32632")).toEqual([9, ""]);
  expect(at({ crs: zone(9) }, "32633")).toEqual([15, expect.stringMatching(/states another/)]);
});

test("a GeoJSON map whose name ends in WGS84 is not taken for degrees", () => {
  expect(converted("+proj=utm +zone=32 +datum=WGS84", [500000, 0]).metresFrom(9, 0)).toBe(0);
});
