coordinates: lonlat
circles: [800]
centres: shared
demand: [[0.1, 40]]
zones:
  - k: 2
    region:
      polygons:
        - polygon: [[-2, 39], [2, 39], [2, 41], [-2, 41]]
        - polygon: [[178, 65], [180, 65], [180, 66], [178, 66]]
        - polygon: [[-180, 65], [-178, 65], [-178, 66], [-180, 66]]
