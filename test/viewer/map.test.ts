// The map, in a real browser with no network.

import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, expect } from "vitest";
import { destination } from "../../src/geometry/geodesic.js";
import { parseSpec, renderReport, verify } from "../../src/index.js";
import { folder } from "../support/run.js";
import { onPath, testWith } from "../support/solvers.js";

const inBrowser = testWith("chromium");
let browser;
afterAll(() => browser?.close());

async function opened(written, layout, viewport = { width: 1200, height: 700 }) {
  const spec = parseSpec(written);
  const file = folder().write("map.html", renderReport(spec, verify(spec, layout), "html"));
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
    /** Clicks so many pixels from the middle, and gives what is shown. */
    async click(right = 0, down = 0) {
      await page.mouse.click(box.width / 2 + right, box.height / 2 + down);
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
  ["a desktop", { width: 1200, height: 700 }, 10],
  ["a phone, across 180°", { width: 390, height: 780 }, 180],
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
  const map = await opened(written, [{ ...centre, radius: 400 }], viewport);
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
  expect(figures.replace(/\s+/g, " ")).toContain(
    `Circle Id ${HOSTILE} Number 1 Kind ${HOSTILE} Radius (m) 400`,
  );

  await page.click(".whole");
  await page.getByLabel("radius 400 m").uncheck();
  await page.evaluate(() => scrollTo(0, 0));
  expect([await inked(10, 0), await map.click()]).toEqual([false, expect.stringMatching(/^Candidate/)]);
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
  const map = await opened({ region: { rectangle: { width: 100, height: 100 } }, circles: [0.75] }, layout);
  for (let n = 0; n < 4; n++) await map.zoomIn();
  const unit = (256 * 2 ** (await map.zoom())) / 100;
  const [red, green] = await map.colour(0.15 * unit, 0);
  expect([gone.x, red > 200, green < 60]).toEqual([50, true, true]);
  expect(await map.click(2 * unit, unit)).toMatch(/Number\s+5002\s.*x\s+52\s+y\s+49/s);
  expect([
    (await map.page.locator("#map *").count()) < 60,
    await map.page.locator("#streets").count(),
    map.errors,
  ]).toEqual([true, 0, []]);
});
