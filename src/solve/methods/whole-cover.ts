// A whole cover meets any share, and any budget that buys it. So every search for one serves those questions too.

import { goalOf } from "../../goal/goals.js";
import { instanceOf } from "../../model/instance.js";
import { shortages } from "../../model/shortages.js";
import type { Problem } from "../../spec/problem.js";
import { costOf } from "../../spec/problem.js";
import { trueToGround } from "../../spec/problem-of.js";
import { isPartial } from "../../spec/question.js";
import { atLeast } from "../../tolerances.js";
import type { MethodEntry, Steps } from "../schedule/context.js";
import { nothingKnown, offerLayout } from "../schedule/context.js";
import type { FromWorker } from "../schedule/messages.js";
import { schedule } from "../schedule/scheduler.js";
import type { Task } from "../schedule/task.js";
import { hasFreeCentres, isWeighed, staysOnGrid } from "../schedule/task.js";

const SETTINGS = {
  /** Its priority while no other layout meets the share for less. */
  leading: 3,
  /** Its priority while the cover costs at most so many times what a layout may. */
  near: { cost: 1.1, priority: 0.55 },
  /** A dearer one, or none, has a lower priority, and for only this share of the time. */
  far: { cost: 1.35, priority: 0.1, share: 0.05 },
};

/** No site costs anything, and points that count for nothing or are out of reach need no circle. A region must be in reach. */
function wholeProblem(task: Task): Problem | undefined {
  const free = hasFreeCentres(task);
  const problem = free ? trueToGround(task.problem) : task.problem;
  const { demand } = problem;
  const instance = free ? undefined : instanceOf(problem, staysOnGrid(task) ? "compiled" : "full-radii");
  const short = instance ? shortages(instance) : [];
  if (!demand && short.length > 0) return undefined;
  const k = demand?.k.map((own, at) => (demand.weights[at] === 0 && isPartial(problem.question) ? 0 : own));
  for (const { index } of short) if (k) k[instance?.targets.at(index).index ?? 0] = 0;
  return {
    ...problem,
    question: { kind: "cover" },
    demand: k && demand?.needing(k),
    candidates: problem.candidates?.map((point) => ({ ...point, site: { ...point.site, cost: 0 } })),
  };
}

export const wholeCover: MethodEntry = {
  name: "whole cover",
  worker: "every",
  applies: isWeighed,
  make(context) {
    const { near, far } = SETTINGS;
    const { budget } = context.problem.question;
    const ceiling = (): number => budget ?? context.known.objective;
    let [cost, spent] = [Infinity, 0];
    async function* steps(): Steps {
      const problem = wholeProblem(context);
      if (!problem) return;
      const known = nothingKnown(problem);
      const send = (message: FromWorker): void => {
        if (message.type !== "offer") return;
        known.layout.apply(message.change);
        const circles = known.layout.circles();
        known.version++;
        [known.objective, cost] = [costOf(problem, circles), costOf(context.problem, circles)];
        if (budget === undefined ? !atLeast(cost, ceiling()) : atLeast(budget, cost))
          offerLayout(context, circles);
        if (cost < near.cost * ceiling()) context.known.hint = circles;
      };
      const table = context.table.filter(({ worker }) => worker === "every");
      const turns = schedule({ ...context, problem, known, table, send, goal: goalOf(problem) });
      for (let began = Date.now(); !(await turns.next()).done; began = Date.now()) {
        spent += (Date.now() - began) / 1000;
        yield 0;
      }
    }
    const priority = (): number => {
      if (budget === undefined && cost < Infinity && atLeast(ceiling(), cost)) return SETTINGS.leading;
      if (cost <= near.cost * ceiling()) return near.priority;
      const hopeful = cost === Infinity || cost <= far.cost * ceiling();
      return hopeful && spent < far.share * context.seconds ? far.priority : 0;
    };
    return [{ priority, steps: steps() }];
  },
};
