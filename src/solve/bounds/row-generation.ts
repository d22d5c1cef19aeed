// Lower bounds from a few witness points. A linear program gives the first; then each mix of circles, cheapest
// first, is ruled out or shown to cover. Witnesses are added wherever the latest answer covers worst.

import { spreadOut } from "../../geometry/buckets.js";
import type { Need } from "../../geometry/cover-check.js";
import { blurred, cutoffBelow, leastTotal, mixesBelow, roundUp } from "../../goal/totals.js";
import type { Candidate } from "../../model/core/dominance.js";
import { type Space, shortOf } from "../../model/core/set-cover.js";
import { atLeast, COST, SOLVER } from "../../tolerances.js";
import { chosen, type Solver } from "../engines/highs.js";
import {
  type Certificate,
  certificateOf,
  leastCost,
  type Master,
  masterOf,
  modelData,
  rulesOut,
} from "./certificate.js";

export interface ProverHost {
  readonly solver: Solver;
  secondsLeft(): number;
  /** Lets messages in, and gives the cost of the best layout known. */
  bestCost(): Promise<number>;
  /** No cover of these witnesses costs less. */
  bound(cost: number, witnesses: readonly Need[]): void;
  /** Circles that cover the witnesses at the bound's cost. `whole` if they miss nothing else either. */
  circles(circles: readonly Candidate[], whole: boolean): void;
}

/** With more mixes than this between the bound and the best layout, one model for all of them does better. */
const MOST_MIXES = 24;
/** A witness with no weight for this many rounds is dropped, once. */
const PATIENCE = 3;
/** A mix's counts are coefficients, and HiGHS is not to be trusted with larger ones. */
const MOST_IN_MIX = 5000;
const MOST_NONZEROS = 12e6;

/** For a single mix, branching finds a solution about as soon, and proves that there is none much sooner. */
const NO_HEURISTICS = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/** `blurred`: a cover costs so little over the bound that only trying each mix can settle it. */
type Verdict = "ruled-out" | "covers" | "blurred" | "open";

export class Prover {
  bound = 0;
  witnesses: Need[];
  /** The witnesses on which the bound rests. */
  private readonly proof = new Map<string, Need>();
  private readonly certificates: Certificate[] = [];
  private readonly spacing: number;

  constructor(
    private readonly space: Space,
    private readonly host: ProverHost,
  ) {
    const { reach } = space;
    this.spacing = Math.max(reach[reach.length - 1], reach[0] / 4) / 2;
    this.witnesses = spreadOut(shortOf(space, [], 0), 2 * this.spacing);
  }

  /** Runs until time is up, or the bound can rise no more (true). */
  async run(): Promise<boolean> {
    const { space, host } = this;
    if (this.witnesses.length === 0) this.witnesses = space.missed([]);
    if (this.witnesses.length === 0) {
      host.circles([], true);
      return true;
    }
    await this.relax();
    let byMix = false;
    while (host.secondsLeft() > 0) {
      const best = await host.bestCost();
      if (this.bound === Infinity || atLeast(this.bound, best)) return true;
      const open = mixesBelow(space.costs, best === Infinity ? 1.1 * this.bound : best)?.filter(({ cost }) =>
        atLeast(cost, this.bound),
      );
      const few =
        open &&
        open.filter(({ counts }) => !this.refuted(counts)).length <= MOST_MIXES &&
        this.bound < 100 * Math.min(...space.costs);
      const verdict: Verdict = few || byMix ? await this.settleLevel() : await this.branch();
      if (verdict === "covers" || verdict === "open") return verdict === "covers";
      byMix ||= verdict === "blurred";
    }
    return false;
  }

  private refuted(mix: readonly number[]): boolean {
    return this.certificates.some((certificate) => rulesOut(certificate, mix));
  }

  private raise(cost: number, witnesses: readonly Need[], replace: boolean): void {
    if (cost > this.bound) this.adopt(roundUp(this.space.costs, cost), witnesses, replace);
  }

  private adopt(bound: number, witnesses: readonly Need[], replace: boolean): void {
    if (atLeast(this.bound, bound)) return;
    if (replace) this.proof.clear();
    this.cite(witnesses);
    this.bound = bound;
    this.host.bound(bound, [...this.proof.values()]);
  }

  private cite(witnesses: readonly Need[]): void {
    for (const { x, y, k } of witnesses) this.proof.set(`${x} ${y} ${k}`, { x, y, k });
  }

