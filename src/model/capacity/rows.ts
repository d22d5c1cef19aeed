// The columns and rows that capacities add to a model: who serves whom, and how much each site has.

import { totalLoad } from "../../capacity/network.js";
import { brief } from "../../errors.js";
import { indicesWhere } from "../../geometry/order.js";
import type { Point } from "../../geometry/plane.js";
import { columnOf } from "../columns.js";
import { loadScale } from "../cost-scale.js";
import type { Instance } from "../instance.js";
import type { ColumnGroup, Terms } from "../program.js";
import type { OtherColumns } from "../question-rows.js";
import type { SiteRows } from "../site-rows.js";
import { smallGroup } from "../small-program.js";
import { labelsOf, pairsOf, type Server, serversOf } from "./servers.js";

const one = (out: Terms, column: number, value: number): void => out.push(column, column + 1, value);

export function capacityColumns(instance: Instance): ColumnGroup[] {
  const { copies, targetOf } = serversOf(instance);
  const type = instance.problem.spec.assign === "single" ? "binary" : "continuous";
  const pairs = smallGroup(
    "x_",
    targetOf.length,
    () => Array.from(targetOf, (_, pair) => labelsOf(instance).pairs(pair)),
    0,
    { type },
  );
  for (let pair = 0; pair < targetOf.length; pair++)
    pairs.breaks[pair] = Number(targetOf[pair] !== targetOf[pair - 1]);
  const opened = smallGroup("o_", copies.length, () => copies.map(labelsOf(instance).servers), 0, {
    type: "binary",
  });
  return [pairs, opened].filter(({ count }) => count > 0);
}

class CapacityRows {
  private readonly all: ReturnType<typeof serversOf>;
  private readonly served: number;
  private readonly opened: number;
  private readonly scale: number;

  constructor(
    private readonly instance: Instance,
    private readonly others: OtherColumns,
  ) {
    this.all = serversOf(instance);
    this.served = others.served ?? 0;
    this.opened = this.served + this.all.targetOf.length;
    this.scale = loadScale(this.all.supply.weights);
  }

  private scaled(weight: number): number {
    return this.scale === 1 ? weight : Number((weight * this.scale).toPrecision(15));
  }

  private placeOf({ at, isFixed }: Server): Point {
    return isFixed ? this.instance.problem.fixed[at] : this.instance.sites.points[at];
  }

  /** The weight that the server's circle of this kind can serve: its capacity, or all in its reach if that is less. */
  private most(server: number, kind: number): number {
    const { supply, servers, targetOf, kindsOf } = this.all;
    const { at, isFixed } = servers[server];
    const held = pairsOf(this.all, server).reduce(
      (sum, pair) => sum + (kindsOf[pair] & (1 << kind) ? supply.weights[targetOf[pair]] : 0),
      0,
    );
    const capacity = isFixed ? supply.fixed[at].capacity : supply.capacity[columnOf(this.instance, kind, at)];
    return Math.min(capacity, Number(held.toPrecision(15)));
  }

  private loadTerms(server: number, out: Terms): void {
    const { supply, targetOf } = this.all;
    for (const pair of pairsOf(this.all, server))
      one(out, this.served + pair, this.scaled(supply.weights[targetOf[pair]]));
  }

  /** Rows that each have some of a server's circles on their right, `times` over. */
  private byCircles(
    serverOf: (row: number) => number,
    times: (row: number, kind: number) => number,
    left: (row: number, out: Terms) => void,
  ): Pick<SiteRows, "sense" | "reach" | "at" | "terms" | "otherTerms" | "rhs"> {
    const own = (row: number): Server => this.all.servers[serverOf(row)];
    return {
      sense: "<=",
      reach: 0,
      at: (row) => this.placeOf(own(row)),
      rhs: (row) => (own(row).isFixed ? times(row, 0) : 0),
      terms: (row, kind, _line, out) => {
        const { at, kinds, copy } = own(row);
        const value = !copy && kinds.includes(kind) ? times(row, kind) : 0;
        if (value > 0) one(out, columnOf(this.instance, kind, at), -value);
      },
      otherTerms: (row, out) => {
        const { kinds, copy } = own(row);
        left(row, out);
        if (copy) one(out, this.opened + copy.column, -times(row, kinds[0]));
      },
    };
  }

