# Every point of Marin County, California, in range of two smoke sensors.
# The boundary is the US Census Bureau's (public domain). The sensors, prices, installed units
# and closed area are made up for the sample.
name: Marin County smoke sensors
region: { file: boundary.geojson }
circles:
  - { name: tower, radius: 14000, cost: 9000 }
  - { name: pole, radius: 8000, cost: 3500 }
k: 2
grid: { step: 2000 }
separation: 4000
fixed: installed.csv
forbidden: { file: closed-area.geojson }
