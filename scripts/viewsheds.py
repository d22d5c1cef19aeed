# Viewsheds by GDAL and by GRASS, for check-sight.mjs and bench-sight.mjs.
# Usage: viewsheds.py RASTER CASES.json FOLDER. Each case is [x, y, radius, observer, target].
# Each viewshed is written to FOLDER as one byte for each cell of the raster, and the seconds that each took are printed.

import json
import os
import subprocess
import sys
import time

import numpy as np
from osgeo import gdal

gdal.UseExceptions()
raster, cases_file, folder = sys.argv[1:4]
cases = json.load(open(cases_file))

if "GISBASE" not in os.environ:
    # GRASS's modules run only inside one of its sessions.
    command = ["grass", "--tmp-location", raster, "--exec", sys.executable, *sys.argv]
    sys.exit(subprocess.run(command, stderr=subprocess.DEVNULL).returncode)

ground = gdal.GetDriverByName("MEM").CreateCopy("", gdal.Open(raster))
left, size, _, top, _, _ = ground.GetGeoTransform()


def save(name, result, seen):
    whole = np.zeros((ground.RasterYSize, ground.RasterXSize), np.uint8)
    x, _, _, y, _, _ = result.GetGeoTransform()
    column, row = round((x - left) / size), round((top - y) / size)
    whole[row : row + seen.shape[0], column : column + seen.shape[1]] = seen
    whole.tofile(os.path.join(folder, name))


def grass(*words):
    subprocess.run([*words, "--quiet"], check=True)


grass("r.in.gdal", f"input={raster}", "output=ground")
seconds = {"gdal": [], "grass": []}
for number, (x, y, radius, observer, target) in enumerate(cases):
    began = time.perf_counter()
    result = gdal.ViewshedGenerate(
        ground.GetRasterBand(1), "MEM", "", [], x, y, observer, target, 1, 0, 0, 0, 6 / 7, gdal.GVM_Edge, radius
    )
    seconds["gdal"].append(time.perf_counter() - began)
    save(f"gdal-{number}", result, result.ReadAsArray())

    grass("g.region", "align=ground", f"n={y + radius}", f"s={y - radius}", f"e={x + radius}", f"w={x - radius}")
    began = time.perf_counter()
    grass(
        "r.viewshed", "-crb", "--overwrite", "input=ground", "output=seen", f"coordinates={x},{y}",
        f"observer_elevation={observer}", f"target_elevation={target}", f"max_distance={radius}", f"refraction_coeff={1 / 7}",
    )
    seconds["grass"].append(time.perf_counter() - began)
    path = os.path.join(folder, f"grass-{number}.tif")
    grass("r.out.gdal", "-c", "--overwrite", "input=seen", f"output={path}")
    result = gdal.Open(path)
    save(f"grass-{number}", result, result.ReadAsArray() == 1)
print(json.dumps(seconds))
