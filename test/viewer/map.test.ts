// The map, in a real browser with no network.

import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, expect } from "vitest";
import { destination } from "../../src/geometry/geodesic.js";
import {
  budgetCurve,
  loadSpec,
  parseSpec,
  renderCurve,
  renderReport,
  solve,
  verify,
} from "../../src/index.js";
import { folder, sample } from "../support/run.js";
import { ground } from "../support/sight.js";
import { onPath, testWith } from "../support/solvers.js";
import { range } from "../support/travel.js";

const inBrowser = testWith("chromium");
let browser;
afterAll(() => browser?.close());

const DESKTOP = { width: 1200, height: 700 };
const PHONE = { width: 390, height: 740 };

function mapOf(written, layout) {
  const spec = parseSpec(written);
  return renderReport(spec, verify(spec, layout), "html");
}

async function opened(html, viewport = DESKTOP) {
  const file = folder().write("map.html", html);
  browser ??= await chromium.launch({
    executablePath: onPath("chromium"),
    args: ["--disable-gpu", "--disable-quic"],
  });
  const page = await (await browser.newContext({ offline: true, viewport })).newPage();
  const [requests, errors] = [[], []];
  await page.route(/^https?:/, (route) => requests.push(route.request().url()) && route.abort());
  page.on("pageerror", (error) => errors.push(error));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(pathToFileURL(file).href);
  const box = await page.locator("#map").boundingBox();
  const zoom = async () => Number(await page.getAttribute("#map", "data-zoom"));
  return {
    page,
    requests,
    errors,
    box,
    zoom,
    async zoomIn() {
      const next = (await zoom()) + 1;
      await page.click(".leaflet-control-zoom-in");
      await page.waitForSelector(`#map[data-zoom="${next}"]`);
    },
    async faults() {
      await page.evaluate(axe.source);
      const { violations, passes } = await page.evaluate(() => window.axe.run());
      expect(passes.length).toBeGreaterThan(20);
      return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
    },
    /** Clicks so many pixels from the middle, and gives what is shown. */
    async click(right = 0, down = 0) {
      await page.mouse.click(box.x + box.width / 2 + right, box.y + box.height / 2 + down);
      const text = (await page.locator(".figures").allInnerTexts()).join();
      await page.waitForSelector(".leaflet-pan-anim", { state: "detached" });
      if (text) await page.click(".leaflet-popup-close-button");
      await page.waitForSelector(".figures", { state: "detached" });
      return text;
    },
    /** The colour at a place on the map's canvas, so many pixels from its middle. */
    colour: (right = 0, down = 0) =>
      page.$eval(
        "#map canvas",
        (canvas, [x, y]) => [
          ...canvas.getContext("2d").getImageData(canvas.width / 2 + x, canvas.height / 2 + y, 1, 1).data,
        ],
        [right, down],
      ),
  };
}

const HOSTILE = '</script><img src=x onerror="document.title=1"><!--';

