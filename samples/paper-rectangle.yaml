# The first cell of Table 1 in Khorkov and Galiev (2021): six small circles, density 1.696.
name: paper-rectangle
region:
  rectangle: { width: 1.22, height: 0.82 }
circles: [0.55, 0.30]
k: 1
grid: { step: 0.02 }
