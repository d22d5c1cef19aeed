// The small integer program behind a bound, for any solver to confirm.

import { brief } from "../../errors.js";
import type { Need } from "../../geometry/cover-check.js";
import { type Point, roundTo } from "../../geometry/plane.js";
import { roundUp } from "../../goal/totals.js";
import { freeSpace, gridSpace, type Space } from "../../model/core/set-cover.js";
import { instanceOf } from "../../model/instance.js";
import { kindTokens, pointTokens } from "../../model/names.js";
import { type ColumnGroup, eachRow, type Program, type RowFamily } from "../../model/program.js";
import { siteProgram } from "../../model/site-program.js";
import { refuseOversized } from "../../model/size.js";
import { Transposer } from "../../model/transpose.js";
import { coversRegion, type Problem, trueToGround } from "../../spec/problem.js";
import { LENGTH } from "../../tolerances.js";
import type { Proof } from "../run/messages.js";

function smallProgram(groups: readonly ColumnGroup[], families: readonly RowFamily[]): Program {
  return {
    groups,
    families,
    *blocks() {
      let first = 0;
      for (const { labels } of groups) {
        const transposer = new Transposer();
        let row = 0;
        eachRow({ families }, (_family, _row, terms) => {
          for (let run = 0; run < terms.count; run++)
            transposer.terms.push(terms.first[run], terms.end[run], terms.value[run]);
          transposer.endRow(row++);
        });
        yield* transposer.blocks(first, first + labels.length);
        first += labels.length;
      }
    },
  };
}

function group(prefix: string, labels: readonly string[], cost: number): ColumnGroup {
  return { prefix, labels, cost, breaks: new Uint8Array(labels.length), type: "integer" };
}

function countGroups({ spec }: Problem): ColumnGroup[] {
  return kindTokens(spec.circles).map((token, kind) => group("n_", [token], spec.circles[kind].cost));
}

/** The area that new circles must cover, and each kind's own. Nothing if only points must be covered. */
function areas(problem: Problem): { needed: number; each: number[] } {
  const { region, fixed, kinds, tolerance } = trueToGround(problem);
  const whole = region && coversRegion(problem) ? region.shape.area : 0;
  const area = ({ outerRadius }: { outerRadius: number }): number =>
    Math.PI * (outerRadius + LENGTH.allowance * tolerance) ** 2;
  const needed = fixed.reduce((left, circle) => left - area(circle), whole * (region?.k ?? 0));
  return { needed: Math.max(0, needed), each: kinds.map(area) };
}

export function areaBound(problem: Problem): number {
  const { needed, each } = areas(problem);
  const costs = problem.kinds.map(({ cost }) => cost);
  return roundUp(costs, needed * Math.min(...costs.map((cost, kind) => cost / each[kind])));
}

function areaProgram(problem: Problem): Program {
  const { needed, each } = areas(problem);
  const terms: RowFamily["terms"] = (_, out) => {
    for (const [kind, area] of each.entries()) out.push(kind, kind + 1, area / each[0]);
  };
  return smallProgram(countGroups(problem), [
    { count: 1, sense: ">=", name: () => "cover_area", rhs: () => needed / each[0], terms },
  ]);
}

function witnessProgram(problem: Problem, space: Space, witnesses: readonly Need[]): Program {
  const tokens = kindTokens(problem.spec.circles);
  const places = problem.spec.projection ? 7 : 4 - Math.floor(Math.log10(problem.kinds[0].radius));
  const labels = (points: readonly Point[]): string[] =>
    pointTokens(
      points
        .map(problem.frame.fromPlane)
        .map(({ x, y }) => ({ x: roundTo(x, places), y: roundTo(y, places) })),
    );
  const columns = tokens.map((_, kind) => space.columns(kind, witnesses));
  const holders = witnesses.map((): number[] => []);
  const all = columns.flat();
  for (const [column, { rows }] of all.entries()) for (const row of rows) holders[row].push(column);
  const names = labels(witnesses);
  const cover: RowFamily = {
    count: witnesses.length,
    sense: ">=",
    name: (row) => `cover_${names[row]}`,
    rhs: (row) => witnesses[row].k,
    terms(row, out) {
      for (const column of holders[row]) out.push(column, column + 1, 1);
    },
  };
  const count: RowFamily = {
    count: tokens.length,
    sense: "=",
    name: (kind) => `count_${tokens[kind]}`,
    rhs: () => 0,
    terms(kind, out) {
      const first = columns.slice(0, kind).flat().length;
      if (columns[kind].length > 0) out.push(first, first + columns[kind].length, 1);
      out.push(all.length + kind, all.length + kind + 1, -1);
    },
  };
  const circles = tokens.map((token, kind) => group(`z_${token}_`, labels(columns[kind]), 0));
  return smallProgram([...circles, ...countGroups(problem)], [cover, count]);
}

/** The program, and its header's words. */
export function proofModel(
  problem: Problem,
  bound: number,
  { method, witnesses }: Proof,
): { program: Program; legend: string[] } {
  const claim = `No covering costs less than this model's optimum, wherever its centres stand. kcover's bound is ${brief(bound, 10)}.`;
  if (method === "area") {
    return {
      program: areaProgram(problem),
      legend: [
        claim,
        "n_<circle> counts the circles of a kind; their areas must add up to k times the region's.",
      ],
    };
  }
  const grown =
    "Each radius is grown by the farthest that a centre must move to reach a grid node (Khorkov and Galiev, section 4).";
  if (!witnesses) {
    const instance = instanceOf(problem, "grown");
    refuseOversized(instance, true);
    return { program: siteProgram(instance, true), legend: [claim, grown] };
  }
  const space = method === "witness" ? freeSpace(problem) : gridSpace(instanceOf(problem, "grown"));
  const legend = [
    claim,
    method === "witness"
      ? "Any circle holds no more of the witness points than one of the circles listed here."
      : grown,
    "",
    "cover_at_<x>_<y>         enough circles hold this witness point",
    "z_<circle>_at_<x>_<y>    how many circles of this kind are centred here",
    "n_<circle>               how many there are in all (rows count_<circle>)",
    "In names, p is the decimal point, m is minus, and coordinates are rounded.",
  ];
  return { program: witnessProgram(problem, space, witnesses), legend };
}
