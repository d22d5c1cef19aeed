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

/** Works something out on first use for each key, and keeps it for as long as the key lives. */
export function memoised<Key extends object, T>(make: (key: Key) => T): (key: Key) => T {
  const made = new WeakMap<Key, T>();
  return (key) => {
    const known = made.get(key);
    if (known !== undefined) return known;
    const value = make(key);
    made.set(key, value);
    return value;
  };
}

/** Works something out on first use, and keeps it. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
