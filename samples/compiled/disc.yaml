# The paper's literal rows, on a disc with the triangular grid.
region:
  disc: { radius: 0.5 }
circles: [0.7, 0.5]
grid: { step: 0.4, kind: triangular }
separation: 0.3
formulation: paper
