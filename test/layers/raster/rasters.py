# Writes one piece of ground in many ways, and prints what GDAL reads back from each file: its heights in metres, and
# the longitude and latitude of some of its cells.

import gzip
import json
import os
import shutil
import zipfile

import numpy as np
from osgeo import gdal, osr

gdal.UseExceptions()
ROWS, COLUMNS = 45, 70
y, x = np.mgrid[0:ROWS, 0:COLUMNS]
GROUND = 600 + 300 * np.sin(x / 7) * np.cos(y / 5) + np.random.default_rng(1).uniform(0, 40, x.shape)
GROUND[30:, 60:] = 512
UTM = ("EPSG:32611", (380000, 30, 0, 3800000, 0, -30))
cases = []


def system(text):
    own = osr.SpatialReference()
    own.SetFromUserInput(text)
    own.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return own


def source(place=UTM, kind="Float32", bands=1, values=GROUND, void=-9999):
    made = gdal.GetDriverByName("MEM").Create("", values.shape[1], values.shape[0], bands, gdal.GetDataTypeByName(kind))
    made.SetSpatialRef(system(place[0]))
    made.SetGeoTransform(place[1])
    for band in range(1, bands + 1):
        own = values + 10 * band
        if void is not None:
            made.GetRasterBand(band).SetNoDataValue(void)
            own[3:5, 8:11] = void
        made.GetRasterBand(band).WriteArray(own)
    return made


def note(name, terrain=None, band=1, metres=1, top=0, left=0):
    read = gdal.Open(name)
    own = read.GetRasterBand(band)
    rows = slice(top, top + ROWS), slice(left, left + COLUMNS)
    heights = (own.ReadAsArray()[rows].astype(float) * (own.GetScale() or 1) + (own.GetOffset() or 0)) * metres
    heights[own.GetMaskBand().ReadAsArray()[rows] == 0] = np.nan
    to_degrees = osr.CoordinateTransformation(system(read.GetProjection()), system("EPSG:4326"))
    cells = [(left + 2, top + 1), (left + 66, top + 40)]
    places = [to_degrees.TransformPoint(*gdal.ApplyGeoTransform(read.GetGeoTransform(), c + 0.5, r + 0.5))[:2] for c, r in cells]
    listed = [None if np.isnan(height) else height for height in heights.ravel().tolist()]
    cases.append({"terrain": terrain or {"file": name}, "heights": listed, "cells": cells, "places": places, "left": left, "top": top})


def write(name, made, options="", driver="GTiff", **more):
    gdal.GetDriverByName(driver).CreateCopy(name, made, options=options.split())
    note(name, **more)


for order in ("LITTLE", "BIG"):
    for kind, predictor in (("Int16", 1), ("Int16", 2), ("Int32", 2), ("Float32", 2), ("Float32", 3), ("Float64", 3)):
        # Some releases of libtiff cannot read their own big-endian files with the third predictor.
        if order == "LITTLE" or predictor < 3:
            for codec in ("LZW", "DEFLATE", "ZSTD"):
                options = f"ENDIANNESS={order} COMPRESS={codec} PREDICTOR={predictor}"
                write(f"{order}-{kind}-{predictor}-{codec}.tif", source(kind=kind), options)
    write(f"{order}-big.tif", source(kind="Float64"), f"ENDIANNESS={order} BIGTIFF=YES TILED=YES BLOCKXSIZE=32 BLOCKYSIZE=16")
for codec in ("PACKBITS", "LERC", "LERC_DEFLATE", "LERC_ZSTD"):
    write(f"{codec}.tif", source(), f"COMPRESS={codec} BLOCKYSIZE=7")
write("long-strip.tif", source(values=np.tile(GROUND, (4, 4)) * np.linspace(1, 2, 4 * COLUMNS)), "COMPRESS=LZW BLOCKYSIZE=180", top=130, left=200)
write("unsigned.tif", source(kind="UInt16", void=65535))
write("nan.tif", source(void=float("nan")))
write("least.tif", source(void=float(np.finfo(np.float32).min)))
write("cog.tif", source(values=np.tile(GROUND, (8, 8))), "BLOCKSIZE=128", "COG", top=100, left=230)
for interleave in ("PIXEL", "BAND"):
    name = f"{interleave}.tif"
    write(name, source(bands=3), f"INTERLEAVE={interleave} COMPRESS=LZW PREDICTOR=3", terrain={"file": name, "band": 2}, band=2)

