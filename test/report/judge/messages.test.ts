// What the judge says of a layout that fails.

import { expect, test } from "vitest";
import { parseSpec, verify } from "../../../src/index.js";

test("verify counts the uncovered points, and names them", () => {
  const problem = (count) => {
    const demand = Array.from({ length: count }, (_, n) => ({ id: `p${n}`, x: 100 * n, y: 0 }));
    return verify(parseSpec({ demand, circles: [10] }), [{ x: 0, y: 0, radius: 10 }]).violations[0].message;
  };
  expect(problem(4)).toMatch(/3 of 4 points are not covered: "p1", "p2", "p3"\.$/);
  expect(problem(80)).toMatch(/79 of 80 points are not covered: "p1", .* and 69 more\.$/);
});
