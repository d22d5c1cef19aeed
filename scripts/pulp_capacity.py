"""kcover's model with capacities, written in PuLP and solved by CBC: a baseline for the benchmarks.

Usage: pulp_capacity.py POINTS.csv RADIUS CAPACITY split|single SECONDS [BUDGET]
Every point is a site. Prints the objective and CBC's bound as JSON, each null if there is none. SECONDS are for CBC alone.
"""

import csv
import json
import re
import shutil
import sys
import tempfile
from pathlib import Path

import pulp

radius, capacity, single, seconds = float(sys.argv[2]), float(sys.argv[3]), sys.argv[4] == "single", float(sys.argv[5])
budget = int(sys.argv[6]) if len(sys.argv) > 6 else None
with open(sys.argv[1]) as table:
    points = [(float(row["x"]), float(row["y"]), int(row["population"])) for row in csv.DictReader(table)]
weights = [weight for _, _, weight in points]
near = [[at for at, (u, v, _) in enumerate(points) if (u - x) ** 2 + (v - y) ** 2 <= radius**2] for x, y, _ in points]
most = [min(capacity, sum(weights[point] for point in own)) for own in near]

used = [pulp.LpVariable(f"z{site}", cat="Binary") for site in range(len(points))]
left = [pulp.LpVariable(f"u{point}", 0) if budget else 0 for point in range(len(points))]
served = {
    (point, site): pulp.LpVariable(f"x{point}_{site}", 0, cat="Binary" if single else "Continuous")
    for point, own in enumerate(near)
    for site in own
}
unserved = pulp.lpSum(weight * own for weight, own in zip(weights, left))
model = pulp.LpProblem("capacity", pulp.LpMinimize)
model += unserved if budget else pulp.lpSum(used)
if budget:
    model += pulp.lpSum(used) <= budget
for at, own in enumerate(near):
    model += pulp.lpSum(used[site] for site in own) + left[at] >= 1
    model += pulp.lpSum(served[at, site] for site in own) + left[at] == 1
    model += pulp.lpSum(weights[point] * served[point, at] for point in own) <= most[at] * used[at]
model += pulp.lpSum(own * column for own, column in zip(most, used)) + unserved >= sum(weights)

with tempfile.TemporaryDirectory() as folder:
    # CBC does not look at its clock in the first linear program, so it is ended at one and a half times its limit.
    program, log = Path(folder, "cbc"), Path(folder, "log")
    program.write_text(f'#!/bin/sh\nexec timeout -s KILL {1.5 * seconds} stdbuf -oL {shutil.which("cbc")} "$@"\n')
    program.chmod(0o755)
    try:
        model.solve(pulp.COIN_CMD(path=str(program), msg=False, timeLimit=seconds, logPath=str(log)))
    except pulp.PulpSolverError:
        pass
    bounds = re.findall(r"(?:Continuous objective value is|best possible|Lower bound:)\s+([\d.e+]+)", log.read_text())
found = model.sol_status in (pulp.LpSolutionOptimal, pulp.LpSolutionIntegerFeasible)
print(json.dumps({"objective": pulp.value(model.objective) if found else None, "bound": max(map(float, bounds), default=None)}))
