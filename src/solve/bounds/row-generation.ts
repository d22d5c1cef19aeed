// Row generation on a core. Its linear relaxation gives the first bound; then each mix of circles, cheapest first,
// is ruled out or shown to cover. Witnesses are added wherever the latest solution covers worst.

import { spreadOut } from "../../geometry/buckets.js";
import { indistinguishable, type Totals, totalsOf } from "../../goal/totals.js";
import { chosenColumns } from "../../model/columns.js";
import {
  type Core,
  coreOf,
  costProgram,
  mixProgram,
  nonzerosOf,
  unheldWitness,
} from "../../model/core/core.js";
import type { Candidate } from "../../model/core/dominance.js";
import type { SetCover } from "../../model/core/set-cover.js";
import { relativeCosts } from "../../model/cost-scale.js";
import type { Program } from "../../model/program.js";
import type { Domain } from "../../model/small-program.js";
import type { Witness } from "../../reach/reach.js";
import { costOf } from "../../spec/problem.js";
import { atLeast, COST, SOLVER } from "../../tolerances.js";
import { type Certificate, certificateOf, certifiedCost, rulesOut } from "./certificate.js";
import type { BoundContext } from "./context.js";
import { HellyBranching } from "./helly-branching.js";

const SETTINGS = {
  /** New witnesses stand this share of the smallest radius apart, and the first ones twice as far. */
  spacing: 1 / 2,
  /** A radius counts as at least this share of the largest, so that tiny circles bring no flood of rows. */
  leastRadius: 1 / 4,
  /** A point is no witness for lacking less than this share of its need: it would hardly move the bound. */
  leastLack: 0.002,
  /** A witness with no weight for this many rounds is dropped. That happens once, so that rounds cannot cycle. */
  idleRounds: 3,
  /** The relaxation has stalled if this many rounds gain under `leastGain` of it, or under `leastPace` of what is lacking. */
  stallRounds: 4,
  leastGain: 1e-5,
  leastPace: 1 / 3,
  /** With more open mixes than this, or more circles, one program for all mixes does better than one for each. */
  mostMixes: 24,
  mostCircles: 100,
  /** With no layout yet, mixes are counted up to this multiple of the bound. */
  likelyGap: 1.1,
  /** A mix's counts are coefficients, and engines are not to be trusted with larger ones. */
  mostInMix: 5000,
  /**
   * For free centres, mixes of up to so many circles go to `HellyBranching` once the relaxation has stalled or has so many
   * witnesses. It has this share of the time that is left, but at most so many seconds.
   */
  helly: { circles: 16, afterWitnesses: 180, share: 0.3, seconds: 10 },
  /** Past this, the bundled HiGHS would run out of memory. */
  mostNonzeros: 12e6,
};

type Mix = readonly number[];

/**
 * - `ruled-out`: no mix at the bound's cost covers, so the bound has risen.
 * - `covers`: circles at the bound's cost cover everything.
 * - `exhausted`: nothing under the cost ceiling covers.
 * - `too-close`: a cover costs so little over the bound that only trying each mix can settle it.
 * - `open`: time or memory ran out.
 */
type Verdict = "ruled-out" | "covers" | "exhausted" | "too-close" | "open";

function spacingOf({ range }: SetCover): number {
  return SETTINGS.spacing * Math.max(range[range.length - 1], SETTINGS.leastRadius * range[0]);
}

/** Evenly spread. There are none only if nothing needs a circle. */
export function firstWitnesses(cover: SetCover): Witness[] {
  const all = cover.shortOf([], 0);
  const spread = cover.unalike?.(all) ?? spreadOut(all, 2 * spacingOf(cover));
  return spread.length > 0 ? spread : cover.missed([]);
}

export class RowGeneration {
  bound = 0;
  witnesses: Witness[];
  /** The witnesses on which the bound rests. */
  private readonly proof = new Map<string, Witness>();
  private readonly certificates: Certificate[] = [];
  private readonly totals: Totals;
  private readonly spacing: number;
  /** `HellyBranching` has failed on one mix, and the later ones are harder. */
  private hellyFailed = false;

  constructor(
    private readonly cover: SetCover,
    private readonly context: BoundContext,
    known: readonly Witness[] = [],
  ) {
    this.totals = totalsOf(cover.problem);
    this.spacing = spacingOf(cover);
    this.witnesses = known.length > 0 ? [...known] : firstWitnesses(cover);
  }

