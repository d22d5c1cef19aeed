import { expect, test } from "vitest";
import { goalOf } from "../../../src/goal/goals.js";
import { parseSpec } from "../../../src/index.js";
import { seeded } from "../../../src/io/random.js";
import { setCoverOnSites } from "../../../src/model/core/set-cover.js";
import { coverMatrix } from "../../../src/model/cover-matrix.js";
import { withoutSpares } from "../../../src/model/depths.js";
import { instanceOf } from "../../../src/model/instance.js";
import { merged } from "../../../src/model/merged.js";
import { brokenQuestion, modelObjective } from "../../../src/model/objective.js";
import { judgeChange } from "../../../src/report/judge/change.js";
import { CapacityBound } from "../../../src/solve/capacity/bound.js";
import { LocationSearch } from "../../../src/solve/capacity/location-search.js";
import { proposed } from "../../../src/solve/capacity/offers.js";
import { METHODS } from "../../../src/solve/methods/table.js";
import { nothingKnown } from "../../../src/solve/schedule/context.js";
import { problemOf } from "../../../src/spec/problem-of.js";
import { bestObjective, capacitySpec } from "../../support/capacity.js";
import { forRandom } from "../../support/random.js";
import { highsOptimum } from "../../support/solvers.js";
import { range } from "../../support/travel.js";

const instanceFor = (written) => instanceOf(problemOf(parseSpec(written)));

function settledBound(instance, ceiling, steps = 300) {
  const bound = new CapacityBound(instance);
  for (let step = 0; step < steps && !bound.settled; step++) bound.improve(ceiling);
  return bound;
}

test("the bound is never above the optimum, and never rules out every column", () =>
  forRandom(60, async (random) => {
    const made = capacitySpec(random);
    const [best, instance] = [await bestObjective(made), instanceOf(problemOf(made.spec))];
    const bound = settledBound(instance, best);
    expect(bound.best.bound).toBeLessThanOrEqual(best + 1e-7);
    if (made.spec.budget === undefined && best > 0)
      expect(Math.min(...bound.boundsIfUsed())).toBeLessThanOrEqual(best + 1e-7);
  }));

const random = seeded(5);
const TOWN = range(60).map(() => ({ x: random() ** 2, y: random(), weight: Math.ceil(20 * random()) }));
const KIND = { radius: 0.2, capacity: 60 };

/** With a link for every pair, as textbooks have it. */
function textbook(budget, whole) {
  const near = TOWN.map((a) =>
    range(60).filter((at) => Math.hypot(a.x - TOWN[at].x, a.y - TOWN[at].y) <= KIND.radius),
  );
  const sum = (terms) => terms.map((term) => ` + ${term}`).join("");
  const sites = range(60).map((site) => `z${site}`);
  const rows = near.flatMap((own, at) => [
    `${sum(own.map((site) => `x${at}_${site}`))}${budget ? ` + u${at}` : ""} = 1`,
    `${sum(own.map((point) => `${TOWN[point].weight} x${point}_${at}`))} - ${KIND.capacity} z${at} <= 0`,
    `z${at} <= 1`,
    ...own.map((site) => `x${at}_${site} - z${site} <= 0`),
  ]);
  const objective = sum(budget ? TOWN.map(({ weight }, at) => `${weight} u${at}`) : sites);
  return highsOptimum(
    `Minimize\n${objective}\nSubject To\n${[...rows, ...(budget ? [`${sum(sites)} <= ${budget}`] : [])].join("\n")}\n${whole ? `Binaries\n${sites.join(" ")}\n` : ""}End\n`,
  );
}

test.each([undefined, 9])(
  "with a budget of %s, the bound comes close to the linear program, and the search alone finds the optimum",
  async (budget) => {
    const instance = instanceFor({ demand: TOWN, circles: [KIND], budget });
    const [relaxed, best] = [await textbook(budget, false), await textbook(budget, true)];
    const { bound } = settledBound(instance, best, 5000).best;
    expect(bound).toBeLessThanOrEqual(relaxed + 1e-6);
    expect(bound).toBeGreaterThan(0.98 * relaxed);
    const found = new LocationSearch(instance, seeded(0)).improve(1e7);
    proposed(instance, found);
    expect(brokenQuestion(instance, found.columns)).toBeUndefined();
    expect(modelObjective(instance, found.columns)).toBeCloseTo(best, 6);
  },
);

test("with money to spare, the search soon serves all that every site together can, and keeps to a budget that is just short", () =>
  forRandom(3, (random) => {
    const demand = range(400).map((x) => ({ x, y: 0, weight: Math.ceil(10 * random()) }));
    const candidates = range(400).map((x) => ({
      x,
      y: 0,
      capacity: Math.ceil((x < 200 ? 9 : 30) * random()),
    }));
    const found = (budget) => {
      const instance = instanceFor({ demand, candidates, circles: [{ radius: 12, cost: 1 }], budget });
      return { instance, ...new LocationSearch(instance, seeded(0)).improve(3e6) };
    };
    const { instance, columns } = found(1000);
    expect(modelObjective(instance, columns)).toBe(modelObjective(instance, range(400)));
    expect(found(columns.length - 5).columns.length).toBeLessThanOrEqual(columns.length - 5);
  }));

// Another worker can settle a trial radius at any moment, which ends the trial's time.
test.each(METHODS.filter(({ capacities }) => capacities === "only"))(
  "$name hands back its turn if the time ends before there is any layout",
  async ({ make }) => {
    const { problem } = instanceFor({ demand: TOWN, circles: [KIND], assign: "single" });
    let looks = 0;
    const secondsLeft = () => {
      if (++looks > 1000) throw new Error("it keeps the turn");
      return 0;
    };
    const [{ steps }] = make({
      problem,
      mode: "grid",
      goal: goalOf(problem),
      known: nothingKnown(problem),
      random: seeded(0),
      table: METHODS,
      seconds: 1,
      secondsLeft,
      send() {},
      async listen() {},
      async judged() {},
    });
    await expect((async () => steps.next())()).resolves.toHaveProperty("done");
  },
);

test("no shortcut that takes cover to be enough can run under capacities", () => {
  const instance = instanceFor({ demand: TOWN, circles: [KIND] });
  const shortcuts = [
    () => coverMatrix(instance),
    () => withoutSpares(instance, [0]),
    () => setCoverOnSites(instance),
    () => judgeChange(instance.problem),
  ];
  for (const shortcut of shortcuts) expect(shortcut).toThrow("unsound under capacities");
});

test("points are merged only if they may be split, and the same fixed circles hold them", () => {
  const site = {
    demand: [
      [0, 0],
      [0.1, 0],
      [1, 0],
    ],
    candidates: [[0.5, 0]],
    circles: [{ radius: 2, capacity: 2 }],
  };
  const fixed = [-1, 2].map((x) => ({ x, y: 0, radius: 1.5, capacity: 1 }));
  const rows = (keys) => merged(instanceFor({ ...site, ...keys })).instance.targets.length;
  expect([rows({}), rows({ fixed }), rows({ assign: "single" })]).toEqual([1, 2, 3]);
});
