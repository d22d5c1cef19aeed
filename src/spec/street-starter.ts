// A first spec for a user's own file of streets.

import { SCHEMA_FILE } from "./starter.js";

/** Some streets, such as a long lane with no junction, are out of every site's reach. */
export const STREET_SHARE = "95%";

/** Each value is YAML already. */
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
