import { type Document, isAlias, isCollection, isNode, isPair, type Node } from "yaml";
import { grouped, InputError, type Place } from "../errors.js";
import { tooDeep } from "../io/json.js";
import { LIMITS } from "../limits.js";

/** Puts each alias's node in its place. The limit is on what aliases expand to, not on how often one is used. */
export function linkAliases(document: Document, at: (offset: number) => Place): void {
  const anchors = new Map<string, Node>();
  /** How many values each finished anchor stands for. */
  const sizes = new Map<Node, number>();
  let values = 0;
  let aliased = 0;
  const linked = (node: unknown): unknown => {
    if (isPair(node)) return Object.assign(node, { key: linked(node.key), value: linked(node.value) });
    if (!isNode(node)) return node;
    if (isAlias(node)) {
      const source = anchors.get(node.source);
      if (!source) return node; // The parser has the words for this.
      const size = sizes.get(source);
      if (size === undefined) throw tooDeep(at(node.range?.[0] ?? 0));
      values += size;
      aliased += size;
      if (aliased <= Math.max(LIMITS.aliasedValues, LIMITS.aliasGrowth * (values - aliased))) return source;
      throw new InputError(
        `the aliases stand for more than the limit of ${grouped(LIMITS.aliasedValues)} values.`,
        "Use them less, or put long lists in a CSV or GeoJSON file.",
        at(node.range?.[0] ?? 0),
      );
    }
    const before = values++;
    if (node.anchor) anchors.set(node.anchor, node);
    if (isCollection(node)) node.items = node.items.map(linked);
    if (node.anchor) sizes.set(node, values - before);
    return node;
  };
  linked(document.contents);
}
