import { placeAt } from "../../io/json.js";
import { lazy } from "../../io/lazy.js";
import type { Reading } from "../layer.js";

export type Attributes = Record<string, string | undefined>;
type Decode = (text: string) => string;

interface Parser {
  on(event: "openTag", listener: (name: string, attributes: () => Attributes, decode: Decode) => void): void;
  on(event: "closeTag" | "text" | "cdata", listener: (text: string, decode: Decode) => void): void;
  parse(xml: string): void;
}

const saxen = lazy<{ Parser: new () => Parser }>("saxen");

export interface Visitor {
  open?(name: string, attributes: () => Attributes, decode: Decode): void;
  /** With the text since the last tag opened. */
  close?(name: string, text: string): void;
}

/** Whether the text is XML that has this tag near its start. */
export const hasRoot = (text: string, name: string): boolean =>
  /^\s*</.test(text) && new RegExp(String.raw`<(\w+:)?${name}[\s>]`).test(text.slice(0, 4096));

/** The line of one of the tags of a name, counted from 0. It is slow, and is for messages. */
export function lineOfTag(text: string, name: string, count: number): number | undefined {
  let left = count;
  const tags = new RegExp(String.raw`<!--.*?-->|<!\[CDATA\[.*?\]\]>|(<(?:\w+:)?${name}[\s>/])`, "gs");
  for (const { 1: tag, index } of text.matchAll(tags))
    if (tag && left-- === 0) return placeAt(text, index).line;
  return undefined;
}

/** The parser keeps only the low 16 bits of a character that is given by its number. */
const withRareCharacters = (text: string, { corrects }: Reading): string =>
  text.replace(/&#(x[0-9a-f]{5,8}|\d{5,9});/gi, (whole, digits: string) => {
    const code = Number(`0${digits}`);
    return code > 0xffff && code <= 0x10ffff && corrects("encodings") ? String.fromCodePoint(code) : whole;
  });

/** Visits each tag, named without its prefix, and keeps no tree. Throws if the text is cut off or ill formed. */
export function walkXml(xml: string, reading: Reading, { open, close }: Visitor): void {
  const parser = new (saxen().Parser)();
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  const mended = (decode: Decode): Decode =>
    hasNumbers ? (own) => decode(withRareCharacters(own, reading)) : decode;
  const hasNumbers = xml.includes("&#");
  let text = "";
  parser.on("openTag", (name, attributes, decode) => {
    text = "";
    open?.(local(name), attributes, mended(decode));
  });
  parser.on("text", (more, decode) => {
    text += mended(decode)(more);
  });
  parser.on("cdata", (more) => {
    text += more;
  });
  parser.on("closeTag", (name) => close?.(local(name), text));
  parser.parse(xml);
}
