import type * as Processes from "node:child_process";
import { createRequire } from "node:module";

/** A package loaded on first use, so that commands which never need it do not pay for it at start-up. */
export function lazy<T>(name: string): () => T {
  let loaded: T | undefined;
  return () => {
    loaded ??= createRequire(import.meta.url)(name) as T;
    return loaded;
  };
}

export const processes = lazy<typeof Processes>("node:child_process");
