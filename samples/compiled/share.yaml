# A share of a disc's area, with centres that may stand outside it.
region:
  disc: { radius: 0.5 }
circles: [0.45]
grid: { step: 0.25 }
cover: nodes
share: 80%
outside: true