  serve(): SiteRows {
    const { targets, problem } = this.instance;
    const { supply, byTarget } = this.all;
    const { leftOut } = this.others;
    const rows = indicesWhere(targets.length, (target) => supply.weights[target] > 0);
    return {
      count: rows.length,
      sense: "=",
      reach: 0,
      at: (row) => targets.at(rows[row]),
      name: (row) => `serve_${targets.at(rows[row]).label}`,
      rhs: (row) => supply.k[rows[row]],
      terms() {},
      otherTerms: (row, out) => {
        const [from, to] = byTarget.starts.subarray(rows[row], rows[row] + 2);
        if (leftOut !== undefined) one(out, leftOut + rows[row], supply.k[rows[row]]);
        if (to > from) out.push(this.served + from, this.served + to, 1);
      },
      meaning(row) {
        const [k, single] = [supply.k[rows[row]], problem.spec.assign === "single"];
        const by =
          k > 1
            ? `set aside by ${k} different circles`
            : single
              ? "served by one circle"
              : "served, by one circle or by several";
        return `This point's weight of ${supply.weights[rows[row]]} is ${by}${leftOut === undefined ? "" : single ? ", unless it is left out" : ", as far as it is not left out"}.`;
      },
    };
  }

  capacity(): SiteRows {
    const { servers, supply } = this.all;
    const rows = indicesWhere(
      servers.length,
      (at) =>
        pairsOf(this.all, at).length > 0 &&
        !(servers[at].isFixed && supply.fixed[servers[at].at].capacity === Infinity),
    );
    return {
      ...this.byCircles(
        (row) => rows[row],
        (row, kind) => this.scaled(this.most(rows[row], kind)),
        (row, out) => this.loadTerms(rows[row], out),
      ),
      count: rows.length,
      name: (row) => `capacity_${labelsOf(this.instance).servers(rows[row])}`,
      meaning: (row) => {
        const { isFixed, kinds } = servers[rows[row]];
        const limits = kinds.map(
          (kind) => `${brief(this.most(rows[row], kind), 13)} with a circle ${this.instance.tokens[kind]}`,
        );
        return `The weight served from here is at most ${isFixed ? brief(this.most(rows[row], 0), 13) : `${limits.join(", ")}, and 0 with none`}. That is the capacity, or all the weight in reach if that is less.`;
      },
    };
  }

  link(): SiteRows {
    const { servers, supply, pairs, byTarget, targetOf, kindsOf } = this.all;
    const single = this.instance.problem.spec.assign === "single";
    const rows = pairs.items.filter((pair) => {
      const { isFixed, kinds } = servers[byTarget.items[pair]];
      const isDeep = supply.k[targetOf[pair]] > 1 && !single;
      if (isFixed) return isDeep && this.others.leftOut === undefined;
      return isDeep || kinds.some((kind) => !(kindsOf[pair] & (1 << kind)));
    });
    return {
      ...this.byCircles(
        (row) => byTarget.items[rows[row]],
        (row, kind) => (kindsOf[rows[row]] >>> kind) & 1,
        (row, out) => one(out, this.served + rows[row], 1),
      ),
      count: rows.length,
      short: true,
      name: (row) => `link_${labelsOf(this.instance).pairs(rows[row])}`,
      meaning: () =>
        "The point is served from here only by a circle that reaches it, and no circle sets aside more than its weight.",
    };
  }

  /** Where a part of a point may be left out, and it needs several circles. */
  part(): SiteRows {
    const { targets, problem } = this.instance;
    const { supply, targetOf } = this.all;
    const { leftOut } = this.others;
    const applies = leftOut !== undefined && problem.spec.assign === "split";
    const rows = indicesWhere(applies ? targetOf.length : 0, (pair) => supply.k[targetOf[pair]] > 1);
    return {
      count: rows.length,
      sense: "<=",
      short: true,
      reach: 0,
      at: (row) => targets.at(targetOf[rows[row]]),
      name: (row) => `part_${labelsOf(this.instance).pairs(rows[row])}`,
      rhs: () => 1,
      terms() {},
      otherTerms: (row, out) => {
        one(out, (leftOut ?? 0) + targetOf[rows[row]], 1);
        one(out, this.served + rows[row], 1);
      },
      meaning: () =>
        "No circle sets aside more than the part of the point that is served, so that part has k different circles.",
    };
  }

