// The text of KML's <coordinates>.

import type { Reading } from "../layer.js";

/** A word that is no number stays text, to be named in the error. */
export function tuplesIn(text: string): unknown[][] {
  // Google Earth allows spaces around a position's commas.
  const tuples = text.replace(/\s+/g, " ").replace(/ ?, ?/g, ",").split(" ").filter(Boolean);
  return tuples.map((tuple) =>
    tuple.split(",").map((word) => (word === "" || Number.isNaN(Number(word)) ? word : Number(word))),
  );
}

/** In degrees. A height read as a longitude makes longer steps than an edge does. */
const longestStep = (corners: readonly number[][]): number =>
  corners.reduce(
    (most, [x, y], at) =>
      Math.max(most, at > 0 ? Math.abs(x - corners[at - 1][0]) + Math.abs(y - corners[at - 1][1]) : 0),
    0,
  );

/** The corners in a run of numbers that has only commas: threes or twos, whichever lie closer together. */
function cornersAmong(numbers: readonly number[]): number[][] | undefined {
  const [best] = [3, 2]
    .filter((size) => numbers.length % size === 0)
    .map((size) =>
      Array.from({ length: numbers.length / size }, (_, at) => numbers.slice(size * at, size * (at + 1))),
    )
    .filter((corners) => corners.every(([x, y]) => Math.abs(x) <= 360 && Math.abs(y) <= 90))
    .sort((a, b) => longestStep(a) - longestStep(b));
  // Four numbers may be a position, a height and a measure.
  return best && (numbers.length > 4 || longestStep(best) < 1) ? best : undefined;
}

/** Of a line or a ring. Google Earth also takes commas between corners, so some writers put them there. */
export function cornersIn(text: string, { corrects }: Reading): unknown[][] {
  return tuplesIn(text).flatMap((tuple): unknown[][] => {
    const numbers = tuple.length > 3 ? tuple.filter((word) => word !== "") : [];
    if (numbers.length <= 3 || !numbers.every((word) => typeof word === "number")) return [tuple];
    const corners = cornersAmong(numbers as number[]);
    if (corners) return corrects("corners") ? corners : [tuple];
    return numbers.length > 5 && corrects("corners") ? [[`commas between corners: ${tuple}`]] : [tuple];
  });
}
