# A site in Ghana, and a zone on the far side of the Earth.
coordinates: lonlat
region: { polygon: [[-1.01, 6.99], [-0.99, 6.99], [-0.99, 7.01], [-1.01, 7.01]] }
circles: [3000]
grid: { step: 1500 }
zones: [{ region: { polygon: [[177, -2], [179.5, -2], [179.5, 2], [177, 2]] }, k: 2 }]
