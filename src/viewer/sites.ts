// The table of chosen sites, whose names find them on the map.

import { SITE } from "../report/map-types.js";
import { add, type Picked } from "./pick.js";
import type { Layer } from "./world.js";

/** The rows that are listed at first, and that each press of the button adds. */
const ROWS = { first: 25, more: 200 };

/** In the order of building. */
export function chosenSites(layers: readonly Layer[]): Picked[] {
  return layers
    .flatMap((layer) =>
      layer.type === "circles" && layer.pin !== "fixed" ? layer.marks.map((mark) => ({ layer, mark })) : [],
    )
    .sort((a, b) => Number(a.mark.values[SITE.order]) - Number(b.mark.values[SITE.order]));
}

/** Gives a function that lists these sites. */
export function siteTable(find: (site: Picked) => void): (sites: readonly Picked[]) => void {
  const section = document.getElementById("sites") as HTMLElement;
  const [head, body, more] = ["thead", "tbody", "#more"].map(
    (own) => section.querySelector(own) as HTMLElement,
  );
  const search = section.querySelector("input") as HTMLInputElement;
  let all: readonly Picked[] = [];
  let matches = all;
  let columns: number[] = [];

  const extend = (count: number): void => {
    for (const site of matches.slice(body.children.length, body.children.length + count)) {
      const { values } = site.mark;
      const row = add(body, "tr");
      add(row, "td", String(values[SITE.order] ?? ""));
      const name = add(Object.assign(add(row, "th"), { scope: "row" }), "button", String(values[SITE.name]));
      name.addEventListener("click", () => find(site));
      for (const column of columns) add(row, "td", String(values[column] ?? ""));
    }
    const rest = matches.length - body.children.length;
    more.hidden = rest === 0;
    more.textContent = `Show more (${rest.toLocaleString("en")} left)`;
  };
  const list = (): void => {
    const wanted = search.hidden ? "" : search.value.trim().toLowerCase();
    matches = all.filter(({ mark }) => String(mark.values[SITE.name]).toLowerCase().includes(wanted));
    body.replaceChildren();
    extend(ROWS.first);
    if (matches.length === 0)
      Object.assign(add(add(body, "tr"), "td", "No site has that name."), { colSpan: 2 + columns.length });
  };
  search.addEventListener("input", list);
  more.addEventListener("click", () => {
    const next = body.children.length;
    extend(ROWS.more);
    body.children[next].querySelector("button")?.focus();
  });

  return (sites) => {
    all = sites;
    const isLimited = sites.some(({ mark }) => mark.values[SITE.full] !== null);
    columns = [SITE.adds, SITE.cover, ...(isLimited ? [SITE.full] : [])];
    section.hidden = sites.length === 0;
    search.hidden = sites.length <= ROWS.first;
    head.replaceChildren();
    const row = add(head, "tr");
    for (const heading of [
      "Order",
      "Site",
      sites[0]?.layer.headings[SITE.adds - 3],
      "Cover",
      ...(isLimited ? ["Full"] : []),
    ])
      Object.assign(add(row, "th", heading), { scope: "col" });
    list();
  };
}
