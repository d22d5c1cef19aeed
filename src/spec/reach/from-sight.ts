// Terrain and walls, joined to a spec's sites and points.

import { InputError, inFile } from "../../errors.js";
import type { Point } from "../../geometry/plane.js";
import { toPoint } from "../../geometry/rings.js";
import { byText } from "../../io/texts.js";
import { boxInDegrees, inDegrees, looksLikeDegrees, projectionCentre } from "../../layers/coordinates.js";
import { Elevation } from "../../layers/raster/elevation.js";
import { seemsInDegrees, spans } from "../../layers/raster/mosaic.js";
import { openTiles, type Tile } from "../../layers/raster/open.js";
import type { PointRecord } from "../../layers/records.js";
import { systemOf } from "../../layers/systems/system.js";
import { readWalls } from "../../layers/walls.js";
import { EQUATORIAL_RADIUS } from "../../reach/sight/distances.js";
import { Landscape } from "../../reach/sight/landscape.js";
import { sightTravel } from "../../reach/sight/sight.js";
import { boxOfPaths } from "../../reach/sight/wall-map.js";
import { Watch } from "../../reach/sight/watch.js";
import { choiceOf, type DataFiles } from "../data-files.js";
import { demandFrom } from "../demand-layer.js";
import { type DemandTable, demandOf } from "../demand-table.js";
import { regionTest } from "../on-ground.js";
import { regionPoints } from "../regions.js";
import type { ReachSpec } from "../types.js";
import { noteHeights } from "./heights.js";
import { noteBlind } from "./sight-notes.js";
import { SiteGrid } from "./sight-places.js";
import { onPoints, type Request, type Sourced, sha256, tooManyPairs } from "./source.js";
import { terrainOf, wallsOf } from "./written.js";

/** In metres: the height of a target, and of a kind that states none. And the share of the Earth's curve that light follows. */
const USUAL = { height: 2, refraction: 1 / 7 };

/** Polygons that hold this share of what must be seen, and most sites, are rooms rather than buildings. */
const ROOMS = 0.9;

function tilesOf(reach: ReachSpec, files: DataFiles): Tile[] {
  const { file = [], band } = terrainOf(reach) ?? {};
  return [file]
    .flat()
    .flatMap((name) => files.rasters(name, ["reach", "terrain"], (path) => openTiles(path, band)));
}

/** Whether the terrain is in degrees. Or it has a system, and a position that the spec lists is off it, and could be degrees. */
export function isTerrainOnEarth(reach: ReachSpec, files: DataFiles, listed: Point | undefined): boolean {
  const tiles = tilesOf(reach, files);
  const crs = terrainOf(reach)?.crs ?? tiles[0]?.crs;
  if (crs === undefined) return tiles.some(seemsInDegrees);
  if (listed && inDegrees(listed) && !tiles.some((tile) => spans(tile, listed))) return true;
  return inFile(tiles[0].file, () => systemOf(crs).inDegrees);
}

/** A plane's unit is known only from the terrain's system. */
function checkUnits({ context, radiusUnit, unitAt }: Request, metres: number | undefined): void {
  const { lonlat, locate, findings } = context;
  if (radiusUnit?.unit === "s")
    throw new InputError(
      "this radius is a time, and sight has a range.",
      'Give a length, such as "5 km".',
      locate(radiusUnit.at),
    );
  const at = radiusUnit?.at ?? unitAt;
  if (lonlat || !at || metres === 1) return;
  if (metres !== undefined)
    throw new InputError(
      "this length has a unit, and the site is in the terrain's plane, whose unit is not the metre.",
      'Give every length as a plain number in that unit. Or set "coordinates: lonlat", and give each layer its "crs".',
      locate(at),
    );
  findings.warn(
    () => locate(at),
    'in a plane, the unit of its positions is taken to be the metre. If they are degrees, set "coordinates: lonlat".',
  );
}

/** Whether polygons are buildings, which hold no nodes or sites, and are seen from outside. */
function areSolid(
  landscape: Landscape,
  points: () => readonly Point[],
  { candidates, demand, reach, context }: Request,
): boolean {
  const { solid, height } = wallsOf(reach) ?? {};
  // Listed points under roofs are likely homes, but a region that is all under roofs has nothing else to see.
  if (solid !== undefined || (height !== undefined && demand)) return solid ?? true;
  const shareInside = (places: readonly Point[]): number => {
    const some = places.filter((_, at) => at % Math.ceil(places.length / 5000) === 0);
    const [{ isInside }, { isOnLine }] = [landscape.groundPlan(some), landscape.withRooms().groundPlan(some)];
    return some.filter((place) => isInside(place) || isOnLine(place)).length / some.length;
  };
  if (shareInside(points()) < ROOMS || (demand && candidates && shareInside(candidates) < 0.5)) return true;
  context.findings.warn(
    () => context.locate(["reach", "walls"]),
    'its polygons hold nearly all that must be seen, so they are taken for rooms. If they are buildings, add "solid: true" beside "file".',
  );
  return false;
}

