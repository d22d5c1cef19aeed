# Longitude and latitude, shared centres, and a zone.
coordinates: lonlat
region:
  polygon: [[10.0, 48.0], [10.004, 48.0005], [10.003, 48.003], [10.0002, 48.002]]
circles: [{ name: mast, radius: 200, cost: 900 }]
zones: [{ region: { disc: { radius: 30, at: [10.002, 48.001] } }, k: 2 }]
grid: { step: 150 }
centres: shared
