"""Builds the paper's literal model for a rectangle with PuLP and writes it: the baseline for bench-compile.mjs.

Usage: pulp_model.py WIDTH HEIGHT STEP RADIUS RADIUS OUTPUT
"""

import math
import sys

import pulp

width, height, step, *radii = map(float, sys.argv[1:6])
output = sys.argv[6]
nodes = [(i, j) for j in range(round(height / step) + 1) for i in range(round(width / step) + 1)]
reach = [((radius - step / math.sqrt(2)) / step) ** 2 + 1e-9 for radius in radii]
z = [[pulp.LpVariable(f"z_r{kind + 1}_{i}_{j}", cat="Binary") for i, j in nodes] for kind in range(2)]

model = pulp.LpProblem("cover", pulp.LpMinimize)
model += pulp.LpAffineExpression(
    (column, (radii[kind] / radii[0]) ** 2) for kind in range(2) for column in z[kind]
)
for i, j in nodes:
    apart = [(u - i) ** 2 + (v - j) ** 2 for u, v in nodes]
    terms = [(column, 1) for kind in range(2) for column, d in zip(z[kind], apart) if d <= reach[kind]]
    model += pulp.LpAffineExpression(terms) >= 1, f"cover_{i}_{j}"
for (i, j), large, small in zip(nodes, *z):
    model += large + small <= 1, f"one_{i}_{j}"

if output.endswith(".lp"):
    model.writeLP(output)
else:
    model.writeMPS(output)
print(sum(len(row) for row in model.constraints.values()))
