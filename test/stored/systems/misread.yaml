demand: misread.geojson
circles: [500 m]
