// A thread that `routeAll` starts. It takes sites until none is left.

import { workerData } from "node:worker_threads";
import { Router } from "./router.js";
import { SENT, type ThreadData, takeBatches } from "./threads.js";

const data = workerData as ThreadData;
for (const batch of takeBatches(new Router(data.map), data)) {
  data.port.postMessage(batch);
  Atomics.add(data.progress, SENT, 1);
  Atomics.notify(data.progress, SENT);
}
