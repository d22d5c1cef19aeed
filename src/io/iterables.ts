// What arrays can do, for items that are too many to hold in one.

/** Items that are read anew on each pass. */
export const reread = <T>(read: () => Iterator<T>): Iterable<T> => ({ [Symbol.iterator]: read });

export function* mapped<T, U>(items: Iterable<T>, change: (item: T) => U): Generator<U> {
  for (const item of items) yield change(item);
}

export function find<T>(items: Iterable<T>, test: (item: T) => boolean): T | undefined {
  for (const item of items) if (test(item)) return item;
  return undefined;
}

export function some<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  for (const item of items) if (test(item)) return true;
  return false;
}

/** Text that is joined from small pieces is made bytes this soon, or the pieces would outlive a garbage collection. */
const TEXT_CHUNK = 1 << 15;

/** Small pieces of text, gathered into chunks. */
export function* chunked(
  pieces: Iterable<string>,
  encoding: BufferEncoding = "latin1",
): Generator<Uint8Array> {
  let text = "";
  for (const piece of pieces) {
    text += piece;
    if (text.length < TEXT_CHUNK) continue;
    yield Buffer.from(text, encoding);
    text = "";
  }
  if (text) yield Buffer.from(text, encoding);
}
