// Whether a file is still what was written. Blanks at line ends may differ, and so may empty lines at its end.

/** Splits chunks into lines. */
class Lines {
  rest = "";

  of(chunk: Uint8Array): string[] {
    const lines = (this.rest + Buffer.from(chunk).toString("latin1")).split("\n");
    this.rest = lines.pop() ?? "";
    return lines;
  }
}

export async function alteration(
  file: AsyncIterable<Uint8Array>,
  written: Iterable<Uint8Array>,
): Promise<"cut-off" | "edited" | undefined> {
  const expected = (function* (): Generator<string, undefined> {
    const lines = new Lines();
    for (const chunk of written) yield* lines.of(chunk);
  })();
  const bare = (line: string): string => line.replace(/^\xef\xbb\xbf/, "").trimEnd();
  const found = new Lines();
  for await (const chunk of file) {
    for (const line of found.of(chunk)) {
      const { value: wanted = "" } = expected.next();
      if (line !== wanted && bare(line) !== wanted) return "edited";
    }
  }
  const { value: wanted = "" } = expected.next();
  if (!wanted.startsWith(bare(found.rest))) return "edited";
  return bare(found.rest) === wanted && expected.next().done ? undefined : "cut-off";
}
