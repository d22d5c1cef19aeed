coordinates: lonlat
demand: [[4, 52], [4.003, 52]]
circles: [{ name: mast, radius: 300 }]
fixed: feet.csv
