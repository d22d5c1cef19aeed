# The paper's study of the step, at 0.05: one large and seven small circles, density 1.830.
name: paper-square
region:
  rectangle: { width: 1, height: 1 }
circles: [0.55, 0.20]
grid: { step: 0.05 }
