demand: cell.geojson
circles: [500]
