# An equilateral triangle on the paper's oblique grid, with its literal rows and all three separations.
name: paper-triangle
region:
  triangle: { side: 1 }
circles: [0.45, 0.30]
k: 2
grid: { step: 0.1 }
separation:
  - { between: [r1, r1], distance: 0.3 }
  - { between: [r2, r2], distance: 0.15 }
  - { between: [r1, r2], distance: 0.2 }
formulation: paper
