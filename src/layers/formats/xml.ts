import { lazy } from "../../io/lazy.js";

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

/** Visits each tag, named without its prefix, and keeps no tree. Throws if the text is cut off or ill formed. */
export function walkXml(xml: string, { open, close }: Visitor): void {
  const parser = new (saxen().Parser)();
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let text = "";
  parser.on("openTag", (name, attributes, decode) => {
    text = "";
    open?.(local(name), attributes, decode);
  });
  parser.on("text", (more, decode) => {
    text += decode(more);
  });
  parser.on("cdata", (more) => {
    text += more;
  });
  parser.on("closeTag", (name) => close?.(local(name), text));
  parser.parse(xml);
}
