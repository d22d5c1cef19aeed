# The paper's rectangle with prices: six small circles cost 18. docs/solving.md follows the proof.
name: two-prices
region:
  rectangle: { width: 1.22, height: 0.82 }
circles:
  - { name: large, radius: 0.55, cost: 10 }
  - { name: small, radius: 0.30, cost: 3 }
grid: { step: 0.02 }
