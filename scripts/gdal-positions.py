"""GDAL's side of check-systems.mjs. It answers each line of JSON on stdin with one on stdout.

{crs, places} gives the places' coordinates in that system, and the system as GDAL writes it.
{crs, points} gives the places that GDAL takes those coordinates for. A position that GDAL cannot convert is null.
"""

import json
import math
import sys

from osgeo import gdal, osr

gdal.PushErrorHandler("CPLQuietErrorHandler")
osr.UseExceptions()


def attempt(action):
    try:
        return action()
    except (RuntimeError, TypeError):
        return None


def system(text):
    found = osr.SpatialReference()
    found.SetFromUserInput(text)
    found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return found


def converted(source, target, points):
    change = attempt(lambda: osr.CoordinateTransformation(source, target))
    results = [change and attempt(lambda: change.TransformPoint(*point)[:2]) for point in points]
    return [point if point and all(map(math.isfinite, point)) else None for point in results]


WGS84 = system("EPSG:4326")
FORMATS = {"prj": "WKT1_ESRI", "wkt1": "WKT1_GDAL", "wkt2": "WKT2_2019"}

for line in sys.stdin:
    asked = json.loads(line)
    own = attempt(lambda: system(asked["crs"]))
    if own is None:
        answer = None
    elif "points" in asked:
        answer = {"places": converted(own, WGS84, asked["points"])}
    else:
        texts = {key: attempt(lambda: own.ExportToWkt([f"FORMAT={name}"])) for key, name in FORMATS.items()}
        answer = {"points": converted(WGS84, own, asked["places"]), "texts": texts}
    print(json.dumps(answer))
