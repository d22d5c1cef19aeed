"""Makes scripts/proj-extract.jsonl from PROJ's database: the datums, their shifts, and the systems that epsg-index lacks.

Run it after "npm run build", with PROJ's projinfo and pyproj installed, and then build again.
Only this script needs them.
"""

import json
import math
import os
import re
import sqlite3
import subprocess
import tempfile
import warnings
from collections import defaultdict

import pyproj

warnings.simplefilter("ignore")
DATABASE = os.path.join(pyproj.datadir.get_data_dir(), "proj.db")
rows = lambda query, *values, db=sqlite3.connect(DATABASE): db.execute(query, values).fetchall()
with open("dist/layers/systems/epsg.json", encoding="utf8") as file:
    INDEXED = json.load(file)["systems"]

# Esri's codes all lie above the EPSG's, so a number is enough.
OURS = "(auth_name = 'EPSG' or auth_name = 'ESRI' and code + 0 > 32767)"
ARCSECOND = math.pi / 648000
WGS84 = pyproj.Geod(ellps="WGS84")
# A PROJ string does not tell these methods from their neighbours, so they are kept as well-known text.
NEEDS_TEXT = re.compile(r"2SP Belgium")


def short(value, places):
    value = round(value, places)
    return int(value) if value == int(value) else value


def area_of(crs):
    return [short(edge, 2) for edge in crs.area_of_use.bounds]


def geocentric(ellipsoid, longitude, latitude):
    lon, lat = math.radians(longitude), math.radians(latitude)
    normal = ellipsoid.a / math.sqrt(1 - ellipsoid.es * math.sin(lat) ** 2)
    across = normal * math.cos(lat)
    return [across * math.cos(lon), across * math.sin(lon), normal * (1 - ellipsoid.es) * math.sin(lat)]


def helmert_of(step):
    """A step's seven parameters, in the position vector convention and about the Earth's centre."""
    number = lambda key: float(step.get(key, 0))
    turn = -1 if step.get("convention") == "coordinate_frame" else 1
    rotation = [turn * number(key) for key in ("rx", "ry", "rz")]
    (rx, ry, rz), scale = [ARCSECOND * angle for angle in rotation], number("s") / 1e6
    px, py, pz = map(number, ("px", "py", "pz"))
    moved = [scale * px - rz * py + ry * pz, rz * px + scale * py - rx * pz, -ry * px + rx * py + scale * pz]
    return [number(key) - move for key, move in zip("xyz", moved)] + rotation + [number("s")]


def offset_of(step, source, later, area):
    """An offset in degrees, as the translation that does the same in the middle of its area, and how far off that is at the corners."""
    cart = next((own for own in later if own["proj"] == "cart"), {"ellps": "WGS84"})
    target = pyproj.Geod(**{key: cart[key] if key == "ellps" else float(cart[key]) for key in ("ellps", "a", "b", "rf") if key in cart})
    east, north = [(-1 if "inv" in step else 1) * float(step.get(key, 0)) / 3600 for key in ("dlon", "dlat")]
    move = lambda lon, lat: [to - at for to, at in zip(geocentric(target, lon + east, lat + north), geocentric(source, lon, lat))]
    middle = move((area[0] + area[2]) / 2, (area[1] + area[3]) / 2)
    return middle + [0] * 4, max(math.dist(middle, move(lon, lat)) for lon in area[::2] for lat in area[1::2])


