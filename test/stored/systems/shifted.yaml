demand: shifted.geojson
circles: [500 m]
