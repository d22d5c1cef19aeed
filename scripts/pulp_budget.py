"""The maximal covering model of Church and ReVelle (1974), by PuLP and CBC: the baseline for bench-cities.mjs.

Usage: pulp_budget.py POINTS.csv RADIUS CIRCLES SECONDS
Prints the population that its layout covers, or 0 if it has none. SECONDS are for CBC alone.
"""

import csv
import shutil
import sys
import tempfile
from pathlib import Path

import pulp

radius, circles, seconds = map(float, sys.argv[2:5])
with open(sys.argv[1]) as table:
    points = [(float(row["x"]), float(row["y"]), int(row["population"])) for row in csv.DictReader(table)]
cells = {}
for site, (x, y, _) in enumerate(points):
    cells.setdefault((x // radius, y // radius), []).append(site)
near = [
    [
        site
        for across in (-1, 0, 1)
        for up in (-1, 0, 1)
        for site in cells.get((x // radius + across, y // radius + up), [])
        if (points[site][0] - x) ** 2 + (points[site][1] - y) ** 2 <= radius**2
    ]
    for x, y, _ in points
]

used = [pulp.LpVariable(f"x{site}", cat="Binary") for site in range(len(points))]
covered = [pulp.LpVariable(f"y{point}", cat="Binary") for point in range(len(points))]
model = pulp.LpProblem("cover", pulp.LpMinimize)
model += pulp.LpAffineExpression((column, -point[2]) for column, point in zip(covered, points))
model += pulp.lpSum(used) == circles
for column, sites in zip(covered, near):
    model += pulp.LpAffineExpression([(used[site], 1) for site in sites] + [(column, -1)]) >= 0

with tempfile.TemporaryDirectory() as folder:
    # CBC does not look at its clock in the first linear program, so it is ended at one and a half times its limit.
    program = Path(folder, "cbc")
    program.write_text(f'#!/bin/sh\nexec timeout -s KILL {1.5 * seconds} {shutil.which("cbc")} "$@"\n')
    program.chmod(0o755)
    try:
        model.solve(pulp.COIN_CMD(path=str(program), msg=False, timeLimit=seconds))
    except pulp.PulpSolverError:
        pass
chosen = {site for site, column in enumerate(used) if (column.value() or 0) > 0.999}
whole = len(chosen) == circles
print(sum(point[2] for point, sites in zip(points, near) if whole and not chosen.isdisjoint(sites)))
