// The features of a layer that the spec asks for, with the columns that count.

import { quote } from "../errors.js";
import { reread } from "../io/iterables.js";
import { filterOf } from "./filter.js";
import type { Feature, FeatureLayer } from "./layer.js";
import { keysAmong } from "./named-columns.js";
import { stating } from "./options.js";
import { fieldUnder, type Intake, looksMeaningful, sameHeading, uses } from "./records.js";
import { radiusUnit } from "./units.js";

export const headingsOf = (features: Iterable<Feature>): Iterable<string> =>
  keysAmong(features, ({ id, properties, described }) => [
    properties,
    described,
    id === undefined ? undefined : { id },
  ]);

/** Stored specs rest on a description having no columns, so one gives a field only where the spec names it. */
function describer(file: string | undefined, intake: Intake): (feature: Feature) => Feature {
  const { named = {}, role, findings } = intake;
  const verdicts = new Map<string, boolean>();
  const counts = (key: string): boolean => {
    if (Object.values(named).some((name) => sameHeading(name, key))) return true;
    const field = radiusUnit(key) ? "radius" : fieldUnder(key)?.field;
    if (field && field !== "fixed" && uses(role, field) && named[field] === undefined)
      findings.warn(
        () => ({ file }),
        `${quote(key)} in its descriptions is not used. To use it, write ${stating(intake, file, { [field]: key })}`,
      );
    // Such a column is only pointed out.
    return !field && looksMeaningful(key);
  };
  return (feature) => {
    const { described, properties } = feature;
    if (!described) return feature;
    const own = Object.keys(properties);
    const more = Object.entries(described).filter(([key]) => {
      if (own.some((other) => sameHeading(other, key))) return false;
      if (!verdicts.has(key)) verdicts.set(key, counts(key));
      return verdicts.get(key);
    });
    return { ...feature, properties: { ...Object.fromEntries(more), ...properties } };
  };
}

export function wantedFeatures({ features, file, rowKey }: FeatureLayer, intake: Intake): Iterable<Feature> {
  const valueIn = ({ id, properties, described }: Feature, heading: string): unknown =>
    properties[heading] ?? described?.[heading] ?? (heading === "id" ? id : undefined);
  if ((intake.named?.x ?? intake.named?.y ?? intake.position ?? intake.order) !== undefined)
    intake.findings.warn(
      () => ({ file }),
      'its geometries give the positions, so "x", "y", "position" and "order" are not used.',
    );
  const filter = filterOf(features, intake, headingsOf(features), valueIn, { file });
  const isKeyed =
    rowKey !== undefined && !Object.values(intake.named ?? {}).some((name) => sameHeading(name, rowKey));
  const withColumns = isKeyed
    ? ({ properties: { [rowKey]: _, ...properties }, parts, where }: Feature) => ({
        properties,
        parts,
        where,
      })
    : describer(file, intake);
  return reread(function* () {
    for (const feature of filter.passing()) yield withColumns(feature);
  });
}
