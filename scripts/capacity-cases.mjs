// The specs that the benchmarks of capacities share. Each case has a name, a spec, and the best value that is known.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { rowsOf, saved } from "./measure.mjs";

const WAYS = ["split", "single"];

/** The known values were found with CBC 2.10, on a model written apart from kcover. */
export function sanFranciscoCases(folder) {
  const file = (name) => join(folder, "san-francisco", `${name}.csv`);
  const questions = [
    [150_000, undefined, 8, 8],
    [120_000, undefined, 9, 9],
    [100_000, undefined, 11, 11],
    [80_000, undefined, 13, 13],
    [70_000, undefined, 14, 15],
    [250_000, 4, 833_748, 833_449],
    [200_000, 4, 800_000, 799_553],
  ];
  return questions.flatMap(([capacity, budget, ...known]) =>
    WAYS.map((assign, at) => ({
      name: `San Francisco, ${capacity}${budget ? `, budget ${budget}` : ""}, ${assign}`,
      known: known[at],
      spec: {
        demand: { file: file("tracts"), id: "NAME", weight: "POP2000" },
        candidates: { file: file("stores"), id: "NAME" },
        reach: {
          table: file("distances"),
          site: "name",
          point: "DestinationName",
          value: "distance",
          unit: "m",
        },
        circles: [{ radius: 5000, capacity }],
        assign,
        budget,
      },
    })),
  );
}

/** The notebook's five sites include the fixed one. */
export function notebookCase(folder) {
  const clients = rowsOf(join(folder, "capacity", "spopt-100x10.csv"), ",");
  const candidates = [49, 52, 69, 72, 72, 14, 88, 26, 41, 92].map((capacity, at) => ({
    id: `site${at}`,
    capacity,
  }));
  const trips = clients.flatMap((row) => candidates.map(({ id }) => `${id},${row.client},${row[id]}\n`));
  return WAYS.map((assign) => ({
    name: `spopt, beside its fixed site, ${assign}`,
    known: 4,
    spec: {
      demand: clients.map(({ client, demand }) => ({ id: client, weight: Number(demand) })),
      candidates,
      fixed: [{ id: "site5" }],
      reach: { table: saved("notebook.csv", `site,point,trip\n${trips.join("")}`), value: "trip" },
      circles: [7],
      assign,
    },
  }));
}

/** A file has n and p, the distances, the demands and the capacities. */
export function radiusCases(folder) {
  return rowsOf(join(folder, "capacity", "optima.csv"), ",").flatMap((known) => {
    const text = gunzipSync(readFileSync(join(folder, "capacity", `${known.instance}.txt.gz`))).toString();
    const [size, count, ...numbers] = text.trim().split(/\s+/).map(Number);
    const [trips, weights, capacities] = [size * size, size, size].map((length) => numbers.splice(0, length));
    const rows = trips.map((trip, at) => `s${at % size},p${Math.floor(at / size)},${trip}\n`);
    const spec = {
      demand: weights.map((weight, at) => ({ id: `p${at}`, weight })),
      candidates: capacities.map((capacity, at) => ({ id: `s${at}`, capacity })),
      reach: { table: saved(`${known.instance}.csv`, `site,point,trip\n${rows.join("")}`), value: "trip" },
      circles: [20],
    };
    return WAYS.map((assign) => ({
      name: `${known.instance}, ${assign}`,
      known: Number(known[`radius_${assign}`]),
      count,
      spec: { ...spec, assign },
    }));
  });
}

/** So many of New York's points, from the south. */
export function districtCases(folder) {
  const points = rowsOf(join(folder, "cities", "NewYork.csv"), ",")
    .map(({ x, y, population }) => ({ x: Number(x), y: Number(y), weight: Number(population) }))
    .sort((a, b) => a.y - b.y);
  return [[150], [150, 4], [300], [300, 9], [600], [600, 18]].flatMap(([size, budget]) =>
    WAYS.map((assign) => ({
      name: `District of ${size}${budget ? `, budget ${budget}` : ""}, ${assign}`,
      spec: {
        coordinates: "plane",
        demand: points.slice(0, size),
        circles: [{ radius: 400, capacity: 12_000 }],
        assign,
        budget,
      },
    })),
  );
}

export const cityCases = (folder) =>
  [undefined, 80].flatMap((budget) =>
    WAYS.map((assign) => ({
      name: `New York${budget ? `, budget ${budget}` : ""}, ${assign}`,
      spec: {
        coordinates: "plane",
        demand: { file: join(folder, "cities", "NewYork.csv"), weight: "population" },
        circles: [{ radius: 400, capacity: 15_000 }],
        assign,
        budget,
      },
    })),
  );
