# Where should warning sirens go in Marin County, for 40,000, and how many people do they reach?
# The boundary is the US Census Bureau's (public domain). The people, sites and prices are made up for the sample.
name: Marin County sirens
region: { file: boundary.geojson }
demand: { file: homes.csv, weight: people }
candidates: { file: sites.csv, cost: rent }
circles:
  - { name: tower, radius: 6000, cost: 7000, available: 2 }
  - { name: pole, radius: 3200, cost: 2500 }
budget: 40000