def shift_of(pipeline, ellipsoid, area):
    """The whole pipeline as one +towgs84, and the metres that this loses. The angles are so small that steps add up."""
    steps = [dict(re.findall(r"\+(\w+)=?(\S*)", step)) for step in pipeline.split("+step")]
    total, loss = [0] * 7, 0
    for at, step in enumerate(steps):
        if step["proj"] in ("helmert", "molobadekas"):
            part = [-value if "inv" in step else value for value in helmert_of(step)]
        elif step["proj"] == "geogoffset":
            part, loss = offset_of(step, ellipsoid, steps[at:], area)
        elif step["proj"] == "longlat" and re.fullmatch(r"-?0\.00\d+", step.get("pm", "")):
            # No other prime meridian, but a correction of longitudes: a turn about the axis.
            part = [0] * 5 + [(3600 if "inv" in step else -3600) * float(step["pm"]), 0]
        elif step["proj"] in ("pipeline", "noop", "axisswap", "unitconvert", "push", "pop", "cart", "longlat"):
            continue
        else:
            return None, 0
        total = [a + b for a, b in zip(total, part)]
    values = [short(value, 4) for value in total[:3]] + [short(value, 6) for value in total[3:]]
    return ",".join(map(str, values if any(values[3:]) else values[:3])), loss


def shifts_of(name, ellipsoid, folder):
    """What PROJ would try with no survey grids, in its own order."""
    options = "-t EPSG:4326 --spatial-test intersects --grid-check discard_missing --hide-ballpark -o PROJ,WKT2_2019 --single-line"
    text = subprocess.run(["projinfo", "-s", name, *options.split()], capture_output=True, text=True, env={**os.environ, "PROJ_DATA": folder}).stdout
    found = []
    for operation in text.split("Operation No.")[1:]:
        heading = operation.split("PROJ string")[0]
        accuracy = re.search(r", ([\d.]+) m, ", heading)
        pipeline, boxes = re.search(r"^\+proj.*", operation, re.M), re.findall(r"BBOX\[([^\]]*)\]", operation)
        if not (pipeline and boxes):
            continue
        south, west, north, east = [short(float(edge), 2) for edge in boxes[-1].split(",")]
        area = [west, south, east, north]
        parameters, loss = shift_of(pipeline[0], ellipsoid, area)
        # The EPSG writes 999 where it has no figure.
        metres = short(float(accuracy[1]) + loss, 2) if accuracy and float(accuracy[1]) < 999 else None
        shift = [parameters, metres, area] + ([1] if "- offshore" in heading else [])
        if shift[0] is not None and shift not in found:
            found.append(shift)
    return found


def aliases(table, authority, code):
    return [name for name, in rows("select alt_name from alias_name where table_name = ? and auth_name = ? and code = ?", table, authority, code)]


def on_earth(crs):
    return crs.ellipsoid is not None and abs(crs.ellipsoid.semi_major_metre - 6.375e6) < 3e4


def datums(folder, key_of):
    """Each datum, under the code of its usual system in degrees."""
    members = defaultdict(list)
    for *datum, authority, code, name in rows(
        f"""select datum_auth_name, datum_code, auth_name, code, name from geodetic_crs where {OURS} and type like 'geographic%'
        order by deprecated, type, auth_name, coordinate_system_code not in (6422, 6403), code + 0 not between 4000 and 4999, code + 0"""
    ):
        members[tuple(datum)].append((authority, str(code), name))
    for datum, systems in members.items():
        authority, key, name = systems[0]
        crs = pyproj.CRS(f"{authority}:{key}")
        if not on_earth(crs):
            continue
        key_of.update({code: key for _, code, _ in systems})
        names = [own for own, in rows("select name from geodetic_datum where auth_name = ? and code = ?", *datum)]
        names += aliases("geodetic_datum", *datum) + [name] + aliases("geodetic_crs", authority, key)
        distinct = {re.sub(r"^(d|gcs)_|[^a-z\d+]", "", own.lower()): own for own in reversed(names)}
        ellipsoid = crs.get_geod()
        shifts = [] if key == "4326" else shifts_of(f"{authority}:{key}", ellipsoid, folder)
        yield ["datums", key, [name, list(reversed(distinct.values())), short(ellipsoid.a, 3), area_of(crs), shifts]]