  /** Runs until time is up, or the bound can rise no more (true). */
  async run(): Promise<boolean> {
    const { context } = this;
    if (this.witnesses.length === 0) {
      context.onCircles([], "everything");
      return true;
    }
    this.hellyFailed = false;
    await this.relax();
    let tooClose = false;
    while (context.secondsLeft() > 0) {
      const ceiling = await context.costCeiling();
      if (this.bound === Infinity || atLeast(this.bound, ceiling)) return true;
      const verdict: Verdict = await (tooClose || this.fewMixes(ceiling) ? this.tryEachMix() : this.branch());
      if (verdict === "open") return false;
      if (verdict === "covers" || verdict === "exhausted") return true;
      tooClose ||= verdict === "too-close";
    }
    return false;
  }

  private fewMixes(ceiling: number): boolean {
    const { bound, totals } = this;
    if (bound === 0 || bound >= SETTINGS.mostCircles * totals.unit) return false;
    const open = totals
      .mixesBelow(ceiling === Infinity ? SETTINGS.likelyGap * bound : ceiling)
      ?.filter(({ cost, counts }) => atLeast(cost, bound) && !this.certificateAgainst(counts));
    return open !== undefined && open.length <= SETTINGS.mostMixes;
  }

  private certificateAgainst(mix: Mix): Certificate | undefined {
    return this.certificates.find((certificate) => rulesOut(certificate, mix));
  }

  /** A bound that rests on these witnesses alone. */
  private raise(cost: number, witnesses: readonly Witness[]): void {
    if (cost <= this.bound) return;
    const bound = this.totals.roundUp(cost);
    if (atLeast(this.bound, bound)) return;
    this.proof.clear();
    this.cite(witnesses);
    this.announce(bound);
  }

  private announce(bound: number): void {
    this.bound = bound;
    this.context.onBound(bound, [...this.proof.values()]);
  }

  private cite(witnesses: readonly Witness[]): void {
    for (const { x, y, k, target } of witnesses)
      this.proof.set(`${x} ${y} ${k} ${target}`, { x, y, k, target });
  }

  /** Tries each mix that costs exactly the bound. If none covers, the bound moves up to the next total. */
  private async tryEachMix(): Promise<Verdict> {
    const { bound, totals } = this;
    // No objective is compared here, so totals are told apart however close. The mixes tried run past the next floor.
    const mixes = totals.mixesBelow(bound * (1 + 4 * COST.same));
    if (!mixes || bound > SETTINGS.mostInMix * totals.unit) return "open";
    for (const { counts, cost } of mixes) {
      if (!atLeast(cost, bound)) break;
      if (!this.certificateAgainst(counts)) await this.relax(counts);
      const certificate = this.certificateAgainst(counts);
      const settled = certificate?.witnesses ?? this.byHelly(counts);
      const verdict = settled === "covers" ? settled : settled ? "ruled-out" : await this.branch(counts);
      if (verdict !== "ruled-out") return verdict;
      this.cite(typeof settled === "object" ? settled : this.witnesses);
    }
    const next = totals.least(bound * (1 + 2 * COST.same));
    if (!atLeast(bound, next)) this.announce(next);
    return "ruled-out";
  }

  private suitsHelly(mix?: Mix): boolean {
    const circles = mix?.reduce((sum, count) => sum + count) ?? this.bound / this.totals.unit;
    return (
      this.cover.free &&
      !this.hellyFailed &&
      circles <= SETTINGS.helly.circles &&
      this.witnesses.every(({ k }) => k <= 1)
    );
  }

  /** The witnesses that rule the mix out, by branching on which circle holds each. Undefined if that does not settle it. */
  private byHelly(mix: Mix): readonly Witness[] | "covers" | undefined {
    const { cover, context } = this;
    const { share, seconds } = SETTINGS.helly;
    if (!this.suitsHelly(mix)) return undefined;
    const reserve = context.secondsLeft() - Math.min(seconds, share * context.secondsLeft());
    const search = new HellyBranching(cover, mix, () => context.secondsLeft() > reserve);
    if (search.rulesOut(firstWitnesses(cover))) return [...search.used];
    if (search.cover) context.onCircles(search.cover, "everything");
    this.hellyFailed = !search.cover;
    return search.cover && "covers";
  }

  /** Undefined if it is too large to solve. */
  private core(mix?: Mix): Core | undefined {
    const core = coreOf(this.cover, this.witnesses, mix);
    if (nonzerosOf(core) > SETTINGS.mostNonzeros) return undefined;
    this.context.onRound?.(this.witnesses);
    return core;
  }

  /** Without a mix, its objective is the cost over the cheapest circle's. */
  private program(core: Core, mix: Mix | undefined, domain: Domain): Program {
    return mix ? mixProgram(core, mix, domain) : costProgram(core, relativeCosts(this.totals), domain, "<=");
  }

