// The quick ways of reading tidy text, against the general ones.

import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { csvTable } from "../../src/layers/formats/csv.js";
import { plainNumber } from "../../src/layers/numbers.js";
import { forRandom, oneOf } from "../support/random.js";

test("a plain number is the very double that JavaScript reads", () =>
  forRandom(100, (random) => {
    const digits = (most) =>
      Array.from({ length: 1 + most * random() }, () => Math.floor(10 * random())).join("");
    for (let count = 0; count < 100; count++) {
      const text = `${oneOf(random, ["", "-"])}${digits(9)}${oneOf(random, ["", ".", `.${digits(12)}`])}`;
      expect([text, plainNumber(text)]).toEqual([text, Number(text) + 0]);
    }
    expect(["", "-", ".", "1.2.3", "1e3", " 1", "0x1", "1,5", "--1"].map(plainNumber)).toEqual(
      Array(9).fill(NaN),
    );
  }));

test("rows are split as csv-parse splits them, whatever their quotes and blanks", () =>
  forRandom(3000, (random) => {
    const delimiter = oneOf(random, [",", ";", "\t"]);
    const pieces = [
      delimiter,
      delimiter,
      "\n",
      "a",
      "1.5",
      " ",
      '"b"',
      '"c""d"',
      `"e${delimiter}\nf"`,
      '""',
      '"',
      "\t",
      "é",
      "\u00a0",
    ];
    const text = Array.from({ length: 8 * random() }, () => oneOf(random, pieces)).join("");
    const attempt = (read) => {
      try {
        return read();
      } catch {
        return "refused";
      }
    };
    const options = {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      record_delimiter: "\n",
    };
    const filled = (rows) => rows.filter((cells) => cells.some(Boolean));
    const found = attempt(() =>
      filled(Array.from(csvTable(text).under({ line: 0, delimiter }), ({ cells }) => cells)),
    );
    expect([text, found]).toEqual([text, attempt(() => filled(parse(text, options)))]);
  }));
