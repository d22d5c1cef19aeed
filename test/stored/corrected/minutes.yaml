coordinates: lonlat
demand: minutes.csv
circles: [500]
