import { InputError } from "../errors.js";
import { boxOnGround } from "../geometry/geodesic.js";
import { type Box, boxAround, diagonal, type Point } from "../geometry/plane.js";
import { PointTable } from "../geometry/point-table.js";
import { toPoint } from "../geometry/rings.js";
import { once } from "../io/lazy.js";
import { byText } from "../io/texts.js";
import {
  boxInDegrees,
  checkDegrees,
  checkNotDegrees,
  checkNotSwapped,
  projectionCentre,
  reachesSite,
} from "../layers/coordinates.js";
import type { Where } from "../layers/findings.js";
import type { PointRecord } from "../layers/records.js";
import { noteStrays } from "../layers/strays.js";
import { candidateUnder, checkCapacities, resolveAssign } from "./capacity.js";
import { warnOfUnknownKinds } from "./circle-records.js";
import { resolveCircles, resolveSeparation } from "./circles.js";
import { defaultStep, samplingStep } from "./default-step.js";
import { readDemand, storedDemand } from "./demand-layer.js";
import { type DemandTable, specFrom } from "./demand-table.js";
import { shapeOf } from "./in-plane.js";
import { usesDegrees, type Wording } from "./placing.js";
import { readRecords } from "./points.js";
import { checkQuestion, resolveShare } from "./question.js";
import { refuseHeights } from "./reach/heights.js";
import { bySight, goesById, isPlaced } from "./reach/places.js";
import { checkAlike, noteFixed, pricedBySite, resolveReach } from "./reach/resolve.js";
import { setTravel } from "./reach/travel-of.js";
import { checkReach } from "./reach/written.js";
import { type Context, forbiddenRegions, pairOf, regionPoints, resolveRegion } from "./regions.js";
import type { Written, WrittenRegion } from "./schema.js";
import { candidateSites, fixedCircles } from "./sites.js";
import type { Locate, Path } from "./source.js";
import type { RegionSpec, Spec } from "./types.js";

function checkCombination(written: Written, locate: Locate): void {
  const { region, demand, grid, candidates } = written;
  checkReach(written, locate);
  refuseHeights(written, { locate });
  if (!region && !demand && !written.reach) {
    throw new InputError(
      "region is missing.",
      "For example, region: { rectangle: { width: 2, height: 1 } }",
      locate([]),
    );
  }
  if (grid && !region && !candidates && !written.outside) {
    throw new InputError(
      "a grid needs a region to lie in.",
      'Add a region or "outside: true", or remove "grid" to stand centres on the demand points.',
      locate(["grid"], "key"),
    );
  }
}

/** Whether the spec's radii count, or only its kinds, or it has none: since one is sought, or since a list of pairs needs none. */
export type Radius = "given" | "sought" | "absent" | "needless";

/** About the metres in a degree of latitude. */
const DEGREE = 111e3;

/** For a spec without `circles`: small beside the site, as tolerances and the default grid go by it. */
function standInRadius([site]: readonly Layer[], { lonlat }: Context): number {
  if (!site) return 1;
  const { points, region } = site;
  // A shape's own lengths are metres already.
  const shape = region && !("polygon" in region || "polygons" in region) && shapeOf(region);
  const box = lonlat ? boxInDegrees(points) : boxAround(points);
  const size = shape ? diagonal(shape.box) : diagonal(box) * (lonlat ? DEGREE : 1);
  return Math.max(lonlat ? 1 : 0, Number((size / 30).toPrecision(1))) || 1;
}

function canonicalSet<T>(items: readonly T[]): T[] | undefined {
  const unique = [...new Map(items.map((item) => [JSON.stringify(item), item]))];
  return unique.length > 0 ? unique.sort(([a], [b]) => byText(a, b)).map(([, item]) => item) : undefined;
}

interface Layer {
  readonly points: Iterable<Point> & { readonly length: number };
  /** In degrees, around an area. */
  readonly extent?: Box;
  readonly region?: RegionSpec;
  readonly where: Where;
}

