# Compact rows of every family, on a step that does not divide the sides.
region:
  rectangle: { width: 1, height: 0.7 }
circles: [0.85, 0.55]
k: 2
grid: { step: 0.3 }
separation: 0.35
fixed: [{ id: old, x: 0.1, y: 0.1, radius: 0.55 }]
