demand: homes.geojson
circles: [300]
