# Sprinklers for an L-shaped lawn with a pond, in metres. The flower bed needs water from two heads.
name: lawn
region:
  polygon: [[0, 0], [30, 0], [30, 12], [14, 12], [14, 22], [0, 22]]
  holes:
    - [[5, 5], [9, 4], [10, 8], [6, 9]]
circles:
  - { name: rotor, radius: 9, cost: 34 }
  - { name: spray, radius: 4.5, cost: 11 }
zones:
  - { region: { disc: { radius: 3, at: [24, 6] } }, k: 2 }
forbidden:
  - rectangle: { width: 2, height: 12, at: [16, 0] } # the path
grid: { step: 0.5 }
separation: 2
