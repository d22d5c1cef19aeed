import { leastRadius, solve } from "../../src/index.js";

/** Solves until it has a layout whose progress passes the test, however long that takes. With a `count`, it seeks a radius. */
export function solveUntil(spec, test, options = {}) {
  const enough = new AbortController();
  const onProgress = (progress) => progress.objective !== null && test(progress) && enough.abort();
  return (options.count ? leastRadius : solve)(spec, {
    timeLimit: 170,
    ...options,
    signal: enough.signal,
    onProgress,
  });
}
