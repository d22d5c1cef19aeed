// The best checked layout. Workers offer changes to it, each against the version that it last saw.

import type { Goal, Tally } from "../../goal/goal.js";
import { countsAfter, priceOf } from "../../goal/goal.js";
import type { Placed, Problem } from "../../spec/problem.js";
import { atLeast } from "../../tolerances.js";
import { type Change, combined, inverse } from "../layouts/change.js";
import { IndexedLayout } from "../layouts/indexed-layout.js";
import type { Offer } from "../schedule/messages.js";

/** A change is checked by itself while it touches under this share of the circles. Past that, its windows overlap. */
const LOCAL_SHARE = 1 / 2;

/** Weighing a layout and writing its report take about as long as so many checks of it. */
const REPORT = 4;

/** The judge, which takes no search's word. Each call gives undefined for a layout that is not shown to be valid. */
export interface Referee {
  /** As long as how many checks the report takes, if not the usual. */
  readonly report?: number;
  /** `until` is when to give up, in milliseconds since 1970. `radius` is about what they need, where that is sought. */
  layout(circles: readonly Placed[], until: number, radius?: number): Tally | undefined;
  /** `after` has the change applied. Before it, the layout was valid and covered everything. Absent if only whole layouts can be judged. */
  change?(before: Tally, change: Change, after: IndexedLayout, until: number): Tally | undefined;
}

export interface Checked {
  readonly layout: readonly Placed[];
  readonly tally: Tally;
  /** How many milliseconds the check took, if it was timed. */
  readonly took?: number;
}

/** `refused`: it would have been better, but is not valid. */
export type Ruling =
  | { readonly type: "accepted"; readonly change: Change }
  | { readonly type: "refused"; readonly layout: readonly Placed[] }
  | { readonly type: "no-better" };

export class Incumbent {
  version = 0;
  objective = Infinity;
  private tally: Tally | undefined;
  private readonly layout: IndexedLayout;
  /** The changes that led to the latest versions, as far back as an offer may be on. */
  private history: Change[] = [];
  /** The last version that was checked whole. */
  private confirmed: (Checked & { readonly version: number }) | undefined;

  constructor(
    problem: Problem,
    private readonly goal: Goal,
    private readonly referee: Referee,
    start?: Checked,
  ) {
    this.layout = new IndexedLayout(problem);
    if (!start) return;
    const change = { removed: [], added: start.layout };
    this.layout.apply(change);
    this.adopt(change, start.tally);
    this.confirmed = { ...start, version: this.version };
  }

  /** About how many milliseconds `confirm` would take, and the report after it. */
  get timeToFinish(): number {
    const checks = (this.referee.report ?? REPORT) + Number(this.confirmed?.version !== this.version);
    return checks * (this.confirmed?.took ?? 0);
  }

  /** What the layout that a worker meant would cost. */
  costOf({ version, change }: Offer): number {
    const changes = [...this.since(version).map(inverse), change];
    return this.goal.totals.of(changes.reduce(countsAfter, this.layout.counts));
  }

  /**
   * An offer on an earlier version is first tried on top of what has happened since, so that gains in two windows add
   * up. Failing that, it stands for the whole layout that the worker meant.
   */
  consider(offer: Offer, until: number): Ruling {
    const { change } = offer;
    if (offer.window) {
      const type = this.layout.allows(change) && this.tryChange(change, until, true);
      return type === "accepted" ? { type, change } : { type: "no-better" };
    }
    const stacks = offer.version < this.version && this.isLocal(change) && this.layout.allows(change);
    if (stacks && this.tryChange(change, until) === "accepted") return { type: "accepted", change };
    const meant = this.rebased(offer);
    const type = this.tryChange(meant, until, false, offer.radius);
    if (type !== "refused") return type === "accepted" ? { type, change: meant } : { type };
    return {
      type: "refused",
      layout: combined([{ removed: [], added: this.layout.circles() }, meant]).added,
    };
  }

  /** No offer will come on a version before this one. */
  forgetBefore(version: number): void {
    this.history = this.since(version);
  }

  /** The best layout that has passed the check as a whole, so that no report rests on a chain of checks in windows. */
  confirm(): Checked | undefined {
    if (this.confirmed && this.confirmed.version < this.version) {
      const layout = this.layout.circles();
      const tally = this.referee.layout(layout, Infinity);
      if (tally) this.confirmed = { ...this.confirmed, layout, tally, version: this.version };
    }
    return this.confirmed;
  }

  private since(version: number): Change[] {
    return this.history.slice(this.history.length - (this.version - version));
  }

  private rebased({ version, change }: Offer): Change {
    return version === this.version ? change : combined([...this.since(version).map(inverse), change]);
  }

  /** Not before a whole check has been timed, since the run must leave time for a last one. */
  private isLocal({ removed, added }: Change): boolean {
    return (
      this.referee.change !== undefined &&
      this.tally?.covered === true &&
      this.confirmed?.took !== undefined &&
      removed.length + added.length < LOCAL_SHARE * this.layout.size
    );
  }

  /** With `level`, a change that costs the same will do. */
  private tryChange(change: Change, until: number, level = false, radius?: number): Ruling["type"] {
    const { layout, referee, goal } = this;
    const [cost, ceiling] = [
      goal.totals.of(countsAfter(layout.counts, change)),
      goal.costCeiling(this.objective),
    ];
    if (level ? cost > ceiling : atLeast(cost, ceiling)) return "no-better";
    const before = this.isLocal(change) ? this.tally : undefined;
    const began = Date.now();
    layout.apply(change);
    const tally = before
      ? referee.change?.(before, change, layout, until)
      : referee.layout(layout.circles(), until, radius);
    if (!tally || !(level ? goal.objective(tally) <= this.objective : this.isBeatenBy(tally))) {
      layout.apply(inverse(change));
      return tally ? "no-better" : "refused";
    }
    this.adopt(change, tally);
    if (!before)
      this.confirmed = { layout: layout.circles(), tally, version: this.version, took: Date.now() - began };
    return "accepted";
  }

  /** Of layouts with the same objective, the cheaper is better. */
  private isBeatenBy(tally: Tally): boolean {
    const { goal } = this;
    const objective = goal.objective(tally);
    if (!atLeast(objective, this.objective)) return objective < Infinity;
    return (
      this.tally !== undefined &&
      atLeast(this.objective, objective) &&
      !atLeast(priceOf(goal, tally), priceOf(goal, this.tally))
    );
  }

  private adopt(change: Change, tally: Tally): void {
    this.tally = tally;
    this.objective = this.goal.objective(tally);
    this.history.push(change);
    this.version++;
  }
}
