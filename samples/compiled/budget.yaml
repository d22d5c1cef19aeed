# A budget for weighted points, with priced sites that may hold several circles. All made up.
budget: 2000
centres: shared
circles:
  - { name: mast, radius: 500, cost: 900, available: 1 }
  - { name: pole, radius: 250, cost: 300 }
demand:
  - { id: school, x: 0, y: 0, weight: 420, k: 2 }
  - { id: clinic, x: 300, y: 100, weight: 150 }
  - { id: mill, x: 800, y: 0, weight: 60 }
  - { id: camp, x: 900, y: 600, weight: 35.5 }
  - { id: farm, x: 2500, y: 0, weight: 6 }
candidates:
  - { id: church, x: 100, y: 50, cost: 250 }
  - { id: silo, x: 450, y: 0, cost: 80 }
  - { id: bridge, x: 750, y: 200 }
  - { id: hill, x: 900, y: 450, cost: 400 }