  /** Keeps the certificate that these weights make. */
  private certify(core: Core, weights: ArrayLike<number>, mix?: Mix): Certificate {
    const certificate = certificateOf(core, weights, mix);
    this.certificates.push(certificate);
    if (!mix) this.raise(certifiedCost(certificate, this.totals.costs), certificate.witnesses);
    return certificate;
  }

  /** The linear relaxation, with more witnesses each round, until it rules the mix out or stalls. */
  private async relax(mix?: Mix): Promise<void> {
    const { cover, context } = this;
    const idle = new Map<Witness, number>();
    const dropped = new Set<string>();
    const history: number[] = [];
    while (context.secondsLeft() > 0) {
      const core = this.core(mix);
      if (!core) return;
      const unheld = unheldWitness(core);
      if (unheld >= 0) {
        // All the weight on that witness shows that nothing covers.
        this.certify(
          core,
          core.witnesses.map((_, row) => Number(row === unheld)),
          mix,
        );
        return;
      }
      const { values, duals, bound } = await context.engine.solve(
        this.program(core, mix, { type: "continuous" }),
        { seconds: context.secondsLeft(), form: "core" },
      );
      if (!values || !duals) return;
      const certificate = this.certify(core, duals, mix);
      const ceiling = await context.costCeiling();
      if (mix ? rulesOut(certificate, mix) : atLeast(this.bound, ceiling)) return;
      const short = cover.shortOf(
        core.columns.flatMap(({ x, y, kind }, at) =>
          values[at] > SOLVER.primal ? [{ x, y, kind, share: values[at] }] : [],
        ),
        SETTINGS.leastLack,
      );
      // A mix is ruled out past 1. The bound has been rounded up, so only an optimum past it would lift it.
      const lacking = (mix ? 1 : this.bound / this.totals.unit) - bound;
      const gained = bound - (history.at(-SETTINGS.stallRounds) ?? -Infinity);
      history.push(bound);
      if (short.length === 0 || gained < Math.max(SETTINGS.leastGain * bound, SETTINGS.leastPace * lacking))
        return;
      const slow = core.witnesses.length > SETTINGS.helly.afterWitnesses;
      if (slow && this.suitsHelly(mix) && (mix || this.fewMixes(ceiling))) return;
      this.witnesses = core.witnesses.filter((witness, row) => {
        const rounds = duals[row] > SOLVER.dual ? 0 : (idle.get(witness) ?? 0) + 1;
        idle.set(witness, rounds);
        return rounds < SETTINGS.idleRounds || dropped.size === dropped.add(`${witness.x} ${witness.y}`).size;
      });
      this.witnesses.push(...(cover.unalike?.(short) ?? spreadOut(short, this.spacing)));
    }
  }

  /** The integer program, with more witnesses each round, until its solution misses nothing or it has none. */
  private async branch(mix?: Mix): Promise<Verdict> {
    const { cover, context, totals } = this;
    while (context.secondsLeft() > 0) {
      const ceiling = await context.costCeiling();
      const core = this.core(mix);
      if (!core) return "open";
      const { columns, witnesses } = core;
      const circlesIn = (values: Float64Array): Candidate[] =>
        chosenColumns(values, columns.length).map((column) => columns[column]);
      const atBound = (circles: readonly Candidate[]): boolean =>
        mix !== undefined || atLeast(this.bound, costOf(cover.problem, circles));
      const raise = (bound: number): void => (mix ? undefined : this.raise(bound * totals.unit, witnesses));
      // No witness needs more circles on one centre than this.
      const upper = witnesses.reduce((most, { k }) => Math.max(most, k), 0);
      const answer = await context.engine.solve(this.program(core, mix, { type: "integer", upper }), {
        seconds: context.secondsLeft(),
        form: mix ? "proof" : "core",
        cutoff: mix ? 1 + COST.mix : totals.cutoffBelow(ceiling) / totals.unit,
        onSolution: (values) => atBound(circlesIn(values)),
        onBound: raise,
      });
      raise(answer.bound);
      if (answer.outcome === "exhausted") return mix ? "ruled-out" : "exhausted";
      if (!answer.values) return "open";
      const circles = circlesIn(answer.values);
      const missed = cover.missed(circles);
      const covers = missed.length === 0;
      context.onCircles(circles, covers ? "everything" : "witnesses");
      if (covers && atBound(circles)) return "covers";
      if (!mix && indistinguishable(this.bound, covers ? costOf(cover.problem, circles) : ceiling))
        return "too-close";
      if (covers) return "open";
      this.witnesses = [...witnesses, ...missed];
    }
    return "open";
  }
}