/** Checks the layers' units against the first, which is the site, and places the projection. */
function resolveProjection(
  written: Written,
  [site, ...others]: readonly Layer[],
  radius: number,
  { lonlat, locate, resolved }: Context,
): Spec["projection"] {
  if (!lonlat) {
    if (written.projection) {
      throw new InputError(
        "a projection goes with lonlat only.",
        'Set "coordinates: lonlat", or remove it.',
        locate(["projection"], "key"),
      );
    }
    if (written.reach) return undefined;
    const points =
      site.points.length > 1 || written.region
        ? site.points
        : [site, ...others].flatMap((layer) => [...layer.points]);
    if (!resolved)
      checkNotDegrees(boxAround(points), radius, written.coordinates === "plane", () => locate(["circles"]));
    return undefined;
  }
  if (!site) return undefined;
  if (radius < 0.1 && !written.reach) {
    throw new InputError(
      `radius ${radius} looks like degrees, but with lonlat lengths are metres.`,
      'Give radii and the step in metres, or set "coordinates: plane".',
      locate(["circles"]),
    );
  }
  const box = boxInDegrees(site.points);
  // An area may hold the site though all its corners are far from it.
  for (const { points, extent, where } of others)
    if (!extent || !reachesSite(extent, box)) checkNotSwapped(points, box, where);
  // Trips need no plane, so a travel spec may span the Earth, unless some rule is about places.
  const { reach, region, zones, forbidden, separation, projection } = written;
  if (reach && !(region || zones?.length || forbidden || separation || projection)) return undefined;
  const centre = written.projection ? pairOf(written.projection.centre) : projectionCentre(box);
  checkDegrees(toPoint(centre), () => locate(["projection", "centre"]));
  return { centre };
}

/**
 * Fills in defaults, reads files, and puts everything in the one order that the model's bytes depend on.
 * `stored` is the demand of a spec that was resolved before, and stands in place of the written one.
 */
