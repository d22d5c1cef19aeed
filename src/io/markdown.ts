import { printable } from "../errors.js";

const ENTITIES: Record<string, string> = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };

/** Text that stays text in Markdown: no emphasis, link, tag, mention or table cell can start in it. */
export function markdownText(text: string | number): string {
  return printable(String(text))
    .replace(/[\\`*[\]|~$@#]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|:(?=\/\/)|(?<=www)\./g, "\\$&")
    .replace(/[<>&]/g, (character) => ENTITIES[character]);
}

/** The first row is the heading. */
export function markdownTable([heading, ...rows]: readonly (readonly (string | number)[])[]): string {
  const line = (cells: readonly (string | number)[]): string =>
    `| ${cells.map(markdownText).join(" | ")} |\n`;
  return `${line(heading)}|${"---|".repeat(heading.length)}\n${rows.map(line).join("")}`;
}
