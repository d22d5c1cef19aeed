// Every tolerance on which a verdict, a bound or a model's bytes rest. Each table runs from the least to the
// greatest, and the order matters: what a tighter test lets through must pass the looser one after it.
// Settings that only steer a search stand with that search.

/** Relative errors in geometry. */
export const RELATIVE = {
  /** What arithmetic may lose along a circle or an edge, over its size: angles are summed up to three turns. */
  rounding: 4e-15,
  /** The least tolerance, over the distance from the origin: five times `rounding`. */
  farOut: 2e-14,
  /** Corners of adjoining parts this close, over their distance from the origin, were meant to be one. */
  weld: 1e-13,
  /** Sums of listed weights this close, over their total, differ only in their order. */
  weight: 1e-12,
  /** A hole's corner may lie outside its polygon by this share of the perimeter, as a computed one on its edge does. */
  holeOnEdge: 1e-12,
  /** The tolerance, over the smallest radius. Radii may not be spread wider, or the smallest would be lost. */
  tolerance: 1e-9,
  /** Radii this close are of one kind, and costs this close to areas are areas: both survive printing. */
  sameFigure: 1e-9,
  /** The same as `weight`, for areas. A node's area has nine digits. */
  area: 2e-9,
  /** A merged area, or a table's row of totals, may miss the sum of its parts by this. */
  sum: 1e-6,
} as const;

/** Lengths, in units of a problem's `tolerance`. */
export const LENGTH = {
  /** Sites this close are one centre to the search. Under `samePoint`, so that it keeps apart no two nodes. */
  sameSite: 1 / 64,
  /** Nodes this close are one node, and centres one centre. */
  samePoint: 1 / 32,
  /** A computed point of a boundary is on it. */
  onEdge: 1 / 16,
  /** Free centres that must be distinct are moved this far apart, which survives rounding for print. */
  parting: 1 / 14,
  /** Ties in the model. Under `judge`, so that what the model allows survives rounding for print. */
  tie: 1 / 4,
  /** A point this far beyond a rim, or a pair this far under its separation, still passes. */
  judge: 1 / 2,
  /** Rows for full radii come from gaps found with this. Half of it is over `tie`, so that its rows are really short. */
  searchGap: 3 / 4,
  /** Bounds grow radii, and the projection grows separations, by this: twice all that the judge forgives. */
  allowance: 2,
  /** Bounds for free centres grow radii by one tolerance more, which the choice of their circles uses up. */
  freeAllowance: 3,
  /** A least radius this close above its bound is proved: twice what that bound gives away. */
  leastRadius: 8,
  /** No grid is finer, or ties would blur its nodes. */
  leastStep: 10,
  /** Nor is a grid of samples, which must stay clear of that refusal. */
  leastSampleStep: 20,
} as const;

/** On the Earth. */
export const GROUND = {
  /** In degrees, about a millimetre: a position printed to nine places is still on the edge that it was on. */
  onEdge: 1e-8,
  /** The least share by which the projection is taken to lengthen. It doubles from here, so that edits leave it alone. */
  leastStretch: 1e-6,
  /** How far a projected edge may stray, over the smallest radius. */
  sag: 1e-4,
  /** The tolerance in metres: ten times the rounding of projected and of printed positions. */
  tolerance: 0.001,
  /** The least sag in metres, or that rounding would look like a bend. */
  leastSag: 0.002,
  /** The stretch doubles no further than this. A site with more is wide, and gets a note of its margin. */
  wideStretch: 0.005,
  /** A site on which the projection lengthens by more than this share is refused. */
  mostStretch: 0.03,
  /** In metres: how far an edge of a projected layer may stray once it is drawn straight in degrees. */
  bend: 0.25,
  /** In degrees: a shorter edge does not stray that far. */
  shortEdge: 0.002,
} as const;

/** For lines of sight. */
export const SIGHT = {
  /** In degrees: a place is found in a raster's system to this, which is just over the rounding of a layer's positions. */
  degrees: 3e-9,
  /** In cells: a line that passes through a corner does not enter the cells that only touch it there. */
  sliver: 1e-9,
  /** A line may dip this far into the ground, so that one which only touches it is clear whatever the rounding. */
  graze: 1e-6,
  /** In a plane, `onWall` is this share of the walls' extent. */
  onWallShare: 1e-5,
  /** Places are rounded to this share of a cell, which hides how platforms' trigonometry differs. It is a power of two. */
  cell: 1 / 16384,
  /** In cells: a line that bends more in the raster's system is taken in pieces. */
  bend: 0.02,
  /** In metres: a place this far inside a building is on its wall, and walls this far apart meet. Degrees with six decimals are as good. */
  onWall: 0.1,
} as const;

/** Shares of a cost. */
export const COST = {
  /** Default costs have 15 digits, so one that is this close to a fraction of another is that fraction. */
  fraction: 1e-14,
  /** Totals this close differ only in those digits, or in the order of their sum. */
  same: 4e-14,
  /** Weights rule a mix out only with this to spare, for the rounding of their sums. */
  certificate: 1e-9,
  /** GLPK's tolerances are relative to the dearest kind, so it may overlook this share of that kind's cost. */
  dearest: 1e-7,
  /** A solver's objectives and bounds are trusted to this share, and no closer. */
  solver: 1e-6,
  /** So where totals of weights or site costs lie closer together than this, a bound this near one proves it. */
  unstepped: 2e-6,
  /** Logs print six digits. */
  logged: 5e-6,
  /** So a logged bound this close under an objective is no sign of a gap. */
  loggedGap: 1e-5,
  /** Some solution files print six digits of the objective and of each cost in it. */
  stated: 2e-5,
  /** A mix covers if HiGHS needs it at most this much over once. Whole circles need it once, or far more. */
  mix: 1e-4,
} as const;

/** Absolute values in a solver's own numbers. */
export const SOLVER = {
  /** A smaller dual is no weight. */
  dual: 1e-11,
  /** CBC prints an objective to eight decimals. */
  statedObjective: 1e-8,
  /** A smaller value in a linear program is no circle. */
  primal: 1e-7,
  /** A solver that rewrites a model rounds its numbers: CBC to five decimals. */
  rewritten: 5.1e-6,
  /** Solvers may pass over a solution that is better by less than this, whatever the size of the costs. */
  objective: 1e-5,
  /** Ten times the loosest integrality tolerance among the solvers. */
  wholeNumber: 1e-4,
  /** CBC 2.10 prints its closing bound to three decimals. */
  threeDecimals: 5e-4,
  /** Costs under this are too near `objective`, and are scaled for a solver that kcover runs. */
  leastCost: 1e-3,
  /** A running sum adds up many columns' errors, but one that is out by a whole circle must show. */
  runningSum: 0.25,
  /** Costs over this swamp a solver's other tolerances, and are scaled too. */
  greatestCost: 1e10,
  /** Where the greatest weight lies outside these, the rows of capacities are scaled in every model. */
  load: { least: 0.1, most: 1e6 },
} as const;

/** Whether `value` is at least a finite `total`, but for rounding. Sums of whole numbers are exact. */
export function atLeast(value: number, total: number): boolean {
  const exact = Number.isSafeInteger(value) && Number.isSafeInteger(total);
  return total < Infinity && value >= (exact ? total : total * (1 - COST.same));
}
