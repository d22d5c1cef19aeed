// What a user may write. One definition gives the types, the checks and spec.schema.json.

import * as z from "zod/mini";
import { LIMITS } from "../limits.js";

function about<T extends z.ZodMiniType>(description: string, schema: T): z.ZodMiniOptional<T> {
  const optional = z.optional(schema);
  z.globalRegistry.add(optional, { description });
  return optional;
}

const LARGEST = 1e15;
const coordinate = z.number().check(z.gte(-LARGEST), z.lte(LARGEST));
const positive = z.number().check(z.positive(), z.lte(LARGEST));
const distance = z.number().check(z.gte(0), z.lte(LARGEST));
// A length may be written with a unit, which is taken off before this schema sees it.
const length = positive.clone();
const offset = coordinate.clone();
const depth = z.int().check(z.gte(1), z.lte(LIMITS.k));
const label = z.string().check(z.minLength(1), z.maxLength(LIMITS.idLength));
const position = z.array(coordinate).check(z.minLength(2), z.maxLength(3));
const ring = z.array(position).check(z.minLength(3));
const path = z.string().check(z.minLength(1));
const at = about("Where the corner (for a disc, the centre) stands. Default [0, 0].", position);
const holes = about("Rings cut out of the polygon.", z.array(ring));

const column = (what: string) => about(`The file's column for ${what}.`, z.union([label, z.number()]));
const filterValue = z.union([z.string(), z.number(), z.boolean()]);
const filterValues = [
  z.string(),
  z.number(),
  z.boolean(),
  z.array(filterValue).check(z.minLength(1)),
] as const;

/** How to read a file. */
const reading = {
  layer: about("A layer, a sheet or a folder, where the file has several.", label),
  crs: about(
    "The coordinate system, where the file states none: EPSG:27700, well-known text or a PROJ string.",
    path,
  ),
  where: about(
    "Keeps the features that have these values: { COLUMN: value }, a list of values, or { COLUMN: { not: value } }.",
    z.record(z.string(), z.union([...filterValues, z.strictObject({ not: z.union(filterValues) })])),
  ),
  skip: about("blank: leave out the rows that have no position.", z.enum(["blank"])),
  position: about("The table's column of WKT, or of pairs of numbers.", label),
  encoding: about(
    "The text encoding of a table or a shapefile, such as shift_jis. Default: as the file shows.",
    label,
  ),
};

const shapes = {
  rectangle: about("Sides along the axes.", z.strictObject({ width: length, height: length, at })),
  disc: about("A disc.", z.strictObject({ radius: length, at })),
  triangle: about("Equilateral, with its base along x.", z.strictObject({ side: length, at })),
  polygon: about("The corners of a simple polygon, as [x, y].", ring),
  holes,
  polygons: about(
    "Several polygons, taken together.",
    z.array(z.strictObject({ polygon: ring, holes })).check(z.minLength(1)),
  ),
  file: about(
    "A file of polygons, relative to the spec: GeoJSON, a shapefile, GeoPackage, KML, GPX, TopoJSON or a table.",
    path,
  ),
  ...reading,
};
const region = z.union([path, z.strictObject(shapes)]).register(z.globalRegistry, { id: "region" });

const site = {
  id: about("Goes into names and reports.", label),
  x: about("It may be left out under a travel table.", coordinate),
  y: about("It may be left out under a travel table.", coordinate),
};

