/** What kcover refuses to go past. docs/spec.md lists these. */
export const LIMITS = {
  specBytes: 16e6,
  /** A layer or a layout; for an archive, all that is unzipped from it. */
  dataBytes: 1e9,
  /** One in CSV or GeoJSON lines. A string can be little longer. */
  textBytes: 500e6,
  /** One that is parsed whole: other JSON, KML, GPX or a workbook. */
  documentBytes: 128e6,
  solutionBytes: 256e6,
  /** `diff` holds both models in memory. */
  comparedBytes: 500e6,
  comparedNonzeros: 30e6,
  nesting: 32,
  /** What YAML aliases may add to a spec: so many values, or so many times those written out. */
  aliasedValues: 2e6,
  aliasGrowth: 100,
  kinds: 32,
  k: 1000,
  /** Of a grid; and candidates, or fixed circles. */
  nodes: 1e6,
  demandPoints: 5e6,
  nonzeros: 500e6,
  /** Of a site and a point: in a travel table, or within the largest radius by road or in sight. */
  pairs: 30e6,
  /** The same with capacities, for each kind: every pair has a column, and its own load. */
  servedPairs: 10e6,
  streetSegments: 10e6,
  wallSegments: 5e6,
  /** Those of a raster that lie around the site. The file may have any number. */
  rasterCells: 150e6,
  layoutCircles: 200e3,
  /** Pairs of a circle and a point or a face in it. Past this, a report gives no order of building. */
  overlaps: 30e6,
  /** On one curve. */
  budgets: 200,
  /** In all the layouts of a curve's page. */
  mappedCircles: 1e6,
  idLength: 200,
} as const;

/** For the bundled solver's workers, and for the search for routes and for lines of sight. */
export const DEFAULT_THREADS = 2;
