// What a solve at one radius says of the user's spec. On the Earth a model differs from it by a margin, so a lenient
// model is asked first: its "none" holds on the ground. The usual one is asked if the judge refuses that layout.

import { leeway, lenientProblem } from "../../spec/lenient.js";
import type { Placed, Problem } from "../../spec/problem.js";
import { slackAt } from "../../spec/problem-of.js";
import { checkedRadius, type Measured, measured } from "./measure.js";
import type { RadiusQuestion } from "./question.js";

/** `none`: the model has no layout. `open`: time ran out. */
export type Answer<Layout> = Layout | "none" | "open";

/** The two models part by about one leeway, or by a few where a fixed circle meets a disc's rim at a slant. */
const LEEWAYS = [1, 3];

export class Trials {
  log = "";
  /** The greatest radius that only the usual model rules out. */
  private doubtful = -Infinity;

  /** No radius up to `sure` is enough on the ground. */
  constructor(
    private readonly question: RadiusQuestion,
    private readonly solve: (problem: Problem, until: number) => Promise<Answer<readonly Placed[]>>,
    private sure: number,
    private readonly deadline: number,
  ) {}

  /** With circles that have this radius in the plane. */
  private sized(radius: number): Problem {
    const { spec } = this.question;
    return this.question.trial(radius + slackAt(spec, radius + slackAt(spec, radius)));
  }

  private async ask(problem: Problem, radius: number, until: number): Promise<Answer<readonly Placed[]>> {
    const answer = await this.solve(problem, until);
    this.log += `radius ${radius}: ${typeof answer === "string" ? answer : `${answer.length} circles`}\n`;
    return answer;
  }

  /** A lenient model's layout, if it passes at a radius under this one. */
  private passing(layout: readonly Placed[], limit: number): Measured | undefined {
    const { question, deadline } = this;
    const found = measured(question, layout, limit, deadline);
    if (typeof found !== "string" && found.radius < limit) return found;
    // A fixed circle may hold on the ground what it does not in the plane.
    const isUnder = (radius: number | string): radius is number =>
      typeof radius === "number" && radius < limit;
    const within = (until: number): number | string =>
      checkedRadius(question, layout, [0, limit - question.problem.tolerance], until);
    const radius = question.spec.fixed && isUnder(within(0)) ? within(deadline) : Infinity;
    return isUnder(radius) ? { layout, radius } : undefined;
  }

  /** `best` is the least radius so far. */
  async attempt(radius: number, best: number, until: number): Promise<Answer<Measured>> {
    const usual = this.sized(radius);
    // With free centres, bounds hold on the ground as they are.
    const lenient = this.question.offGrid ? undefined : lenientProblem(usual);
    let answer = await this.ask(lenient ?? usual, radius, until);
    if (answer === "none") this.sure = Math.max(this.sure, radius);
    if (lenient && typeof answer !== "string") {
      const found = this.passing(answer, Math.min(best, radius + 2 * usual.slack));
      if (found) return found;
      answer = await this.ask(usual, radius, until);
      if (answer === "none") this.doubtful = Math.max(this.doubtful, radius);
    }
    if (typeof answer === "string") return answer;
    const found = measured(this.question, answer, radius, this.deadline);
    return typeof found === "string" ? "open" : found;
  }

  /** The part of the search's bound that holds on the ground. */
  onGround(bound: number): number {
    return this.doubtful > this.sure ? this.sure : bound;
  }

  /** Whether the bound on the ground can be brought within a few margins of the search's. */
  async closeGap(): Promise<boolean> {
    if (this.doubtful <= this.sure) return true;
    const unit = leeway(this.sized(this.doubtful));
    for (const radius of LEEWAYS.map((times) => this.doubtful - times * unit)) {
      const lenient = radius > this.sure && Date.now() < this.deadline && lenientProblem(this.sized(radius));
      if (lenient && (await this.ask(lenient, radius, this.deadline)) === "none") this.sure = radius;
      if (this.sure >= radius) return true;
    }
    return false;
  }
}
