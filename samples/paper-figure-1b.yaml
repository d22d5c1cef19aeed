# The paper's Figure 1(b): a 2-cover with shared centres. Density 3.443 needs "solve --off-grid".
name: paper-figure-1b
region:
  rectangle: { width: 1.22, height: 0.82 }
circles: [0.58, 0.46]
k: 2
grid: { step: 0.02 }
centres: shared
