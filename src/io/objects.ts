/**
 * The same as `{ ...base, ...more }`, for objects that are made by the thousand. Node 20 gives each result of a spread
 * with added keys a hidden class of its own, which takes ten times the time and the memory.
 */
export const extended = <T extends object, U extends object>(base: T, more: U): T & U =>
  Object.assign({}, base, more);

/** As `lists.flat()`, which takes ten times as long on long lists. */
export function joinedLists<T>(lists: readonly (readonly T[])[]): T[] {
  const all: T[] = [];
  for (const list of lists) for (const item of list) all.push(item);
  return all;
}