  /** Tries each mix that costs exactly the bound. If none covers, the bound moves up to the next total. */
  private async settleLevel(): Promise<Verdict> {
    const { bound, space } = this;
    // No objective is compared here, so totals are told apart however close. The mixes tried run past the next floor.
    const mixes = mixesBelow(space.costs, bound * (1 + 4 * COST.same));
    if (!mixes || bound === 0 || bound > MOST_IN_MIX * Math.min(...space.costs)) return "open";
    for (const { counts, cost } of mixes) {
      if (!atLeast(cost, bound)) break;
      if (!this.refuted(counts)) await this.relax(counts);
      const certificate = this.certificates.find((known) => rulesOut(known, counts));
      const verdict = certificate ? "ruled-out" : await this.branch(counts);
      if (verdict !== "ruled-out") return verdict;
      this.cite(certificate?.witnesses ?? this.witnesses);
    }
    this.adopt(leastTotal(space.costs, bound * (1 + 2 * COST.same)), [], false);
    return "ruled-out";
  }

  private master(mix?: readonly number[]): Master | undefined {
    const master = masterOf(this.space, this.witnesses, mix);
    return master.columns.reduce((sum, { rows }) => sum + rows.length, 0) <= MOST_NONZEROS
      ? master
      : undefined;
  }

  /** The linear program, with more witnesses each round, until it rules the mix out or stops gaining. */
  private async relax(mix?: readonly number[]): Promise<void> {
    const { space, host } = this;
    const idle = new Map<Need, number>();
    const dropped = new Set<string>();
    const history: number[] = [];
    while (host.secondsLeft() > 0) {
      const master = this.master(mix);
      if (!master) return;
      const held = new Set(master.columns.flatMap(({ rows }) => [...rows]));
      const lone = master.witnesses.findIndex((_, row) => !held.has(row));
      const answer =
        lone >= 0
          ? undefined
          : host.solver.run(modelData(space, master, false), {
              seconds: host.secondsLeft(),
              settings: { presolve: "off" },
            });
      const duals = answer ? answer.duals : master.witnesses.map((_, row) => Number(row === lone));
      if (!duals) return;
      const certificate = certificateOf(space, master, duals);
      this.certificates.push(certificate);
      if (!mix) this.raise(leastCost(certificate, space.costs), certificate.witnesses, true);
      const best = await host.bestCost();
      if (!answer?.values || (mix ? rulesOut(certificate, mix) : atLeast(this.bound, best))) return;
      const { values, objective } = answer;
      const circles = master.columns.flatMap((column, at) =>
        values[at] > SOLVER.primal ? [{ ...column, share: values[at] }] : [],
      );
      const short = shortOf(space, circles, 0.002);
      history.push(objective);
      // The goal is 1 for a mix. Otherwise it is the bound, which only a higher optimum would lift.
      const goal = mix ? 1 : this.bound / master.unit;
      const gained = objective - (history.at(-5) ?? -Infinity);
      if (short.length === 0 || gained < Math.max(1e-5 * objective, (goal - objective) / 3)) return;
      this.witnesses = master.witnesses.filter((witness, row) => {
        idle.set(witness, duals[row] > SOLVER.dual ? 0 : (idle.get(witness) ?? 0) + 1);
        return (
          (idle.get(witness) ?? 0) < PATIENCE ||
          dropped.size === dropped.add(`${witness.x} ${witness.y}`).size
        );
      });
      this.witnesses.push(...spreadOut(short, this.spacing));
    }
  }

  /** The integer program, with more witnesses each round, until its answer misses nothing or it has none. */
  private async branch(mix?: readonly number[]): Promise<Verdict> {
    const { space, host } = this;
    while (host.secondsLeft() > 0) {
      const best = await host.bestCost();
      const master = this.master(mix);
      if (!master) return "open";
      const { columns, unit, witnesses } = master;
      const cutoff = mix ? 1 + COST.mix : cutoffBelow(space.costs, best) / unit;
      const circlesIn = (values: Float64Array): Candidate[] =>
        chosen(values, columns.length).map((column) => columns[column]);
      const costOf = (circles: readonly Candidate[]): number =>
        circles.reduce((sum, { kind }) => sum + space.costs[kind], 0);
      const answer = host.solver.run(modelData(space, master, true), {
        seconds: host.secondsLeft(),
        cutoff,
        onSolution: (values) => mix !== undefined || atLeast(this.bound, costOf(circlesIn(values))),
        onBound: (bound) => mix ?? this.raise(bound * unit, witnesses, true),
        settings: { presolve: "off", ...(mix && NO_HEURISTICS) },
      });
      if (!mix && answer.outcome === "exhausted") this.raise(cutoff * unit, witnesses, true);
      if (answer.outcome === "exhausted") return mix ? "ruled-out" : "covers";
      if (!answer.values) return "open";
      const circles = circlesIn(answer.values);
      if (!mix && answer.outcome === "optimal") this.raise(answer.objective * unit, witnesses, true);
      const missed = space.missed(circles);
      host.circles(circles, missed.length === 0);
      if (missed.length === 0 && (mix || atLeast(this.bound, costOf(circles)))) return "covers";
      if (!mix && blurred(this.bound, missed.length === 0 ? costOf(circles) : best)) return "blurred";
      if (missed.length === 0) return "open";
      this.witnesses = [...witnesses, ...missed];
    }
    return "open";
  }
}