inBrowser.each([
  ["a desktop", DESKTOP, 10],
  ["a phone, across 180°", PHONE, 180],
])("on %s the map zooms, and a click on a circle shows its id", async (_, viewport, x) => {
  const centre = { x, y: 60 };
  const [west, east] = [270, 90].map((azimuth) => destination(centre, azimuth, 3000));
  const written = {
    name: HOSTILE,
    coordinates: "lonlat",
    candidates: [{ id: HOSTILE, ...centre }],
    demand: [
      { id: "west", ...west },
      { id: "east", ...east },
    ],
    circles: [{ name: HOSTILE, radius: 400 }],
  };
  const map = await opened(mapOf(written, [{ ...centre, radius: 400 }]), viewport);
  const { page } = map;
  expect([await page.title(), await page.innerText("h1")]).toEqual([HOSTILE, HOSTILE]);
  expect(await page.innerText("#summary")).toContain("2 of 2 points are not covered: ");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);

  // Web Mercator's scale, from its definition.
  const pixels = async (metres) =>
    (metres * 256 * 2 ** (await map.zoom())) / (2 * Math.PI * 6_394_209 * Math.cos(Math.PI / 3));
  expect(await map.click(await pixels(3000))).toMatch(/not covered\s+Id\s+east/);
  await page.click(".whole");
  await map.zoomIn();
  const radius = await pixels(400);
  const inked = async (right, down) => (await map.colour(right, down))[3] > 0;
  expect([
    await inked(radius - 3, 0),
    await inked(radius + 3, 0),
    await inked(0, 3 - radius),
    await inked(0, -3 - radius),
  ]).toEqual([true, false, true, false]);
  expect(await map.click(radius + 12)).toBe("");
  const figures = await map.click(radius - 4);
  expect(figures.replace(/\s+/g, " ")).toContain(`Chosen site Site ${HOSTILE} Order of building 1`);

  await page.click(".whole");
  await page.getByLabel("radius 400 m").uncheck();
  await page.evaluate(() => scrollTo(0, 0));
  expect([await inked(12, 0), await map.click()]).toEqual([false, expect.stringMatching(/^Candidate/)]);
  expect([map.requests, map.errors, await page.locator("img[src=x]").count()]).toEqual([[], [], 0]);

  const asked = page.waitForRequest(/^https:\/\/tile\.openstreetmap\.org\/\d+\/\d+\/\d+\.png$/);
  await page.getByLabel("Street map").check();
  await asked;

  const creditAfter = async (label, text) => {
    await page.getByLabel(label).fill(text);
    await page.getByLabel(label).blur();
    return page.locator(".leaflet-control-attribution").innerText();
  };
  const address = "Address of the tiles";
  expect(await page.locator(".leaflet-control-attribution").innerText()).toContain(
    "OpenStreetMap contributors",
  );
  expect(await creditAfter(address, "https://{s}.tile.openstreetmap.fr/{z}/{x}/{y}.png")).toContain(
    "OpenStreetMap",
  );
  expect(await creditAfter("Credit for the tiles", "<b>Ours</b>")).toContain("<b>Ours</b>");
  expect(await creditAfter(address, "https://tiles.example/{z}/{x}/{y}.png")).toMatch(
    /Leaflet \| Tiles from tiles.example$/,
  );
});

inBrowser("among 10,000 circles in a plane, a gap is marked and a click finds its circle", async () => {
  const layout = Array.from({ length: 101 * 101 }, (_, n) => ({
    x: n % 101,
    y: Math.floor(n / 101),
    radius: 0.75,
  }));
  const [gone] = layout.splice(50 * 101 + 50, 1);
  const map = await opened(
    mapOf({ region: { rectangle: { width: 100, height: 100 } }, circles: [0.75] }, layout),
  );
  for (let n = 0; n < 4; n++) await map.zoomIn();
  const unit = (256 * 2 ** (await map.zoom())) / 100;
  const [red, green] = await map.colour(0.15 * unit, 0);
  expect([gone.x, red > 200, green < 60]).toEqual([50, true, true]);
  expect(await map.click(2 * unit, unit)).toMatch(/Row in the report\s+5002\s.*x\s+52\s+y\s+49/s);
  expect([
    (await map.page.locator("#map *").count()) < 400,
    await map.page.locator("#streets").count(),
    map.errors,
  ]).toEqual([true, 0, []]);
});

/** Twelve groups of one to three homes, kilometres apart: a circle of 60 m is far smaller than a pixel. */
const HAMLETS = {
  coordinates: "lonlat",
  demand: [1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3].flatMap((homes, group) =>
    Array.from({ length: homes }, (_, home) => [
      10.5 + 0.08 * (group % 4) + 0.0003 * home,
      50.2 + 0.06 * Math.floor(group / 4),
    ]),
  ),
  circles: ["60 m"],
  budget: 3,
};