def definition_of(crs):
    method = crs.coordinate_operation.method_name if crs.coordinate_operation else ""
    try:
        text = None if NEEDS_TEXT.search(method) else crs.to_proj4()
    except pyproj.exceptions.CRSError:
        text = None
    turned = {axis.direction for axis in crs.axis_info} == {"south", "west"}
    if not text or turned and "+axis" not in text or crs.is_geographic and crs.axis_info[0].unit_name == "grad":
        return re.sub(r',(ID\[[^\]]*\]|USAGE\[.*BBOX\[[^\]]*\]\]|REMARK\[".*"\])', "", crs.to_wkt())
    text = re.sub(r" \+(towgs84|nadgrids(?!=@null)|geoidgrids|geoid_crs|vunits|vto_meter|type|no_defs)\S*", "", text)
    return re.sub(r"\+datum=(\S+)", lambda found: "+ellps=" + {"NAD83": "GRS80", "NAD27": "clrk66"}.get(found[1], found[1]), text)


def successor_of(authority, code):
    later = rows("select replacement_code from deprecation where table_name like '%crs' and deprecated_auth_name = ? and deprecated_code = ?", authority, code)
    return str(later[0][0]) if len(later) == 1 else None


def systems(key_of):
    """Those that epsg-index lacks or has otherwise. One that only repeats another is given as that one's code."""
    known, first = {}, {}
    flat = f"""select auth_name, code, deprecated, geodetic_crs_code from projected_crs where {OURS} union all
        select auth_name, code, deprecated, code from geodetic_crs where {OURS} and type like 'geographic%' order by 3, 1, 2"""
    for authority, code, deprecated, base in rows(flat):
        code, crs = str(code), pyproj.CRS(f"{authority}:{code}")
        if str(base) not in key_of or not crs.area_of_use:
            continue
        entry = known[code] = [crs.name, definition_of(crs), key_of[str(base)], area_of(crs)]
        successor = successor_of(authority, code) if deprecated else None
        same = first.setdefault(tuple(entry[1:3]), code)
        if successor in known and known[successor][1:3] == entry[1:3]:
            yield ["aliases", code, successor]
        elif same != code and deprecated and code not in INDEXED and not successor:
            yield ["aliases", code, same]
        elif code not in INDEXED or INDEXED[code][1:3] != entry[1:3]:
            yield ["systems", code, entry]
    # A successor may be deprecated in its turn, and so be listed later.
    for code, entry in known.items():
        successor = successor_of("EPSG", code)
        if successor in known and known[successor][1:3] != entry[1:3]:
            yield ["successors", code, successor]
    flat_part = {str(code): str(part) for code, part in rows(f"select code, horiz_crs_code from compound_crs where {OURS} order by 1")}
    for code, horizontal in flat_part.items():
        later = flat_part.get(successor_of("EPSG", code), horizontal)
        if horizontal in known and INDEXED.get(code, [])[1:3] != known[horizontal][1:3]:
            yield ["aliases", code, horizontal]
        if horizontal in known and later in known and known[later][1:3] != known[horizontal][1:3]:
            yield ["successors", code, later]


def credit():
    about = dict(rows("select key, value from metadata"))
    return (
        f"Derived from the EPSG Dataset {about['EPSG.VERSION']} of the IOGP (epsg.org/terms-of-use.html) and from Esri's projection engine data "
        f"for {about['ESRI.VERSION']} (Apache License 2.0), by way of the database of PROJ {about['PROJ.VERSION']} (MIT). "
        "It is a changed extract, and not the EPSG Dataset."
    )


with tempfile.TemporaryDirectory() as without_grids:
    os.symlink(DATABASE, os.path.join(without_grids, "proj.db"))
    keys = {}
    records = [["credit", credit()], *datums(without_grids, keys), *systems(keys)]
with open("scripts/proj-extract.jsonl", "w", encoding="utf8") as file:
    file.writelines(json.dumps(record, separators=(",", ":"), ensure_ascii=False) + "\n" for record in records)
