demand: kept.geojson
circles: [500 m]