made = source(kind="Int16")
made.GetRasterBand(1).SetScale(0.1)
made.GetRasterBand(1).SetOffset(250)
write("scaled.tif", made)
write("sidecars.tif", made, "PROFILE=BASELINE TFW=YES")
made = source()
made.SetMetadataItem("AREA_OR_POINT", "Point")
write("point.tif", made)
made = source(void=None)
made.CreateMaskBand(gdal.GMF_PER_DATASET)
made.GetRasterBand(1).GetMaskBand().WriteArray(255 * ((x + 2 * y) % 23 > 0))
gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "YES")
write("masked.tif", made)
made = source()
made.GetRasterBand(1).SetUnitType("ft")
write("feet.tif", made, metres=0.3048)
write("survey-feet.tif", source(("EPSG:2229+6360", (6.5e6, 100, 0, 1.9e6, 0, -100))), metres=1200 / 3937)
write("stated-feet.tif", source(("EPSG:2229", (6.5e6, 100, 0, 1.9e6, 0, -100))), terrain={"file": "stated-feet.tif", "unit": "ft"}, metres=0.3048)

DEGREES = ("EPSG:4326", (-71.5, 1 / 1200, 0, 44.5, 0, -1 / 1200))
for name, place in {
    "degrees": DEGREES,
    "nad83": ("EPSG:4269", DEGREES[1]),
    "turned": (UTM[0], (380000, 24, 18, 3800000, 18, -24)),
    "south-up": (UTM[0], (380000, 30, 0, 3800000, 0, 30)),
    "british": ("EPSG:27700", (320000, 50, 0, 510000, 0, -50)),
    "swiss": ("EPSG:2056", (2.6e6, 25, 0, 1.2e6, 0, -25)),
    "web": ("EPSG:3857", (8e5, 40, 0, 5.8e6, 0, -40)),
    "mollweide": ("ESRI:54009", (8e5, 100, 0, 5.4e6, 0, -100)),
    "albers": ("+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +datum=NAD83", (-2e6, 30, 0, 1.5e6, 0, -30)),
    "conic": ("+proj=lcc +lat_0=46 +lon_0=3 +lat_1=44 +lat_2=49 +x_0=7e5 +y_0=1e5 +datum=WGS84", (8e5, 30, 0, 2e5, 0, -30)),
    "local": ("+proj=tmerc +lat_0=10 +lon_0=20.5 +k=0.9999 +x_0=1e5 +ellps=intl +towgs84=-87,-98,-121", (1.1e5, 30, 0, 2e4, 0, -30)),
    "equal-area": ("+proj=laea +lat_0=50 +lon_0=12 +ellps=GRS80", (1e5, 30, 0, 2e4, 0, -30)),
}.items():
    write(f"{name}.tif", source(place))

write("grid.asc", source(), driver="AAIGrid")
write("degrees.asc", source(DEGREES, "Int16"), driver="AAIGrid")
write("oblong.asc", source((UTM[0], (380000, 30, 0, 3800000, 0, -20))), driver="AAIGrid")
with zipfile.ZipFile("grid.zip", "w") as archive:
    for name in ("grid.asc", "grid.prj"):
        archive.write(name, f"data/{name}")
note("grid.asc", {"file": "grid.zip"})

# Two SRTM tiles, which share a column, and four quarters in a folder.
tile = np.resize(GROUND, (1201, 2401))
for name, west, first in (("S12W072.hgt", -72, 0), ("S12W071.hgt", -71, 1200)):
    place = ("EPSG:4326", (west - 1 / 2400, 1 / 1200, 0, -11 + 1 / 2400, 0, -1 / 1200))
    gdal.GetDriverByName("SRTMHGT").CreateCopy(name, source(place, "Int16", values=tile[:, first : first + 1201], void=-32768))
with open("S12W071.hgt", "rb") as plain, gzip.open("S12W071.hgt.gz", "wb", 1) as packed:
    shutil.copyfileobj(plain, packed)
note("S12W072.hgt")
gdal.BuildVRT("both.vrt", ["S12W072.hgt", "S12W071.hgt"]).FlushCache()
note("both.vrt", {"file": ["S12W071.hgt.gz", "S12W072.hgt"]}, top=1150, left=1170)
os.mkdir("quarters")
for at, window in enumerate(([0, 0, 30, 20], [30, 0, 40, 20], [0, 20, 35, 25], [30, 20, 40, 25])):
    gdal.Translate(f"quarters/{3 - at}.tif", "point.tif", srcWin=window)
note("point.tif", {"file": "quarters"})
print(json.dumps(cases))
