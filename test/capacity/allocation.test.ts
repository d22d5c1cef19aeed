import { expect, test } from "vitest";
import { allocate, fits, shortest } from "../../src/capacity/allocation.js";
import { maximumFlow } from "../../src/capacity/flow.js";
import { leftBy, networkOf, travelOf } from "../../src/capacity/network.js";
import { overloadsOf } from "../../src/capacity/overloads.js";
import { anyService, bestSingle, bestSplit } from "../support/capacity.js";
import { forRandom } from "../support/random.js";

const sum = (values) => values.reduce((total, value) => total + value, 0);

const networkFor = ({ points, circles }) =>
  networkOf(
    { weights: Float64Array.from(points, ({ weight }) => weight), k: Int32Array.from(points, ({ k }) => k) },
    circles.map(({ holds, capacity, site }) => ({
      points: holds,
      capacity,
      site: site && { key: site, capacity: site.capacity },
    })),
  );

function reported(service, assign) {
  const network = networkFor(service);
  const problem = { spec: { assign }, question: { kind: "budget", budget: 1 } };
  const trips = Float64Array.from(
    service.circles.flatMap(({ holds, trips }) => holds.map((point) => trips[point])),
  );
  const allocation = allocate(problem, network, { quick: false });
  const { amounts, proved } = shortest(problem.spec, network, allocation, trips);
  expect(fits(network, amounts)).toBe(true);
  return {
    left: network.unit * leftBy(network, amounts),
    travel: network.unit * travelOf(amounts, trips),
    proved: proved && allocation.least + network.slack >= allocation.left,
    isWhole: amounts.every(
      (amount, link) => amount === 0 || amount === network.weights[network.reach.items[link]],
    ),
  };
}

test("a split assignment serves the most, with the least travel, as a linear program finds them", () =>
  forRandom(250, async (random) => {
    const service = anyService(random, random() < 0.8 ? {} : { points: 25, circles: 7, deepest: 3 });
    const [own, best] = [reported(service, "split"), await bestSplit(service)];
    expect(own.left).toBeCloseTo(best.left, 6);
    expect(own.travel).toBeCloseTo(best.travel, 4);
    expect(own.proved).toBe(true);
  }));

test("a single assignment serves the most, with the least travel, as enumeration finds them", () =>
  forRandom(200, (random) => {
    const service = anyService(random);
    const [own, best] = [reported(service, "single"), bestSingle(service)];
    expect(own.left).toBeCloseTo(best.left, 6);
    expect(own.travel).toBeCloseTo(best.travel, 6);
    expect(own).toMatchObject({ proved: true, isWhole: true });
  }));

test("overloaded groups are true by their definition, and account for all that no flow can serve", () => {
  let seen = 0;
  return forRandom(300, (random) => {
    const service = anyService(random, { points: 12, circles: 6 });
    for (const circle of service.circles) circle.holds = circle.holds.filter(() => random() < 0.5);
    const network = networkFor(service);
    const flow = maximumFlow(network);
    const groups = overloadsOf(network, flow);
    for (const { points, circles, needed, capacity } of groups) {
      const gives = (circle) =>
        Math.min(
          circle.capacity,
          sum(points.filter((at) => circle.holds.includes(at)).map((at) => service.points[at].weight)),
        );
      const bySite = [...new Set(service.circles.map(({ site }) => site))].map((site) =>
        Math.min(
          site?.capacity ?? Infinity,
          sum(service.circles.filter((circle) => circle.site === site).map(gives)),
        ),
      );
      expect(needed).toBeCloseTo(
        sum(points.map((at) => service.points[at].weight * service.points[at].k)),
        9,
      );
      expect(capacity).toBeCloseTo(sum(bySite), 9);
      expect(circles).toEqual(
        [...service.circles.keys()].filter((at) =>
          service.circles[at].holds.some((point) => points.includes(point)),
        ),
      );
      seen += Number(groups.length > 1);
    }
    expect(sum(groups.map(({ needed, capacity }) => needed - capacity))).toBeCloseTo(
      network.unit * sum([...flow.lack]),
      9,
    );
  }).then(() => expect(seen).toBeGreaterThan(0));
});
