name: A made-up gallery
coordinates: plane
region: { polygon: [[0, 0], [30, 0], [30, 10], [22, 10], [22, 18], [0, 18]] }
reach: { walls: walls.csv }
circles: [{ name: camera, radius: 15 }]
grid: { step: 0.5 }
