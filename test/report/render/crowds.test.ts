import { XMLValidator } from "fast-xml-parser";
import { expect, test } from "vitest";
import { parseSpec, renderReport, verify } from "../../../src/index.js";

test("a picture of thousands of circles has few elements, every circle, and no overlap within one shade", () => {
  const side = 70;
  const places = Array.from({ length: side * side }, (_, n) => [n % side, Math.floor(n / side)]);
  const spec = parseSpec({ coordinates: "plane", demand: places, circles: [0.8, 0.6], centres: "shared" });
  const layout = [...places, places[0]].map(([x, y], n) => ({ x, y, radius: n % 7 === 0 ? 0.6 : 0.8 }));
  const svg = renderReport(spec, verify(spec, layout), "svg");
  expect(XMLValidator.validate(svg)).toBe(true);
  expect(svg.match(/<[a-z]/g).length).toBeLessThan(150);

  const sheets = [...svg.matchAll(/id="kcover-circles-\d+" d="([^"]*)"/g)].map(([, path]) =>
    [...path.matchAll(/M(\S+) ([^a]+)a(\S+)/g)].map(([, left, y, radius]) => [+left + +radius, +y, +radius]),
  );
  expect(sheets.flat().length).toBe(layout.length);
  const overlap = (circles) =>
    circles.some(([x, y, r], at) =>
      circles.slice(at + 1, at + 100).some(([u, v, s]) => Math.hypot(x - u, y - v) < r + s - 0.03),
    );
  expect([sheets.some(overlap), overlap(sheets.flat().sort((a, b) => a[1] - b[1]))]).toEqual([false, true]);
  // A dot for each centre and each demand point.
  expect(svg.match(/h0/g).length).toBe(layout.length + places.length);
});