const heading = (what: string) => about(`The column for ${what}.`, label);
const rise = distance.clone();
const height = (what: string) => about(`With sight: ${what}, above the ground.`, rise);
const load = z.number().check(z.gte(0), z.lte(LARGEST));
const capacities = about(
  "The file's column for the weight that each can serve, or one number for all.",
  z.union([load, label]),
);
const band = about("For a raster: which of its bands to read, from 1.", z.int().check(z.gte(1)));
const tiles = [path, z.array(path).check(z.minLength(1))] as const;
const terrain = z.strictObject({
  file: z.union(tiles),
  crs: reading.crs,
  unit: about("Of its heights: m or ft. Default: as the file says, or else metres.", label),
  band,
  voids: about(
    "The height of ground that the file has none for, such as 0 for the sea. Default: it blocks sight.",
    coordinate,
  ),
});
const walls = z.strictObject({
  file: path,
  height: about(
    "The column of heights, or one height for all. Default: no sight passes over.",
    z.union([label, positive]),
  ),
  unit: about(
    "Of that column: m or ft, or a length such as 3 m for a count of storeys. Default: as its heading says.",
    label,
  ),
  solid: about(
    "Whether polygons are buildings, or else rooms. Default true, unless they hold nearly all points.",
    z.boolean(),
  ),
  layer: reading.layer,
  crs: reading.crs,
  where: reading.where,
  position: reading.position,
  encoding: reading.encoding,
});
const reach = z.strictObject({
  terrain: about(
    "Elevation: a GeoTIFF, an SRTM tile or an Esri ASCII grid, or a list or a folder of them.",
    z.union([...tiles, terrain]),
  ),
  walls: about("A layer of polygons or lines that block sight.", z.union([path, walls])),
  target: height("the height of what must be seen (default 2 m)"),
  refraction: about(
    "The share of the Earth's curve that sight follows. Default 1/7; 0.25 for radio; 1 for a flat Earth.",
    z.number().check(z.gte(-10), z.lte(1)),
  ),
  step: about("Written by kcover, where the demand is a grid's nodes.", positive),
  table: about("A file with the length or time of the trip for each pair of a site and a point.", path),
  site: heading("the site's id, in a table with a row for each pair"),
  point: heading("the point's id, in a table with a row for each pair"),
  value: heading("the trip's length or time. Without it, every listed pair is in reach"),
  rows: about("For a wide table or a matrix: what each row stands for.", z.enum(["points", "sites"])),
  roads: about("An OpenStreetMap extract, or a layer of lines.", path),
  by: about("Default car.", z.enum(["car", "bike", "foot"])),
  direction: about(
    "Whether trips start at the site (default), or end there.",
    z.enum(["from-site", "to-site"]),
  ),
  speeds: about(
    "In km/h, by class of street: { residential: 30 }. 0 closes a class.",
    z.record(z.string(), z.number().check(z.gte(0), z.lte(1000))),
  ),
  speed: heading("a line's speed, in km/h"),
  oneway: heading("a line's direction"),
  every: about("With no demand: the streets become points at most this far apart.", length),
  sites: about(
    "corners: with walls, sites stand on the corners of buildings. kcover writes the others, where it chose the candidates.",
    z.enum(["junctions", "points", "proposed", "corners"]),
  ),
  trips: about("Written by kcover: the file of trips in an archive.", path),
  unit: about("Of the table's values, and of plain radii: m, km, s, min, or any other.", label),
  layer: reading.layer,
  crs: reading.crs,
  where: reading.where,
  position: reading.position,
  encoding: reading.encoding,
});

/** A file's name, the long form that also names its columns, or a list. */
function points<T extends z.ZodMiniType, Columns extends z.core.$ZodLooseShape>(point: T, columns: Columns) {
  const place = { x: column("x, or longitude"), y: column("y, or latitude"), id: column("the id") };
  const order = about("Which number of a pair in one column comes first.", z.enum(["lon-lat", "lat-lon"]));
  return z.union([
    path,
    z.strictObject({ file: path, ...reading, order, ...place, ...columns }),
    z.array(point),
  ]);
}

const kind = z.union([
  length,
  z.strictObject({
    name: about("Default r1, r2, ... from the largest down.", label),
    radius: length,
    cost: about("Default (radius / largest radius)².", positive),
    available: about("How many of this kind there are. Default: any number.", z.int().check(z.gte(0))),
    height: height("the height of its eye (default 2 m)"),
    capacity: about("The weight that each circle can serve. Default: no limit.", load),
  }),
]);

