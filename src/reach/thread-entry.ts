// A thread that `searchAll` starts. It takes sites until none is left.

import { workerData } from "node:worker_threads";
import { Router } from "./roads/router.js";
import { Lookout } from "./sight/lookout.js";
import { SENT, type Search, type ThreadData, takeBatches } from "./threads.js";

const SEARCHERS: Record<Search<unknown>["measure"], new (map: never) => Search<unknown>["searcher"]> = {
  roads: Router,
  sight: Lookout,
};

const data = workerData as ThreadData;
for (const batch of takeBatches(new SEARCHERS[data.measure](data.map as never), data)) {
  data.port.postMessage(batch);
  Atomics.add(data.progress, SENT, 1);
  Atomics.notify(data.progress, SENT);
}
