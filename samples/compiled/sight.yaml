name: sight
reach: { terrain: ../highmoor/elevation.tif }
region: { disc: { radius: 1500 m, at: [-15.17, 47.17] } }
grid: { step: 1 km }
circles:
  - { name: tower, radius: 3 km, height: 40 m, cost: 3 }
  - { name: pole, radius: 2 km, height: 8 m, cost: 1 }
share: 90%
