// Many searches on several threads. Callers cannot wait for a promise, so this thread works too, and then blocks.

import type * as Threads from "node:worker_threads";
import { builtFile } from "../io/built.js";
import { lazy } from "../io/lazy.js";
import type { Trips } from "./travel.js";

const threading = lazy<typeof Threads>("node:worker_threads");

/** So many sites are taken at a time. */
const BATCH = 16;

export interface Search<Sites> {
  readonly searcher: { trips(sites: Sites, site: number, limit: number): Trips };
  /** Another thread makes its own searcher from these. The map is arrays and numbers. */
  readonly measure: "roads" | "sight";
  readonly map: object;
}

export interface Work<Sites> {
  readonly sites: Sites;
  readonly limits: Float64Array;
  /** Shared: the next site that nobody has taken, and how many batches the other threads have sent. */
  readonly progress: Int32Array;
}

export interface ThreadData extends Work<unknown>, Omit<Search<unknown>, "searcher"> {
  readonly port: Threads.MessagePort;
}

export interface Batch {
  readonly first: number;
  readonly trips: readonly Trips[];
}

export const [NEXT, SENT] = [0, 1];

export function* takeBatches<Sites>(
  searcher: Search<Sites>["searcher"],
  { sites, limits, progress }: Work<Sites>,
): Generator<Batch> {
  for (
    let first = Atomics.add(progress, NEXT, BATCH);
    first < limits.length;
    first = Atomics.add(progress, NEXT, BATCH)
  )
    yield {
      first,
      trips: Array.from(limits.subarray(first, first + BATCH), (limit, at) =>
        searcher.trips(sites, first + at, limit),
      ),
    };
}

/** A copy whose arrays are in shared memory. A raster's heights are there already. */
function shared<T>(value: T): T {
  if (value instanceof Int32Array || value instanceof Float64Array) {
    const memory = new SharedArrayBuffer(value.byteLength);
    const copy = value instanceof Int32Array ? new Int32Array(memory) : new Float64Array(memory);
    copy.set(value);
    return copy as T;
  }
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, own]) => [key, shared(own)])) as T;
}

function startThreads(
  count: number,
  { measure, map }: Omit<Search<unknown>, "searcher">,
  work: Work<unknown>,
): { port: Threads.MessagePort; thread: Threads.Worker }[] {
  const data = count > 0 ? { ...work, measure, map: shared(map) } : undefined;
  return Array.from({ length: count }, () => {
    const { port1, port2 } = new (threading().MessageChannel)();
    const thread = new (threading().Worker)(builtFile("reach/thread-entry.js"), {
      workerData: { ...data, port: port2 },
      transferList: [port2],
      execArgv: [],
    });
    // What a thread fails to do is done here.
    thread.on("error", () => {}).unref();
    return { port: port1, thread };
  });
}

/** The trips from each site, within its limit. `onTrips` hears of each as it comes, and may throw. */
export function searchAll<Sites>(
  { searcher, ...source }: Search<Sites>,
  { sites, limits }: Omit<Work<Sites>, "progress">,
  threads: number,
  onTrips: (trips: Trips) => void,
): Trips[] {
  const progress = new Int32Array(new SharedArrayBuffer(8));
  const work = { sites, limits, progress };
  const others = startThreads(Math.min(threads, Math.ceil(limits.length / BATCH)) - 1, source, work);
  const all = new Array<Trips | undefined>(limits.length).fill(undefined);
  let [missing, slowest, last] = [limits.length, 0, Date.now()];
  const keep = ({ first, trips }: Batch): void => {
    for (const [at, own] of trips.entries()) all[first + at] = own;
    missing -= trips.length;
    trips.forEach(onTrips);
  };
  const collect = (): void => {
    const { receiveMessageOnPort: receive } = threading();
    for (const { port } of others) for (let got = receive(port); got; got = receive(port)) keep(got.message);
  };
  try {
    for (const batch of takeBatches(searcher, work)) {
      keep(batch);
      collect();
      [slowest, last] = [Math.max(slowest, Date.now() - last), Date.now()];
    }
    for (let waiting = true; missing > 0 && waiting; ) {
      const sent = Atomics.load(progress, SENT);
      collect();
      waiting = missing > 0 && Atomics.wait(progress, SENT, sent, 100 + 4 * slowest) !== "timed-out";
    }
    return all.map((trips, site) => trips ?? searcher.trips(sites, site, limits[site]));
  } finally {
    for (const { port, thread } of others) {
      port.close();
      thread.terminate();
    }
  }
}
