/** Drops the noise of binary sums, of which sums of whole numbers have none. */
export const tidy = (value: number): number =>
  Number.isSafeInteger(value) ? value : Number(value.toPrecision(13));

/** The same for a difference, whose noise is that of the larger figure. */
export function tidyGap(larger: number, smaller: number): number {
  const gap = larger - smaller;
  const digits = 13 - Math.ceil(Math.log10(larger / gap));
  return Number.isSafeInteger(gap) || !(digits >= 1) ? gap : Number(gap.toPrecision(digits));
}
