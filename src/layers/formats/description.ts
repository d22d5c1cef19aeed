// The columns in a placemark's description, where ArcGIS and others write them as HTML.

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " };

function plainText(html: string): string {
  return html
    .replace(/<[a-z/!][^<>]*>/gi, (tag) => (/^<null>$/i.test(tag) ? tag : ""))
    .replace(/&(#x[0-9a-f]{1,5}|#\d{1,6}|\w+);/gi, (whole, name: string) =>
      name[0] === "#" ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : (ENTITIES[name] ?? whole),
    )
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^<null>$/i, "");
}

/** A row for each column, or a row of headings over a row of values. Tables may be nested, and leave tags unclosed. */
function tablePairs(html: string): string[][] {
  const rows = html
    .split(/<tr\b[^>]*>/i)
    .slice(1)
    .map((row) => row.split(/<\/tr|<\/?table/i, 1)[0])
    .map((row) => ({
      headed: !/<td\b/i.test(row),
      cells: row
        .split(/<t[dh]\b[^>]*>/i)
        .slice(1)
        .map(plainText),
    }))
    .filter(({ cells }) => cells.length > 1);
  const [top, next] = rows;
  if (rows.length === 2 && top.cells.length === next.cells.length && (top.headed || top.cells.length > 2)) {
    const across = top.cells.map((heading, column) => [heading, next.cells[column]]);
    return top.cells.length > 2 ? across : [next.cells, ...across];
  }
  return rows.map(({ cells }) => cells).filter(({ length }) => length === 2);
}

/** Such as `<b>POP:</b> 120<br>`, or `POP = 120` on a line. */
const linePairs = (html: string): string[][] =>
  html
    .split(/<\/?(?:br|p|li|div)\b[^>]*>|\n/i)
    .map((line) => /^([^:=]{1,64})[:=](?!\/\/)(.*)$/.exec(plainText(line))?.slice(1) ?? [])
    .filter(({ length }) => length > 0);

export function describedColumns(description: string): Record<string, string> {
  const inTable = tablePairs(description);
  const pairs = (inTable.length > 0 ? inTable : linePairs(description))
    .map(([key, value]) => [key.replace(/:$/, "").trim(), value.trim()])
    .filter(([key]) => key !== "");
  return Object.fromEntries(pairs.length > 0 ? pairs : [["description", plainText(description)]]);
}
