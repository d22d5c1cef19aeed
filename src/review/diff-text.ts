import { printable } from "../errors.js";
import { markdownTable, markdownText } from "../io/markdown.js";
import type { ModelDiff } from "./diff.js";
import { describeChange } from "./spec-changes.js";

const MOST_SPEC_CHANGES = 20;

function specLines({ spec }: ModelDiff): string[] {
  const lines = (spec ?? []).slice(0, MOST_SPEC_CHANGES).map(describeChange);
  return spec && spec.length > lines.length ? [...lines, `and ${spec.length - lines.length} more`] : lines;
}

function countRows(diff: ModelDiff): (string | number)[][] {
  return (["rows", "columns"] as const).flatMap((type) =>
    Object.entries(diff[type]).map(([family, { added, removed, changed }]) => [
      `${family} ${type}`,
      added,
      removed,
      changed,
    ]),
  );
}

function detailLines({ details }: ModelDiff): string[] {
  return details.map(
    ({ type, name, change, differences }) => `${type} ${name}: ${differences.join("; ") || change}`,
  );
}

/** What changed in the spec, then the counts, then the first few changes. */
export function renderDiff(diff: ModelDiff, format: "txt" | "md"): string {
  const markdown = format === "md";
  const counts = countRows(diff);
  const list = (lines: readonly string[]): string =>
    lines.map((line) => (markdown ? `- ${markdownText(line)}\n` : `  ${printable(line)}\n`)).join("");
  const section = (heading: string, body: string): string =>
    body && `${markdown ? `### ${heading}\n\n` : `${heading}\n`}${body}`;
  const table = markdown
    ? markdownTable([["Family", "Added", "Removed", "Changed"], ...counts])
    : list(
        counts.map(
          ([family, added, removed, changed]) =>
            `${family}: ${added} added, ${removed} removed, ${changed} changed`,
        ),
      );
  const sections = [
    diff.equal ? "The models are equal.\n" : "",
    section("Spec", list(specLines(diff))),
    section("Model", counts.length > 0 ? table : diff.equal ? "" : list(["no row or column changed"])),
    section("First changes", list(detailLines(diff))),
    section("Notes", list(diff.notes)),
  ];
  return sections.filter(Boolean).join("\n");
}