export function resolve(
  asWritten: Written,
  given: Omit<Context, "lonlat" | "stated">,
  wording: Wording & { readonly radius: Radius },
  stored?: DemandTable,
): Spec {
  const { radius, unitAt } = wording;
  const { locate, files, findings } = given;
  // A radius that is sought is never shrunk.
  const written: Written =
    radius === "given" || asWritten.cover === "nodes" || asWritten.reach
      ? asWritten
      : { ...asWritten, cover: "exact" };
  checkCombination(written, locate);
  const lonlat = usesDegrees(written, files, wording, findings.uncorrected);
  const inMetres =
    written.reach?.roads !== undefined || (bySight(written) && (lonlat || unitAt !== undefined));
  const context: Context = {
    ...given,
    lonlat,
    stated: written.coordinates !== undefined,
    travel: written.reach && {
      unit: written.reach.unit ?? wording.radiusUnit?.unit ?? (inMetres ? "m" : undefined),
    },
    kindNames: written.circles.map((kind, at) =>
      ((typeof kind === "object" && kind.name) || `r${at + 1}`).toLowerCase(),
    ),
  };
  // Terrain may say what a plane's unit is.
  if (unitAt && !lonlat && !bySight(written)) {
    throw new InputError(
      "this length has a unit, but the site is in a plane whose unit is not known.",
      'Set "coordinates: lonlat" if positions are degrees, or give the length as a plain number in the positions\' unit.',
      locate(unitAt),
    );
  }
  const layers: Layer[] = [];
  const regionAt = (value: WrittenRegion, path: Path) => {
    const region = resolveRegion(value, path, context);
    const points = regionPoints(region);
    const extent = "disc" in region ? boxOnGround(points[0], region.disc.radius) : boxAround(points);
    layers.push({ points, extent, region, where: () => locate(path) });
    return region;
  };
  const region = written.region === undefined ? undefined : regionAt(written.region, ["region"]);
  const site = (): Box | undefined => layers[0] && boxInDegrees(layers[0].points);
  const addLayer = (records: PointTable<PointRecord>): void => {
    if (Number.isNaN(records.x[0])) return;
    if (context.lonlat && !context.resolved) noteStrays(records, findings);
    layers.push({ points: records, where: records.at(0).where });
  };
  const listed = stored
    ? storedDemand(stored, context)
    : written.demand === undefined
      ? undefined
      : readDemand(written, context, region);
  if (listed && goesById(written)) checkAlike(listed.records, listed.records.x);
  if (listed) addLayer(listed.records);
  const [sites, existing] = (["candidates", "fixed"] as const).map((key) => {
    const records = readRecords(written, key, context, site);
    if (records.length === 0) return undefined;
    if (key === "candidates" && goesById(written))
      checkAlike(
        records,
        records.map(({ x }) => x),
      );
    if (records.some(isPlaced)) addLayer(PointTable.of(records.filter(isPlaced)));
    return records;
  });
  const lists = { demand: listed, candidates: sites, fixed: existing };
  const forbidden = once(() => forbiddenRegions(written).map((entry) => regionAt(...entry)));
  const regions = { points: region, sites: written.outside ? undefined : region, forbidden };
  const radii = (radius === "absent" ? [] : written.circles)
    .map((kind) => (typeof kind === "number" ? kind : kind.radius))
    .sort((a, b) => b - a);
  const travel =
    written.reach &&
    resolveReach(written, lists, { ...wording, regions, radii, sized: radius === "given" }, context);
  if (travel?.demand && layers.length === 0) addLayer(travel.demand.records);
  if (radius === "needless" && travel?.reach.value !== undefined)
    throw new InputError("circles is missing.", "For example, circles: [10 min]", locate([]));
  const priced = radius === "needless" ? pricedBySite(travel?.candidates ?? [], context) : undefined;
  const { demand, candidates, fixed } = { ...(travel ?? lists), ...priced };
  const zones = (written.zones ?? []).map((zone, index) => ({
    region: regionAt(zone.region, ["zones", index, "region"]),
    k: zone.k,
  }));
  const closed = forbidden();
  const circles = resolveCircles(
    radius === "absent"
      ? [standInRadius(layers, context)]
      : priced
        ? [{ radius: 1, cost: priced.cost }]
        : written.circles,
    locate,
    travel?.usualHeight,
  );
  warnOfUnknownKinds(fixed ?? [], circles, findings);
  if (travel && radius === "given" && !context.resolved)
    noteFixed(fixed ?? [], circles, travel.reach, findings);
  const separation = resolveSeparation(written.separation, circles, locate);
  if (separation && written.centres === "shared") {
    throw new InputError(
      "a separation needs distinct centres.",
      'Use "centres: distinct", or remove the separation.',
      locate(["separation"], "key"),
    );
  }
  // With both demand and candidates, no grid node is used.
  const grid = demand ? (candidates ? undefined : written.grid) : (written.grid ?? {});
  const projection = resolveProjection(written, layers, circles[circles.length - 1].radius, context);
  const sampled = !demand && written.cover === "exact" && (candidates || radius !== "given");
  const allowed = candidates && candidateSites(candidates, goesById(written) ? undefined : findings);
  const installed = fixed?.length
    ? fixedCircles(fixed, circles, radius !== "absent", candidateUnder(allowed, goesById(written)))
    : undefined;
  const spec = specFrom({
    version: 1,
    name: written.name,
    coordinates: context.lonlat ? "lonlat" : "plane",
    projection,
    region,
    reach: travel?.reach,
    circles,
    k: written.k ?? 1,
    budget: written.budget,
    share: resolveShare(written, locate),
    zones: canonicalSet(zones),
    grid: grid && {
      step: grid.step ?? (sampled ? samplingStep : defaultStep)(region, { circles, projection }),
      kind: grid.kind ?? (region && "triangle" in region ? "triangular" : "square"),
      origin: pairOf(grid.origin),
    },
    cover: written.cover ?? "region",
    placement: written.placement === "anywhere" ? "anywhere" : undefined,
    centres: written.centres ?? "distinct",
    assign: resolveAssign(written, [...circles, ...(allowed ?? []), ...(installed ?? [])], context),
    outside: written.outside || undefined,
    separation,
    formulation: written.formulation ?? "compact",
    forbidden: canonicalSet(closed),
    fixed: installed,
    candidates: allowed,
    demand: demand?.table.sorted(),
  });
  checkCapacities(spec, locate);
  checkQuestion(spec, locate);
  return travel?.travel ? setTravel(spec, travel.travel(spec)) : spec;
}
