region: commas.kml
circles: [500]
grid: { step: 200 }
