import { expect, test } from "vitest";
import { allocate, fits, shortest } from "../../src/capacity/allocation.js";
import { Dispatcher } from "../../src/capacity/dispatcher.js";
import { maximumFlow } from "../../src/capacity/flow.js";
import { leftBy, networkOf, travelOf } from "../../src/capacity/network.js";
import { overloadsOf } from "../../src/capacity/overloads.js";
import { cheapestFlow } from "../../src/capacity/transport.js";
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

/** Many light points under a few discs, about as heavy in all as the capacities. */
function crowd(random, count, deepest) {
  const points = Array.from({ length: count }, () => ({
    x: random(),
    y: random(),
    weight: Math.floor(20 * random()),
    k: 1 + Math.floor(deepest * random()),
  }));
  const [size, isCoarse] = [2 + Math.floor(9 * random()), random() < 0.3];
  const usual = (sum(points.map(({ weight, k }) => weight * k)) / size) * (0.5 + random());
  const site = { capacity: Math.round(usual) };
  const circles = Array.from({ length: size }, () => {
    const [x, y] = [random(), random()];
    const lengths = points.map((point) => Math.hypot(point.x - x, point.y - y));
    return {
      holds: [...points.keys()].filter((at) => lengths[at] < 0.55),
      trips: isCoarse ? lengths.map((length) => Math.round(10 * length)) : lengths,
      capacity: random() < 0.1 ? [0, Infinity][Math.round(random())] : Math.round(usual * (0.5 + random())),
      site: random() < 0.2 ? site : undefined,
    };
  });
  return { points, circles };
}

test("in a crowd, sifting and merging give the flow that the simplex method finds on every point", () =>
  forRandom(15, (random) => {
    const service = crowd(random, random() < 0.2 ? 25_000 : 3000, random() < 0.6 ? 1 : 3);
    const network = networkFor(service);
    const trips = Float64Array.from(
      service.circles.flatMap(({ holds, trips }) => holds.map((at) => trips[at])),
    );
    const served = (amounts) =>
      sum(amounts.map((amount, link) => amount / network.k[network.reach.items[link]]));
    const plain = cheapestFlow(network, trips).amounts;
    const [sifted, merged] = [maximumFlow(network, trips), maximumFlow(network)];
    for (const { amounts, lack } of [sifted, merged]) {
      expect(fits(network, amounts) && lack.every((own) => own >= 0)).toBe(true);
      expect(
        amounts.every((own, link) => own >= 0 && own <= network.weights[network.reach.items[link]]),
      ).toBe(true);
      expect(served(amounts)).toBeCloseTo(served(plain), 4);
    }
    expect(travelOf(sifted.amounts, trips)).toBeCloseTo(travelOf(plain, trips), 3);
  }));

test("in a crowd, parts of points that need several circles are those of a linear program", () =>
  forRandom(20, async (random) => {
    const service = crowd(random, 40, 3);
    const network = networkFor(service);
    const problem = { spec: { assign: "split" }, question: { kind: "budget", budget: 1 } };
    const { left, least } = allocate(problem, network, { quick: true });
    expect(network.unit * left).toBeCloseTo((await bestSplit(service)).left, 4);
    expect(least).toBe(left);
  }));

test("weight that is moved in bulk keeps to the capacities, and reaches the maximum flow", () =>
  forRandom(20, (random) => {
    const service = crowd(random, 2000, 1);
    const network = networkFor({ ...service, circles: service.circles.map(({ site: _, ...own }) => own) });
    const { least } = maximumFlow(network);
    for (const single of [false, true]) {
      const state = new Dispatcher(network, { single, partial: true });
      for (const circle of network.capacity.keys()) state.toggle(circle);
      state.serveAll();
      expect(fits(network, state.amounts)).toBe(true);
      expect(leftBy(network, state.amounts)).toBe(state.left);
      expect(state.left - least).toBeLessThanOrEqual(single ? 40 * network.capacity.length : 0);
      if (single)
        expect(state.lack.every((lack, at) => lack === 0 || lack === network.weights[at])).toBe(true);
    }
  }));