export const specSchema = z.strictObject({
  $schema: about("For editors; ignored.", z.string()),
  version: about("Version of the spec format.", z.literal(1)),
  name: about("A title for the model and its reports.", label),
  coordinates: about(
    "lonlat: x is longitude, and lengths are metres. Default lonlat if a layer is placed on the Earth.",
    z.enum(["plane", "lonlat"]),
  ),
  projection: about(
    "With lonlat: pins the [longitude, latitude] at which the grid starts.",
    z.strictObject({ centre: position }),
  ),
  region: about("What must be covered, and where centres may stand.", region),
  reach: about(
    "What a site covers: by a table of trips, along roads, or by sight over terrain and past walls. Default: a disc.",
    reach,
  ),
  circles: z.array(kind).check(z.minLength(1), z.maxLength(LIMITS.kinds)).register(z.globalRegistry, {
    description: "The kinds of circle: radii, or { name, radius, cost, available, capacity }.",
  }),
  k: about("How many circles must hold each point. Default 1.", depth),
  budget: about(
    "Cover the most weight for at most this cost; 0 asks what the fixed circles cover. Not with share.",
    z.number().check(z.lte(LARGEST)),
  ),
  share: about(
    'Cover this share of the weight at least cost: 0.95 or "95%". Not with budget.',
    z.union([z.number(), z.string()]),
  ),
  zones: about("Parts that need a higher k.", z.array(z.strictObject({ region, k: depth }))),
  grid: about(
    "The nodes that are covered and may hold centres.",
    z.strictObject({
      step: about("Default: from the radii and the size of the region.", length),
      kind: about("Default triangular for a triangle, else square.", z.enum(["square", "triangular"])),
      origin: about(
        "Where node 0_0 stands. Default [0, 0].",
        z.array(offset).check(z.minLength(2), z.maxLength(3)),
      ),
    }),
  ),
  cover: about(
    "region (default): every point, by shrinking radii. exact: every point, with full radii. nodes: grid nodes only.",
    z.enum(["region", "exact", "nodes"]),
  ),
  placement: about(
    "grid (default): centres stand on the grid's nodes. anywhere: the bundled solver moves them freely, with full radii.",
    z.enum(["grid", "anywhere"]),
  ),
  centres: about(
    "distinct (default): one circle per centre. shared: any number.",
    z.enum(["distinct", "shared"]),
  ),
  assign: about(
    "With capacities. split (default): several circles may share a point's weight. single: they may not.",
    z.enum(["split", "single"]),
  ),
  outside: about("Centres may stand outside the region too. Default false.", z.boolean()),
  separation: about(
    "Least distance between centres: one number, or one for each pair of kinds.",
    z.union([distance, z.array(z.strictObject({ between: z.array(label).check(z.length(2)), distance }))]),
  ),
  formulation: about("compact (default), or the paper's literal rows.", z.enum(["compact", "paper"])),
  forbidden: about(
    "Regions that must be covered but may hold no centre.",
    z.union([path, z.strictObject(shapes), z.array(region)]),
  ),
  fixed: about(
    "Circles already there: a list, or a file.",
    points(
      z.union([
        position,
        z.strictObject({
          ...site,
          radius: about("Default: the radius of its kind.", length),
          circle: about("Its kind. Default: the kind with the same radius.", label),
          name: about("Its kind if one has this name, else its id.", label),
          height: height("its height (default: its kind's)"),
          capacity: about("The weight that it can serve. Default: its kind's, or its candidate's.", load),
        }),
      ]),
      {
        radius: column("the radius"),
        circle: column("the kind"),
        height: column("the height"),
        capacity: capacities,
      },
    ),
  ),
  candidates: about(
    "The only allowed centres: a list, or a file.",
    points(
      z.union([
        position,
        z.strictObject({
          ...site,
          cost: about("Paid once if the site is used. Default 0.", z.number()),
          height: height("the height of any kind that stands here"),
          capacity: about("The weight that can be served from here. Default: no limit.", load),
        }),
      ]),
      { cost: column("the cost of a site"), height: column("the height"), capacity: capacities },
    ),
  ),
  demand: about(
    "Points to cover in place of the region: a list, or a file.",
    points(
      z.union([
        position,
        z.strictObject({
          ...site,
          k: about("Default: the spec's k.", depth),
          weight: about("What the point counts for. Default 1.", z.number()),
        }),
      ]),
      {
        k: column("k"),
        weight: column("the weight"),
        band,
        every: about(
          "For a layer of lines: they become points at most this far apart, weighted by length.",
          length,
        ),
      },
    ),
  ),
});

export type Written = z.infer<typeof specSchema>;
export type WrittenRegion = z.infer<typeof region>;

/** The JSON Schema of a spec, for editors. */
export function specJsonSchema(): Record<string, unknown> {
  const schema = z.toJSONSchema(specSchema, {
    target: "draft-7",
    override({ zodSchema, jsonSchema }) {
      if (!([length, offset, distance, rise] as unknown[]).includes(zodSchema)) return;
      Object.assign(jsonSchema, { type: ["number", "string"], pattern: "[0-9] *[A-Za-z]+$" });
    },
  });
  return {
    ...schema,
    title: "kcover spec",
    properties: { ...schema.properties, centers: schema.properties?.centres },
  };
}