  /** Where several circles may share a site that has a capacity. */
  total(): SiteRows {
    const { sites, shared } = this.instance;
    const { servers, supply } = this.all;
    const onSite = sites.points.map((): number[] => []);
    for (const [server, { at, isFixed }] of servers.entries())
      if (!isFixed && pairsOf(this.all, server).length > 0) onSite[at].push(server);
    const rows = indicesWhere(
      shared ? sites.length : 0,
      (at) => supply.siteCapacity[at] < Infinity && onSite[at].length > 0,
    );
    return {
      count: rows.length,
      sense: "<=",
      reach: 0,
      at: (row) => sites.points[rows[row]],
      name: (row) => `total_${sites.points[rows[row]].label}`,
      rhs: (row) => this.scaled(supply.siteCapacity[rows[row]]),
      terms() {},
      otherTerms: (row, out) => {
        for (const server of onSite[rows[row]]) this.loadTerms(server, out);
      },
      meaning: (row) =>
        `All the circles on this site together serve at most ${supply.siteCapacity[rows[row]]}.`,
    };
  }

  /** The first row of a kind on a site counts its circles, and the others put them in order. */
  open(): SiteRows {
    const { instance, opened } = this;
    const { servers, copies, supply } = this.all;
    const isFirst = (row: number): boolean => servers[copies[row]].copy?.number === 0;
    const columnAt = (row: number): number =>
      columnOf(instance, servers[copies[row]].kinds[0], servers[copies[row]].at);
    return {
      count: copies.length,
      sense: "<=",
      short: true,
      reach: 0,
      at: (row) => this.placeOf(servers[copies[row]]),
      name: (row) => `open_${labelsOf(instance).servers(copies[row])}`,
      rhs: () => 0,
      terms(row, kind, _line, out) {
        if (isFirst(row) && servers[copies[row]].kinds[0] === kind) one(out, columnAt(row), -1);
      },
      otherTerms(row, out) {
        if (!isFirst(row)) one(out, opened + row - 1, -1);
        out.push(opened + row, opened + row + (isFirst(row) ? supply.copies[columnAt(row)] : 1), 1);
      },
      meaning: (row) =>
        isFirst(row)
          ? "No more circles of this kind serve from here than are centred here."
          : "This circle serves only if the one before it does.",
    };
  }

  /** The sum of all rows capacity and serve. It has no x, so solvers cut on it as on a knapsack. */
  supply(): SiteRows {
    const { instance } = this;
    const { servers, supply } = this.all;
    const { leftOut } = this.others;
    const installed = servers.reduce(
      (sum, { isFixed }, server) => sum + (isFixed ? this.most(server, 0) : 0),
      0,
    );
    const needed = Number((totalLoad(supply) - installed).toPrecision(15));
    const firsts = [...servers.keys()].filter((server) => !servers[server].copy?.number);
    return {
      count: Number(needed > 0),
      sense: ">=",
      reach: Infinity,
      at: () => ({ x: NaN, y: NaN }),
      name: () => "supply",
      rhs: () => this.scaled(needed),
      terms: (_row, kind, line, out) => {
        for (const server of firsts) {
          const { at, kinds } = servers[server];
          const most =
            kinds.includes(kind) && (line < 0 || instance.sites.lineOf[at] === line)
              ? this.most(server, kind)
              : 0;
          if (most > 0) one(out, columnOf(instance, kind, at), this.scaled(most));
        }
      },
      otherTerms: (_row, out) => {
        for (const [target, weight] of leftOut === undefined ? [] : supply.weights.entries())
          if (weight > 0)
            one(
              out,
              (leftOut ?? 0) + target,
              this.scaled(Number((weight * supply.k[target]).toPrecision(15))),
            );
      },
      meaning: () =>
        `The new circles can together serve at least ${needed}${leftOut === undefined ? "" : ", less what is left out"}. The other rows imply this.`,
    };
  }
}

export function capacityRows(instance: Instance, others: OtherColumns): SiteRows[] {
  const rows = new CapacityRows(instance, others);
  return [rows.serve(), rows.capacity(), rows.link(), rows.part(), rows.total(), rows.open(), rows.supply()];
}
