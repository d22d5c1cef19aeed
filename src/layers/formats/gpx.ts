// GPX 1.0 and 1.1. Its layers have the names that GDAL gives them.

import { InputError, quote } from "../../errors.js";
import type { Entry, Feature, Listing, Reading } from "../layer.js";
import { replayable } from "../stream.js";
import { parsing } from "./damage.js";
import { lineOfTag, walkXml } from "./xml.js";

const FORMAT = "GPX";

type Fields = Record<string, unknown>;

/** A track can have millions, so they are kept as columns. */
interface Points {
  readonly xs: number[];
  readonly ys: number[];
  readonly fields: (Fields | undefined)[];
}

/** A route, or a track. Its segments are runs of points. */
interface Line {
  readonly fields: Fields;
  readonly starts: number[];
  end: number;
}

const POINT_TAGS = { wpt: "waypoint", rtept: "route point", trkpt: "track point" };
type PointTag = keyof typeof POINT_TAGS;
type LineTag = "rte" | "trk";

const isPointTag = (name: string): name is PointTag => name === "wpt" || name === "rtept" || name === "trkpt";

function parsed(text: string, reading: Reading): Record<PointTag, Points> & Record<LineTag, Line[]> {
  const none = (): Points => ({ xs: [], ys: [], fields: [] });
  const all = { wpt: none(), rtept: none(), trkpt: none(), rte: [] as Line[], trk: [] as Line[] };
  let [points, line, isLeaf]: [Points | undefined, Line | undefined, boolean] = [undefined, undefined, false];
  walkXml(text, reading, {
    open(name, attributes) {
      isLeaf = true;
      if (isPointTag(name)) {
        const { lon, lat } = attributes();
        points = all[name];
        points.xs.push(Number(lon?.trim() || NaN));
        points.ys.push(Number(lat?.trim() || NaN));
        points.fields.push(undefined);
      } else if (name === "rte" || name === "trk") {
        line = { fields: {}, starts: name === "rte" ? [all.rtept.xs.length] : [], end: 0 };
        all[name].push(line);
      } else if (name === "trkseg") line?.starts.push(all.trkpt.xs.length);
    },
    close(name, content) {
      if (isPointTag(name)) points = undefined;
      else if (line && (name === "rte" || name === "trk")) {
        line.end = all[`${name}pt`].xs.length;
        line = undefined;
      } else if (isLeaf && content.trim() !== "") {
        // Extensions, such as Garmin's and GDAL's, are fields too.
        if (points) points.fields[points.xs.length - 1] ??= {};
        const fields = points?.fields.at(-1) ?? line?.fields ?? {};
        fields[name] ??= content.trim();
      }
      isLeaf = false;
    },
  });
  return all;
}

export function gpxListing(text: string, file: string | undefined, reading: Reading): Listing {
  const all = parsing(FORMAT, file, () => parsed(text, reading));
  const feature = (
    tag: string,
    noun: string,
    at: number,
    properties: Fields,
    parts: Feature["parts"],
  ): Feature => ({
    properties,
    parts,
    where: () => ({
      file,
      line: lineOfTag(text, tag, at),
      item: `${noun} ${properties.name ? quote(String(properties.name)) : at + 1}`,
    }),
  });
  function* points(tag: PointTag): Generator<Feature> {
    const { xs, ys, fields } = all[tag];
    for (const [at, x] of xs.entries())
      yield feature(tag, POINT_TAGS[tag], at, fields[at] ?? {}, [
        { type: "point", coordinates: [x, ys[at]] },
      ]);
  }
  function* lines(tag: LineTag): Generator<Feature> {
    const { xs, ys } = all[`${tag}pt`];
    for (const [at, { fields, starts, end }] of all[tag].entries()) {
      const parts = starts
        .map((from, segment) =>
          xs.slice(from, starts[segment + 1] ?? end).map((x, step) => [x, ys[from + step]]),
        )
        .filter(({ length }) => length > 0)
        .map((coordinates) => ({ type: "linestring", coordinates }));
      yield feature(tag, tag === "rte" ? "route" : "track", at, fields, parts);
    }
  }
  const entry = (
    name: string,
    tag: PointTag,
    about: Partial<Entry>,
    read: () => Iterable<Feature>,
  ): Entry[] => {
    const layer = {
      type: "features",
      file,
      features: replayable(read),
      inDegrees: FORMAT,
      crs: "EPSG:4326",
    } as const;
    return all[tag].xs.length > 0 ? [{ name, ...about, read: () => layer }] : [];
  };
  const entries = [
    ...entry("waypoints", "wpt", { holds: "points" }, () => points("wpt")),
    ...entry("routes", "rtept", { holds: "lines" }, () => lines("rte")),
    ...entry("tracks", "trkpt", { holds: "lines" }, () => lines("trk")),
    ...entry("route_points", "rtept", { holds: "points", spare: true }, () => points("rtept")),
    ...entry("track_points", "trkpt", { holds: "points", spare: true }, () => points("trkpt")),
  ];
  if (entries.length > 0) return { format: FORMAT, entries };
  throw new InputError("the GPX has no waypoints, routes or tracks.", "Export it again.", { file });
}
