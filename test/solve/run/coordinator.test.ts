// A run whose workers die.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { forRandom, oneOf } from "../../support/random.js";
import { AT_TERMINAL, folder, until } from "../../support/run.js";

const HARD = {
  region: { rectangle: { width: 3, height: 3 } },
  circles: [0.5, 0.35],
  k: 2,
  grid: { step: 0.1 },
};

/** Starts a command, and kills `count` of its workers once its progress line shows this. */
async function withDeaths(args, workers, count, moment) {
  const work = folder({ "s.json": HARD });
  const launched = work.launch(
    [...args, "s.json", "--json", "--time-limit", "1000", "--threads", String(workers)],
    AT_TERMINAL,
  );
  const { pid } = launched.child;
  const children = () => readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean);
  await until(() => children().length === workers);
  await launched.shown(moment);
  for (const own of children().slice(-count)) process.kill(Number(own), "SIGKILL");
  return launched;
}

const [AT_ONCE, WITH_LAYOUT] = [/^/, /best \d/];

const onLinux = test.runIf(process.platform === "linux");

onLinux("if all workers die, whenever that is, the exit code is 3 in every mode", () =>
  forRandom(2, async (random) => {
    for (const args of [["solve"], ["solve", "--off-grid"], ["bound"]]) {
      const workers = oneOf(random, [1, 2, 3]);
      const { status, stderr } = await (
        await withDeaths(args, workers, workers, oneOf(random, [AT_ONCE, WITH_LAYOUT]))
      ).ended;
      expect([status, stderr]).toEqual([
        3,
        expect.stringMatching(/the bundled solver failed: SIGKILL\n {2}\S/),
      ]);
    }
  }),
);

onLinux("what they had found is still reported, and one death among two is only a note", async () => {
  const lost = await (await withDeaths(["solve"], 2, 2, WITH_LAYOUT)).ended;
  expect([lost.status, JSON.parse(lost.stdout).status]).toEqual([3, "feasible"]);
  const { child, ended, shown } = await withDeaths(["solve"], 2, 1, AT_ONCE);
  await shown(WITH_LAYOUT);
  child.kill("SIGINT");
  const { status, stdout } = await ended;
  expect([status, JSON.parse(stdout).notes]).toEqual([
    0,
    [/interrupted/, /A worker failed/, /cuts every radius/].map((words) => expect.stringMatching(words)),
  ]);
});
