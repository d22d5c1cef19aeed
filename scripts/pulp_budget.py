"""The maximal covering model of Church and ReVelle (1974), by PuLP and CBC: a baseline for the benchmarks.

Usage: pulp_budget.py POINTS.csv RADIUS CIRCLES SECONDS [SITES.csv]
Prints the population that its layout covers, or 0 if it has none. SECONDS are for CBC alone.
With a percentage for CIRCLES, it prints the fewest circles that it finds for that share. Without SITES, the points are the sites.
"""

import csv
import shutil
import sys
import tempfile
from pathlib import Path

import pulp

radius, circles, seconds = float(sys.argv[2]), sys.argv[3], float(sys.argv[4])


def read(file):
    with open(file) as table:
        return [(float(row["x"]), float(row["y"]), int(row.get("population", 0))) for row in csv.DictReader(table)]


points = read(sys.argv[1])
sites = read(sys.argv[5]) if len(sys.argv) > 5 else points
cells = {}
for site, (x, y, _) in enumerate(sites):
    cells.setdefault((x // radius, y // radius), []).append(site)
near = [
    [
        site
        for across in (-1, 0, 1)
        for up in (-1, 0, 1)
        for site in cells.get((x // radius + across, y // radius + up), [])
        if (sites[site][0] - x) ** 2 + (sites[site][1] - y) ** 2 <= radius**2
    ]
    for x, y, _ in points
]

used = [pulp.LpVariable(f"x{site}", cat="Binary") for site in range(len(sites))]
covered = [pulp.LpVariable(f"y{point}", cat="Binary") for point in range(len(points))]
weight = pulp.LpAffineExpression((column, point[2]) for column, point in zip(covered, points))
wanted = float(circles[:-1]) / 100 * sum(point[2] for point in points) if circles.endswith("%") else None
model = pulp.LpProblem("cover", pulp.LpMinimize)
model += -weight if wanted is None else pulp.lpSum(used)
model += pulp.lpSum(used) == float(circles) if wanted is None else weight >= wanted
for column, own in zip(covered, near):
    model += pulp.LpAffineExpression([(used[site], 1) for site in own] + [(column, -1)]) >= 0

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
population = sum(point[2] for point, own in zip(points, near) if not chosen.isdisjoint(own))
if wanted is None:
    print(population if len(chosen) == float(circles) else 0)
else:
    print(len(chosen) if population >= wanted else 0)
