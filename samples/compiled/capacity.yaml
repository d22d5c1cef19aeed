# Two kinds with capacities, a fixed circle, a point that needs two circles, and a budget.
demand:
  - { id: mill, x: 0, y: 0, weight: 40 }
  - { id: farm, x: 2, y: 0, weight: 25.5 }
  - { id: school, x: 3, y: 1, weight: 30, k: 2 }
candidates:
  - { id: west, x: 0.5, y: 0.5, capacity: 50 }
  - { id: east, x: 2.5, y: 0.5 }
circles:
  - { name: hall, radius: 3, capacity: 60, cost: 3 }
  - { name: hut, radius: 1, capacity: 35, cost: 1 }
fixed: [{ id: old, x: 3, y: 2, circle: hut }]
budget: 4
