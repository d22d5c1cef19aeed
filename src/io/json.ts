import { InputError, type Place } from "../errors.js";
import { LIMITS } from "../limits.js";

export function placeAt(text: string, offset: number): Place {
  const before = text.slice(0, offset);
  return { line: before.split("\n").length, column: offset - before.lastIndexOf("\n") };
}

export function tooDeep(place: Place): InputError {
  return new InputError(
    `nested deeper than the limit of ${LIMITS.nesting} levels.`,
    "Flatten it, or check for unclosed brackets.",
    place,
  );
}

/** Refuses deep brackets before a recursive parser meets them. */
export function checkBrackets(text: string): void {
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (quoted && code === 0x5c) at++;
    else if (code === 0x22 || code === 0x0a) quoted = !quoted && code === 0x22;
    else if (quoted) continue;
    else if (code === 0x5d || code === 0x7d) depth = Math.max(0, depth - 1);
    else if ((code === 0x5b || code === 0x7b) && ++depth > LIMITS.nesting) throw tooDeep(placeAt(text, at));
  }
}

export function parseJson(text: string): unknown {
  checkBrackets(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const offset = /end of JSON/.test(message) ? text.length : Number(/position (\d+)/.exec(message)?.[1]);
    const place = Number.isNaN(offset) ? {} : placeAt(text, offset);
    if (offset >= text.trimEnd().length)
      throw new InputError("the JSON is cut off.", "Copy or write the file again.", place);
    const reason = message.replace(/ in JSON.*|, (\.\.\.)?".*/s, "");
    throw new InputError(`not valid JSON: ${reason}.`, "Mend the syntax, or export the file again.", place);
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** JSON as kcover prints and saves it. */
export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

const ITEMS_PER_CHUNK = 2000;

/** The same text in chunks, since a report can list millions of points. The object must have a key. */
export function* jsonChunks(value: object): Generator<Uint8Array> {
  let before = "{";
  for (const [key, own] of Object.entries(value)) {
    if (own === undefined) continue;
    const entry = (part: unknown): string => JSON.stringify({ [key]: part }, null, 2).slice(1, -2);
    if (Array.isArray(own) && own.length > ITEMS_PER_CHUNK) {
      const [opening, closing] = [entry([]).slice(0, -1), "\n  ]"];
      for (let from = 0; from < own.length; from += ITEMS_PER_CHUNK) {
        const items = entry(own.slice(from, from + ITEMS_PER_CHUNK)).slice(opening.length, -closing.length);
        yield Buffer.from((from === 0 ? before + opening : ",") + items);
      }
      yield Buffer.from(closing);
    } else yield Buffer.from(before + entry(own));
    before = ",";
  }
  yield Buffer.from("\n}\n");
}
