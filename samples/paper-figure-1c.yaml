# The paper's Figure 1(c): a 2-cover with centres at least 0.6 of the small radius apart.
name: paper-figure-1c
region:
  rectangle: { width: 1.22, height: 0.82 }
circles: [0.58, 0.46]
k: 2
grid: { step: 0.02 }
separation: 0.276
