# Radio gateways on existing poles, for listed buildings. All made up; lengths are metres.
name: town gateways
circles:
  - { name: outdoor, radius: 450, cost: 700 }
  - { name: basic, radius: 250, cost: 300 }
demand: buildings.csv
candidates: poles.csv
separation: 100
