// First specs for a user's own streets, terrain or walls. Each value that they are given is YAML already.

import { SCHEMA_FILE } from "./starter.js";

/** Some streets, such as a long lane with no junction, are out of every site's reach. */
export const STREET_SHARE = "95%";

export const streetStarter = (name: string, reach: string, circles: string): string =>
  `# yaml-language-server: $schema=./${SCHEMA_FILE}
name: ${name}

# Trips follow these streets. by: car, bike or foot. With direction: to-site, people travel to the sites.
reach: ${reach}

# The longest trip: a time such as 8 min, or a length such as 2 km. Reports use the name.
circles: ${circles}

# How much of the streets to cover, by length. Remove it to cover them all.
share: ${STREET_SHARE}

# Optional:
# region: town.geojson    # cover only the streets in here
# demand: homes.csv       # points to cover, in place of the streets
# candidates: sites.csv   # the only places where sites may stand, in place of the junctions
# fixed: stations.csv     # sites that are there already
# budget: 3               # in place of the share: cover the most with so many sites
`;

/** The last few hollows take many masts, and no site may see some of them. */
export const SIGHT_SHARE = "90%";

export const sightStarter = (
  name: string,
  role: string,
  layer: string,
  reach: string,
  circles: string,
): string =>
  `# yaml-language-server: $schema=./${SCHEMA_FILE}
name: ${name}

# What must be seen.${role === "region" ? " It is judged at the nodes of a grid, and kcover proposes sites in it." : ""}
${role}: ${layer}

# What blocks sight. What must be seen is 2 m above the ground, unless "target" here says otherwise.
reach: ${reach}

# How far a site sees, and from how high above the ground. Reports use the name.
# List several kinds, each with its "height" and "cost", and they compete on price.
circles: ${circles}

# How much must be seen. Remove it to see everything.
share: ${SIGHT_SHARE}

# Optional:
# candidates: sites.csv   # the only places where sites may stand
# fixed: masts.csv        # sites that are there already, each with a height
# budget: 5               # in place of the share: see the most with so many sites
${role === "region" ? "# grid: { step: 20 m }    # how far apart the nodes are\n" : ""}`;
