import { expect, test } from "vitest";
import { schedule } from "../../../src/solve/schedule/scheduler.js";

/** Runs a table for 100 s on a clock that only its methods move, by 10 ms a step. */
async function run(entries) {
  let now = 0;
  const sent = [];
  const spent = [0, 1].map(() => entries.map(() => 0));
  const table = entries.map(
    ({ name = "", applies = true, priority, pace = [0, 0], steps = Infinity }, at) => ({
      name,
      applies: () => applies,
      make({ send }) {
        function* work() {
          send({ type: "bound" });
          for (let step = 0; step < steps; step++) {
            const half = Number(now >= 50_000);
            spent[half][at] += 0.01;
            now += 10;
            yield pace[half] / 100;
          }
        }
        return [{ priority: () => priority, steps: work() }];
      },
    }),
  );
  const context = {
    table,
    problem: { spec: {}, question: { kind: "cover" } },
    known: { objective: 1000 },
    goal: { totals: { unit: 1 } },
    secondsLeft: () => 100 - now / 1000,
    async listen() {},
    send: ({ method }) => sent.push([method, now]),
  };
  for await (const _ of schedule(context, () => now));
  return { spent, sent, now };
}

test("time goes to the method that is gaining, and moves when that changes", async () => {
  const { spent } = await run([
    { priority: 1, pace: [4, 0] },
    { priority: 1, pace: [0, 1] },
    { priority: 0, pace: [9, 9] },
  ]);
  const [early, late] = spent;
  expect([early[0] > 40, early[1] > 2, late[1] > 35, early[2] + late[2]]).toEqual([true, true, true, 0]);
});

test("while none gains, it goes by their priorities", async () => {
  const [, late] = (await run([{ priority: 1 }, { priority: 0.25 }])).spent;
  expect(late[0] / late[1]).toBeCloseTo(4, 0);
});

test("a method with all the time finishes first, messages carry names, and the run ends with its last method", async () => {
  const { sent, now } = await run([
    { name: "search", priority: 1, steps: 100 },
    { name: "elsewhere", priority: Infinity, applies: false },
    { name: "pattern", priority: Infinity, steps: 300 },
  ]);
  expect([sent, now]).toEqual([
    [
      ["pattern", 0],
      ["search", 3000],
    ],
    4000,
  ]);
});
