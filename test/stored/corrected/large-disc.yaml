# The point is 20 m inside the zone.
coordinates: lonlat
circles: [800]
centres: shared
demand: [[30, 0]]
zones: [{ region: { disc: { radius: 333978, at: [33, 0] } }, k: 2 }]
