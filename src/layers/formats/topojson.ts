import type * as Topojson from "topojson-client";
import { isRecord } from "../../io/json.js";
import { lazy, once } from "../../io/lazy.js";
import type { Layer, Listing } from "../layer.js";
import { damaged, parsing } from "./damage.js";
import { featuresIn, statedSystem } from "./geojson.js";

const topojson = lazy<typeof Topojson>("topojson-client");

type Topology = Parameters<typeof Topojson.feature>[0];

export function topoJsonListing(json: Record<string, unknown>, file: string | undefined): Listing {
  const format = "TopoJSON";
  if (!isRecord(json.objects)) throw damaged(format, file);
  const topology = json as unknown as Topology;
  const entries = Object.entries(topology.objects).map(([name, object]) => ({
    name,
    read: once((): Layer => {
      const geoJson = parsing(format, file, () => topojson().feature(topology, object));
      const features = featuresIn(geoJson, () => ({ file }));
      return { type: "features", file, features, crs: statedSystem(json), inDegrees: format };
    }),
  }));
  return { format, entries };
}