/** The terrain and the walls, with their keys as a resolved spec has them. */
function readSetting(request: Request): {
  landscape: Landscape;
  elevation?: Elevation;
  settled: ReachSpec;
  height: number;
} {
  const { reach, context, regions, demand, radiusUnit, unitAt } = request;
  const { lonlat, files, stated } = context;
  const [terrain, walls, tiles] = [terrainOf(reach), wallsOf(reach), tilesOf(reach, files)];
  const elevation =
    terrain &&
    new Elevation(
      tiles,
      { ...context, ...choiceOf(terrain, "terrain"), fileName: [terrain.file].flat()[0] },
      terrain,
    );
  checkUnits(request, elevation?.metres);
  const metres = elevation?.metres ?? 1;
  const contents = walls && files.open(walls.file, ["reach", "walls"]);
  const obstacles =
    contents &&
    readWalls(contents, { ...context, ...choiceOf(walls, "walls"), named: undefined }, walls, metres);
  if (
    obstacles &&
    !lonlat &&
    !stated &&
    looksLikeDegrees(boxOfPaths(obstacles.flatMap(({ paths }) => paths))) &&
    !elevation
  )
    context.findings.warn(
      () => ({ file: contents.file }),
      'its positions could be degrees, and are taken as lengths. Set "coordinates: lonlat" or "coordinates: plane".',
    );
  const height = Number((USUAL.height / metres).toPrecision(4));
  const isCurved = elevation?.metres !== undefined;
  const { target = height, refraction = isCurved ? USUAL.refraction : undefined } = reach;
  if (!isCurved && refraction !== undefined)
    throw new InputError(
      "refraction goes with the Earth's curvature, and this terrain states no coordinate system.",
      'Give the terrain its "crs", or remove "refraction".',
      context.locate(["reach", "refraction"], "key"),
    );
  const site = regions.points ? regionPoints(regions.points) : (demand?.records ?? []);
  const landscape = new Landscape({
    onEarth: lonlat,
    centre: toPoint(projectionCentre(boxInDegrees(site))),
    curvature: refraction === undefined ? 0 : ((1 - refraction) * metres) / (2 * EQUATORIAL_RADIUS),
    target,
    relief: elevation,
    obstacles,
  });
  const inMetres = lonlat || elevation?.metres === 1 || (radiusUnit ?? unitAt) !== undefined;
  const settled: ReachSpec = {
    terrain: terrain && { ...terrain, file: tiles.map((tile) => `sha256:${tile.sha256()}`).sort(byText) },
    walls: contents && { ...walls, file: sha256(contents) },
    target,
    refraction,
    unit: inMetres ? "m" : undefined,
  };
  return { landscape, elevation, settled, height };
}

function proposedSites(
  request: Request,
  grid: SiteGrid,
  landscape: Landscape,
  elevation: Elevation | undefined,
): Point[] {
  const { reach, regions, context } = request;
  const [inRegion, forbidden] = [
    regionTest(regions.sites, context.lonlat),
    regions.forbidden().map((own) => regionTest(own, context.lonlat)),
  ];
  const allows = (place: Point): boolean => inRegion(place) && !forbidden.some((holds) => holds(place));
  const { obstacles = [] } = landscape.setting;
  const places = [
    ...(reach.sites === "corners"
      ? []
      : grid.sites(elevation, allows, landscape.groundPlan(grid.outline).isOnLine)),
    ...grid.corners(obstacles, landscape.toFlat, allows),
  ];
  const { isInside, buildingsAt, isOnLine } = landscape.groundPlan(places);
  // On a line a site would see both sides, and between two buildings little.
  const open = places.filter((place) => !isInside(place) && buildingsAt(place) < 2 && !isOnLine(place));
  return [...new Map(open.toReversed().map((site) => [`${site.x} ${site.y}`, site])).values()];
}

export function fromSight(request: Request): Sourced {
  const { reach, written, regions, context, fixed } = request;
  const where: PointRecord["where"] = () => context.locate([regions.points ? "region" : "demand"]);
  const { elevation, settled, height, landscape: asRead } = readSetting(request);
  const isProposing = !request.candidates && Boolean(regions.points || written.outside || reach.sites);
  const grid = isProposing || !request.demand ? new SiteGrid(request) : undefined;
  const toSee = (): Point[] =>
    request.demand ? [...request.demand.records] : (grid?.points(() => false) ?? []);
  const hasPolygons = asRead.setting.obstacles?.some(({ isSolid }) => isSolid);
  const solid = hasPolygons ? areSolid(asRead, toSee, request) : undefined;
  const landscape = solid === false ? asRead.withRooms() : asRead;
  const some = (places: readonly Point[], problem: string, fix: string): PointRecord[] => {
    if (places.length === 0) throw new InputError(problem, fix, where());
    return places.map((place) => ({ ...place, where }));
  };
  const plan = landscape.groundPlan(request.demand ? [] : (grid?.outline ?? []));
  const nodes = request.demand ? undefined : grid?.points(plan.isOnLine);
  const demand =
    request.demand ??
    demandFrom(
      some(
        nodes?.filter((node) => !plan.isInside(node)) ?? [],
        "all of the region is inside buildings.",
        "If they are rooms, write walls: { file: FILE, solid: false }",
      ),
    );
  const candidates =
    request.candidates ??
    (grid
      ? some(
          proposedSites(request, grid, landscape, elevation),
          `kcover finds no ${reach.sites ? "corner of a building" : "place"} where a site may stand.`,
          `Give "candidates"${reach.sites ? ', or remove "sites": lines and rooms have no such corners' : ""}.`,
        )
      : onPoints(demand, where));
  const walls = wallsOf(settled);
  return {
    demand,
    candidates,
    fixed,
    usualHeight: height,
    reach: {
      ...settled,
      walls: walls && { ...walls, solid },
      step: nodes && grid?.step,
      sites: request.candidates ? undefined : (reach.sites ?? (grid ? "proposed" : "points")),
    },
    travel(spec) {
      const { x, y } = (demandOf(spec) as DemandTable).columns;
      const watch = new Watch(
        landscape,
        landscape.placesOf(x.length, (at) => ({ x: x[at], y: y[at] })),
      );
      noteHeights(written, spec, context);
      noteBlind(spec, watch, elevation, request);
      return sightTravel(watch, tooManyPairs(spec));
    },
  };
}
