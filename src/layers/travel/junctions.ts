// In a layer that was drawn by hand, a side street often ends on a street that has no corner there.

import Flatbush from "flatbush";
import { indicesWhere } from "../../geometry/order.js";
import { diagonal } from "../../geometry/plane.js";
import { boxOfColumns } from "../../geometry/point-table.js";
import { cosineOfLatitude, METRES_IN_DEGREE } from "../../geometry/sphere.js";
import type { Streets } from "../../reach/roads/network.js";
import { StreetList } from "./street-list.js";

/** How far from a street a loose end may be: in metres, or in the plane as a share of the layer's size. */
const GAP = { metres: 0.1, share: 1e-6 };

/** Each street gains a corner at the loose ends of others that touch it. */
export function withEndsJoined(streets: Streets, lonlat: boolean): Streets {
  const { x, y, lines, forward, backward } = streets;
  const { starts, items } = lines;
  const [uses, owner] = [new Int32Array(x.length), new Int32Array(x.length).fill(-1)];
  for (let at = 0; at < items.length; at++) uses[items[at]]++;
  for (const street of forward.keys())
    owner[items[starts[street]]] = owner[items[starts[street + 1] - 1]] = street;
  const ends = indicesWhere(x.length, (corner) => uses[corner] === 1 && owner[corner] >= 0);
  if (ends.length === 0) return streets;
  const tree = new Flatbush(ends.length);
  for (const end of ends) tree.add(x[end], y[end], x[end], y[end]);
  tree.finish();

  const gap = lonlat ? GAP.metres / METRES_IN_DEGREE : GAP.share * diagonal(boxOfColumns(streets));
  const joined = new StreetList();
  const touching = (street: number, a: number, b: number): number[] => {
    const narrowing = lonlat ? Math.max(0.01, cosineOfLatitude(y[a])) : 1;
    const [dx, dy, across] = [(x[b] - x[a]) * narrowing, y[b] - y[a], gap / narrowing];
    const found: [corner: number, share: number][] = [];
    const [left, right] = [Math.min(x[a], x[b]) - across, Math.max(x[a], x[b]) + across];
    for (const near of tree.search(left, Math.min(y[a], y[b]) - gap, right, Math.max(y[a], y[b]) + gap)) {
      const end = ends[near];
      const [ex, ey] = [(x[end] - x[a]) * narrowing, y[end] - y[a]];
      const share = Math.max(0, Math.min(1, (ex * dx + ey * dy) / (dx * dx + dy * dy)));
      const [east, north] = [ex - share * dx, ey - share * dy];
      if (owner[end] !== street && east * east + north * north <= gap * gap) found.push([end, share]);
    }
    return found.sort((one, other) => one[1] - other[1] || one[0] - other[0]).map(([end]) => end);
  };
  for (const street of forward.keys()) {
    for (let at = starts[street]; at < starts[street + 1]; at++) {
      if (at > starts[street])
        for (const end of touching(street, items[at - 1], items[at])) joined.corner(end);
      joined.corner(items[at]);
    }
    joined.end(forward[street], backward[street]);
  }
  return joined.finish({ x, y });
}
