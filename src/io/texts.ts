// Millions of short texts, joined into a few long ones. Plain data, so that it can be sent to another process.

const PAGE = 4096;

export interface Texts {
  readonly pages: readonly string[];
  /** Where each ends in its page. For one that is absent, the complement of that. */
  readonly ends: Int32Array;
}

export const NO_TEXTS: Texts = { pages: [], ends: new Int32Array(0) };

export function textAt({ pages, ends }: Texts, index: number): string | undefined {
  if (!(index < ends.length && ends[index] >= 0)) return undefined;
  const before = index % PAGE === 0 ? 0 : ends[index - 1];
  return pages[Math.floor(index / PAGE)].slice(Math.max(before, ~before), ends[index]);
}

export class TextPacker {
  private readonly pages: string[] = [];
  private readonly ends: Int32Array[] = [];
  private open: (string | undefined)[] = [];

  push(text: string | undefined): void {
    if (this.open.push(text) === PAGE) this.turnPage();
  }

  finish(): Texts {
    this.turnPage();
    const ends = new Int32Array(PAGE * this.ends.length).fill(-1);
    for (const [page, own] of this.ends.entries()) ends.set(own, PAGE * page);
    return { pages: this.pages, ends };
  }

  private turnPage(): void {
    const { open } = this;
    const ends = new Int32Array(open.length);
    for (let at = 0, end = 0; at < open.length; at++) {
      end += open[at]?.length ?? 0;
      ends[at] = open[at] === undefined ? ~end : end;
    }
    this.pages.push(open.join(""));
    this.ends.push(ends);
    this.open = [];
  }
}

/** By UTF-16 code unit, which no locale changes. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
