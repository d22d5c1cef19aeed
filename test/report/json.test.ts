import { expect, test } from "vitest";
import { jsonChunks } from "../../src/io/json.js";

test.each([0, 1, 2000, 2001, 6000])(
  "JSON in chunks is the standard text, with lists of %i items",
  (length) => {
    const points = Array.from({ length }, (_, at) => ({ id: `é"]\n${at}`, x: at / 7, near: [at, [null]] }));
    const value = {
      absent: undefined,
      points,
      'a"]': points.map(({ x }) => x),
      none: null,
      last: { points: [] },
    };
    expect(Buffer.concat([...jsonChunks(value)]).toString()).toBe(`${JSON.stringify(value, null, 2)}\n`);
  },
);
