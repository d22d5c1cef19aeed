import { jsonText } from "../io/json.js";

/** The name under which `kcover init` puts the schema beside a spec. */
export const SCHEMA_FILE = "kcover.schema.json";

export const PLACEMENT = `# anywhere: "kcover solve" moves centres freely, which needs the fewest circles. Model files keep to a grid.
placement: anywhere`;

/** A commented spec to start from. JSON has no comments, so there the schema does the explaining. */
export function starterSpec(format: "yaml" | "json" = "yaml"): string {
  if (format === "json") {
    const region = { rectangle: { width: 1.22, height: 0.82 } };
    const spec = {
      $schema: `./${SCHEMA_FILE}`,
      name: "my-site",
      region,
      circles: [0.55, 0.3],
      k: 1,
      placement: "anywhere",
      grid: { step: 0.02 },
    };
    return jsonText(spec);
  }
  return `# yaml-language-server: $schema=./${SCHEMA_FILE}
name: my-site

# What to cover. Also disc: { radius }, triangle: { side },
# polygon: [[x, y], ...] with optional holes, or file: site.shp (or GeoJSON, KML, GeoPackage).
region:
  rectangle: { width: 1.22, height: 0.82 }

# Radii, or kinds such as { name: mast, radius: 0.55, cost: 900 }. Reports use the name.
# Without costs, the total area of the circles is minimised.
circles: [0.55, 0.30]

# How many circles must hold each point.
k: 1

${PLACEMENT}

# The grid of model files. A finer step gives better layouts and larger models.
# Without it, kcover picks a step.
grid: { step: 0.02 }

# Optional:
# cover: exact           # full radii in model files too: cheaper layouts, slower proofs
# budget: 1.5            # cover the most for this cost; or share: 95%
# separation: 0.1        # least distance between centres
# zones: [{ region: { disc: { radius: 0.2, at: [0.6, 0.4] } }, k: 2 }]
# forbidden: [{ rectangle: { width: 0.1, height: 0.1, at: [0.5, 0.3] } }]
# fixed: [{ x: 0.2, y: 0.2, radius: 0.3 }]
# formulation: paper     # the paper's literal rows, not the compact ones
`;
}