/** The middles of the patches of the first kind's colour, as the reader sees them. */
async function pinsOnScreen(page) {
  const picture = `data:image/png;base64,${(await page.screenshot()).toString("base64")}`;
  return page.evaluate(async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const { data } = pen.getImageData(0, 0, image.width, image.height);
    const { left, top, bottom } = document.getElementById("map").getBoundingClientRect();
    const patches = [];
    for (let at = 0; at < data.length; at += 4) {
      const [x, y] = [(at / 4) % image.width, Math.floor(at / 4 / image.width)];
      if (data[at] !== 0 || data[at + 1] !== 114 || data[at + 2] !== 178 || x < left || y < top || y > bottom)
        continue;
      const patch =
        patches.find((own) => Math.hypot(own.x / own.size - x, own.y / own.size - y) < 15) ??
        patches[patches.push({ x: 0, y: 0, size: 0 }) - 1];
      Object.assign(patch, { x: patch.x + x, y: patch.y + y, size: patch.size + 1 });
    }
    return patches.filter(({ size }) => size > 80).map(({ x, y, size }) => ({ x: x / size, y: y / size }));
  }, picture);
}

inBrowser.each([
  ["a desktop", DESKTOP],
  ["a phone", PHONE],
])(
  "on %s the first screen has the answer and every chosen site, named, however small its circle",
  async (_, viewport) => {
    const spec = parseSpec(HAMLETS);
    const map = await opened(renderReport(spec, await solve(spec), "html"), viewport);
    const { page } = map;
    const answer = await page.getByText("3 circles cover 37.5% of the points (9 of 24).").boundingBox();
    expect(answer.y + answer.height).toBeLessThan(viewport.height / 3);
    const pins = await pinsOnScreen(page);
    expect(pins).toHaveLength(3);
    for (const name of ["circle 1", "circle 2", "circle 3"]) {
      const { x, y, width, height } = await page.locator(".site-label span", { hasText: name }).boundingBox();
      expect(x >= 0 && x + width <= viewport.width && y + height <= viewport.height).toBe(true);
      const beside = pins.filter(
        (pin) =>
          Math.hypot(Math.max(x - pin.x, pin.x - x - width, 0), Math.max(y - pin.y, pin.y - y - height, 0)) <
          16,
      );
      expect(beside).toHaveLength(1);
    }
    expect((await page.innerText("fieldset")).replace(/\s+/g, " ")).toContain(
      "radius 60 m 3 Points covered 9 Points not covered 15",
    );
    expect(await map.faults()).toEqual([]);

    // By keyboard alone: from the table to a site, and then on the map itself.
    const before = await map.zoom();
    for (
      let presses = 0;
      (await page.evaluate(() => document.activeElement.textContent)) !== "circle 2";
      presses++
    ) {
      expect(presses).toBeLessThan(20);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
    expect(await page.innerText(".figures")).toMatch(/Site\s+circle 2\s.*Adds \(points\)\s+3/s);
    expect([(await map.zoom()) > before + 5, await map.faults()]).toEqual([true, []]);
    await page.keyboard.press("Escape");
    await page.waitForSelector(".figures", { state: "detached" });
    await page.focus("#map");
    await page.keyboard.press("Enter");
    expect([await page.innerText(".figures"), map.errors]).toEqual([expect.stringContaining("circle 2"), []]);
  },
);

inBrowser("picking a point of a curve shows its layout", async () => {
  const spec = loadSpec(sample("marin/budget.yaml"));
  const curve = await budgetCurve(spec, { budgets: [0, 8000, 24000, 40000] });
  const map = await opened(renderCurve(spec, curve, "html"));
  const { page } = map;
  const expectShown = async (at) => {
    const { circles, weight, budget } = curve.points[at];
    const ids = circles.toSorted((a, b) => a.order - b.order).map(({ id }) => id);
    expect(await page.locator("#sites tbody button").allInnerTexts()).toEqual(ids);
    expect(await page.locator(".site-label").allInnerTexts()).toEqual(ids);
    expect(await page.innerText("#answer")).toContain(`(${weight.toLocaleString("en")} of 179,379)`);
    expect(await page.getByRole("radio", { checked: true }).getAttribute("aria-label")).toContain(
      `Budget ${budget.toLocaleString("en")}:`,
    );
    const left = 251 - verify(spec, circles).coverage.points;
    expect((await page.innerText("fieldset")).replace(/\s+/g, " ")).toContain(`Points not covered ${left}`);
  };
  await expectShown(3);
  await page.getByRole("radio", { name: "Budget 8,000" }).click();
  await expectShown(1);
  expect(await pinsOnScreen(page)).toHaveLength(1);
  await page.keyboard.press("ArrowRight");
  await expectShown(2);
  await page.keyboard.press("Home");
  await expectShown(0);
  expect([await pinsOnScreen(page), await map.faults(), map.errors, map.requests]).toEqual([[], [], [], []]);
});

inBrowser(
  "by road, the map colours the street in reach, draws no circle, and a point names its site",
  async () => {
    const street = {
      type: "LineString",
      coordinates: [
        [-100, 0],
        [100, 0],
      ],
    };
    const demand = [
      { id: "home", x: 0, y: 0 },
      { id: "far", x: 100, y: 0 },
    ];
    const written = {
      coordinates: "plane",
      reach: { roads: folder().write("street.geojson", street) },
      candidates: [{ id: HOSTILE, x: -100, y: 0 }],
      demand,
      circles: [150],
    };
    const map = await opened(mapOf(written, [{ x: -100, y: 0, radius: 150 }]));
    const pixels = async (length) => ((length * 256) / 200) * 2 ** (await map.zoom());
    const isBlue = ([red, , blue]) => blue > red + 100;
    expect(isBlue(await map.colour(await pixels(30)))).toBe(true);
    expect(isBlue(await map.colour(await pixels(70)))).toBe(false);
    expect(await map.colour(await pixels(-50), 30)).toEqual([0, 0, 0, 0]);
    expect(await map.click()).toMatch(/home.*Site\s+<\/script>.*Trip\s+100/s);
    await map.page.click("#sites tbody button");
    await map.page.waitForSelector(".figures");
    expect([await map.faults(), map.errors]).toEqual([[], []]);
  },
);

inBrowser(
  "by sight, the map colours the ground that is seen, and a picked site shows all of its own",
  async () => {
    const ridge = ground(
      range(21).map(() => range(21).map((x) => (x === 10 ? 50 : 0))),
      { x: -100, y: -100, size: 10 },
    );
    const written = {
      reach: { terrain: folder().write("ridge.asc", ridge.text) },
      demand: [
        [-100, -100],
        [100, 100],
      ],
      circles: [{ radius: 400, height: 5 }],
    };
    const layout = [-80, -20].map((x) => ({ x, y: 0, radius: 400 }));
    const map = await opened(mapOf(written, layout));
    const pixels = async (length) => ((length * 256) / 200) * 2 ** (await map.zoom());
    const tint = async (x) => {
      const [red, green, blue] = await map.colour(await pixels(x), await pixels(50));
      return blue > green + 10 && blue > red + 50
        ? "blue"
        : green > red + 50
          ? "green"
          : red > 0 && red === blue
            ? "grey"
            : "none";
    };
    const tints = async () => [await tint(-90), await tint(-25), await tint(50)];
    await expect.poll(tints, { timeout: 60_000 }).toEqual(["blue", "green", "grey"]);
    await map.page.mouse.click(
      map.box.x + map.box.width / 2 + (await pixels(-20)),
      map.box.y + map.box.height / 2,
    );
    await expect.poll(tints, { timeout: 60_000 }).toEqual(["green", "green", "grey"]);
    expect(await map.page.innerText(".figures")).toMatch(/Height\s+5/);
    expect([await map.faults(), map.errors]).toEqual([[], []]);
  },
);

inBrowser("with capacities, the map says how full each site is, and who shares a point", async () => {
  const written = {
    demand: [{ id: "town", x: 0, y: 0, weight: 150 }],
    candidates: [
      { id: "near", x: -4, y: 0 },
      { id: "far", x: 4, y: 0.001 },
    ],
    circles: [{ radius: 5, capacity: 100 }],
  };
  const map = await opened(
    mapOf(
      written,
      written.candidates.map((site) => ({ ...site, radius: 5 })),
    ),
  );
  expect((await map.page.locator(".site-label").allInnerTexts()).sort()).toEqual(["far, 50%", "near, 100%"]);
  expect(await map.page.innerText("#sites thead")).toContain("Full");
  expect(await map.click()).toContain("near (100), far (50)");
  expect([await map.faults(), map.errors]).toEqual([[], []]);
});
