// OpenStreetMap's XML, as its API, Overpass and editors write it.

import { InputError, quote } from "../../errors.js";
import { type Attributes, type Visitor, walkXml } from "../formats/xml.js";
import type { Extract } from "./osm.js";

/** An editor keeps what was deleted until it is uploaded. */
const isGone = ({ action, visible }: Attributes): boolean => action === "delete" || visible === "false";

export function xmlExtract(text: string): Extract {
  if (!/<\/osm>|<osm\b[^>]*\/>/.test(text.slice(-4096))) throw new RangeError("the root is not closed");
  const remark = /<remark>\s*(runtime error[^<]*)/.exec(text)?.[1];
  if (remark)
    throw new InputError(
      `the server that it came from stopped early: ${quote(remark.trim())}.`,
      "Download a smaller area, or allow the query more time.",
    );
  const walk = (visitor: Visitor): void => walkXml(text, { corrects: () => true }, visitor);
  return {
    ways(onWay, onNode) {
      let way: { tags: Map<string | undefined, string | undefined>; nodes: number[] } | undefined;
      walk({
        open(name, attributes) {
          if (name === "way") way = isGone(attributes()) ? undefined : { tags: new Map(), nodes: [] };
          if (!way) return;
          const { k, v, ref, lon, lat } = attributes();
          if (name === "tag") way.tags.set(k, v);
          if (name === "nd") way.nodes.push(Number(ref) || 0);
          if (name === "nd" && lon !== undefined) onNode(Number(ref), Number(lon), Number(lat));
        },
        close(name) {
          if (name !== "way" || !way) return;
          const { tags, nodes } = way;
          onWay((key) => tags.get(key), nodes);
          way = undefined;
        },
      });
    },
    nodes(onNode) {
      walk({
        open(name, attributes) {
          const own = name === "node" ? attributes() : undefined;
          if (own && !isGone(own)) onNode(Number(own.id), Number(own.lon), Number(own.lat));
        },
      });
    },
  };
}
