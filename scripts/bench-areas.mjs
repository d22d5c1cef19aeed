// How compiling and verifying grow from 1,000 to 10,000 zones, forbidden areas, edges or duplicate points.
// The site grows with the count, so that each zone has as many nodes and circles around it.

import { KCOVER, MACHINE, measure, saved, scratch, shown, table } from "./measure.mjs";

const METRES = { plane: (x, y) => [x, y], lonlat: (x, y) => [10 + x / 74_600, 48 + y / 111_200] };
const CELL = 100;

/** A square of about `count` cells, a layout that covers it twice, and the middle of each cell. */
function site(count, coordinates, edges = 4) {
  const side = Math.ceil(Math.sqrt(count));
  const at = (u, v) => METRES[coordinates](CELL * u, CELL * v);
  const cells = Array.from({ length: side * side }, (_, n) => [n % side, Math.floor(n / side)]);
  // Each side bulges, so that no corner is dropped as needless.
  const polygon = [0, 1, 2, 3].flatMap((turn) =>
    Array.from({ length: edges / 4 }, (_, step) => {
      const [t, out] = [(side * step) / (edges / 4), -0.1 * Math.sin((Math.PI * step) / (edges / 4))];
      return at(
        ...[
          [t, out],
          [side - out, t],
          [side - t, side - out],
          [out, side - t],
        ][turn],
      );
    }),
  );
  const centres = cells.flatMap(([u, v]) => [at(u + 0.25, v + 0.25), at(u + 0.75, v + 0.75)]);
  const around = (half) =>
    cells.slice(0, count).map(([u, v]) =>
      [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
      ].map(([a, b]) => at(u + 0.5 + half * a, v + 0.5 + half * b)),
    );
  return {
    spec: { coordinates, region: { polygon }, circles: [130], grid: { step: 50 } },
    centres,
    discs: cells.slice(0, count).map(([u, v]) => ({ disc: { radius: 20, at: at(u + 0.5, v + 0.5) } })),
    squares: around(0.15).map((ring) => ({ polygon: ring })),
  };
}

const layer = (squares) =>
  saved("layer.geojson", {
    type: "MultiPolygon",
    coordinates: squares.map(({ polygon }) => [[...polygon, polygon[0]]]),
  });
const zones = (regions) => ({ zones: regions.map((region) => ({ region, k: 2 })) });

const CASES = [
  ["Disc zones, and as many edges", "plane", ({ discs }) => zones(discs), true],
  ["Square zones", "plane", ({ squares }) => zones(squares)],
  ["Forbidden squares", "plane", ({ squares }) => ({ forbidden: squares })],
  ["Disc zones", "lonlat", ({ discs }) => zones(discs)],
  ["Forbidden discs", "lonlat", ({ discs }) => ({ forbidden: discs })],
  ["One GeoJSON zone of many parts", "lonlat", ({ squares }) => zones([layer(squares)])],
  ["One forbidden GeoJSON of many parts", "lonlat", ({ squares }) => ({ forbidden: layer(squares) })],
  [
    "Copies of one candidate and one demand point",
    "plane",
    ({ centres, discs }) => ({
      candidates: [...centres, ...discs.map(() => centres[0])],
      demand: discs.map(() => centres[0]),
    }),
  ],
];

function timed(count, coordinates, more, manyEdges) {
  const made = site(count, coordinates, manyEdges ? count : 4);
  const spec = saved("spec.json", { ...made.spec, ...more(made) });
  const layout = saved("layout.csv", `x,y\n${made.centres.join("\n")}\n`);
  const writes = scratch("model.lp");
  return [
    measure([...KCOVER, "compile", spec, "-o", writes], { writes, runs: 3 }),
    measure([...KCOVER, "verify", spec, layout], { runs: 3 }),
  ];
}

const [few, many] = [1000, 10_000];
const rows = CASES.map(([label, coordinates, more, manyEdges]) => {
  const [small, large] = [few, many].map((count) => timed(count, coordinates, more, manyEdges));
  return [
    label,
    coordinates,
    ...large.flatMap((run, at) => [shown(run), `${(run.seconds / small[at].seconds).toFixed(1)}x`]),
  ];
});
console.log(
  `${MACHINE}\n\n${table([`${many} of`, "Coordinates", "Compile to LP", `Over ${few}`, "Verify", `Over ${few}`], rows)}`,
);
