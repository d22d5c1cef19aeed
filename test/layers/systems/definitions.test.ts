// The coordinates in these tables are GDAL 3.6.2's for the places beside them.

import { expect, test } from "vitest";
import { admitted, BESSEL, converted, geographic, projected } from "./texts.js";

const KROVAK = {
  latitude_of_center: 49.5,
  longitude_of_center: 24.83333333333333,
  azimuth: 30.28813972222222,
  pseudo_standard_parallel_1: 78.5,
  scale_factor: 0.9999,
};
const CZECH = { base: geographic("D_S_JTSK", BESSEL) };
const IN_GRADS = geographic(
  "Nouvelle_Triangulation_Francaise_Paris",
  "6378249.2,293.466021293627",
  'PRIMEM["Paris",2.33722917],UNIT["grad",0.0157079632679489]',
);
const DATUM = 'DATUM["World Geodetic System 1984",ELLIPSOID["WGS 84",6378137,298.257223563]]';
const DEGREE = 'ANGLEUNIT["degree",0.0174532925199433]';
const IN_DEGREES = `CS[ellipsoidal,2],AXIS["latitude",north],AXIS["longitude",east],${DEGREE}`;
const SWISS =
  'PARAMETER["Latitude of projection centre",46.95],PARAMETER["Longitude of projection centre",7.44],PARAMETER["Azimuth of initial line",90],PARAMETER["Angle from Rectified to Skew Grid",90],PARAMETER["Scale factor on initial line",1],PARAMETER["Easting at projection centre",2600000]';
const BOUND = `BOUNDCRS[SOURCECRS[GEOGCRS["Old",DATUM["Old",ELLIPSOID["Bessel",${BESSEL}]],${IN_DEGREES}]],TARGETCRS[GEOGCRS["WGS 84",${DATUM},${IN_DEGREES}]],ABRIDGEDTRANSFORMATION["Shift",METHOD["Coordinate Frame rotation (geog2D domain)"],PARAMETER["X-axis translation",500],PARAMETER["Y-axis translation",70],PARAMETER["Z-axis translation",400],PARAMETER["X-axis rotation",1],PARAMETER["Y-axis rotation",2],PARAMETER["Z-axis rotation",-3],PARAMETER["Scale difference",1.000007]]]`;

const wkt2 = (method, parameters, unit = 'LENGTHUNIT["metre",1]') =>
  `PROJCRS["Map",BASEGEOGCRS["WGS 84",${DATUM},${DEGREE}],CONVERSION["Map",METHOD["${method}"],${parameters}],CS[Cartesian,2],AXIS["(E)",east],AXIS["(N)",north],${unit}]`;

// biome-ignore format: a table
test.each([
  ["a missing origin is zero", projected("Lambert_Conformal_Conic_2SP", { central_meridian: 10, standard_parallel_1: 48, standard_parallel_2: 52 }), [35640.01, 6247269.56], [10.5, 50.25]],
  ["a standard parallel on the equator is kept", projected("Lambert_Conformal_Conic", { Latitude_Of_Origin: 12, Standard_Parallel_1: 20, Standard_Parallel_2: 0 }), [324943.65, -325386.39], [3, 9]],
  ["Krovak with no axes counts east and north", projected("Krovak", KROVAK, CZECH), [-742860.08, -1042721.36], [14.42, 50.09]],
  ["or south and west, if its numbers are positive", projected("Krovak", { ...KROVAK, false_easting: 0, false_northing: 0 }, CZECH), [1042721.36, 742860.08], [14.42, 50.09]],
  ["Krovak with Esri's unit scales counts south and west", projected("Krovak", { ...KROVAK, X_Scale: 1, Y_Scale: 1, XY_Plane_Rotation: 0 }, CZECH), [1042721.36, 742860.08], [14.42, 50.09]],
  ["Krovak keeps a false origin", "+proj=krovak +x_0=1000000 +y_0=2000000 +ellps=bessel +towgs84=589,76,480", [257133.67, 957270.97], [14.42, 50.09]],
  ["web Mercator keeps its central meridian", projected("Mercator_Auxiliary_Sphere", { Central_Meridian: 150, Standard_Parallel_1: 0, Auxiliary_Sphere_Type: 0 }), [2758496.98, -5055211.16], [174.78, -41.29]],
  ["a PROJ extension outranks the parameters", projected("Mercator_1SP", { central_meridian: 0 }, { rest: 'UNIT["metre",1],EXTENSION["PROJ4","+proj=merc +a=6378137 +b=6378137 +lon_0=20 +nadgrids=@null +wktext"]' }), [111319.49, 8399737.89], [21, 60]],
  ["Esri's equidistant cylinder is on a sphere", projected("Equidistant_Cylindrical", { Standard_Parallel_1: 0 }), [1113194.91, 5565974.54], [10, 50]],
  ["a rectified skew grid is turned", projected("Rectified_Skew_Orthomorphic_Natural_Origin", { False_Easting: 804671, Scale_Factor: 0.99984, Azimuth: -36.9742035333334, Longitude_Of_Center: 102.25, Latitude_Of_Center: 4, XY_Plane_Rotation: -36.8698976388889 }), [411529.34, 347496.7], [101.7, 3.14]],
  ["Esri's north pole is a pole", projected("Stereographic_North_Pole", { False_Easting: 0, False_Northing: 0, Central_Meridian: -32, Standard_Parallel_1: 60 }), [572852.97, -2695061.34], [-20, 64]],
  ["the false origin is in the map's unit", projected("Transverse_Mercator", { central_meridian: -90, false_easting: 500000 }, { rest: 'UNIT["Foot_US",0.304800609601219]' }), [767523.3, 15627282.42], [-89, 43]],
  ["axes may point west and south", projected("Transverse_Mercator", { central_meridian: 27, false_northing: 1000 }, { rest: 'UNIT["metre",1],AXIS["Y",WEST],AXIS["X",SOUTH]' }), [-100120.87, 2876217.61], [28, -26]],
  ["northings first change nothing in a file", projected("Transverse_Mercator", { central_meridian: 27 }, { rest: 'UNIT["metre",1],AXIS["X",NORTH],AXIS["Y",EAST]' }), [54106.02, 6765906.53], [28, 61]],
  ["parameters may be in grads from Paris", projected("Lambert_Conformal_Conic_1SP", { latitude_of_origin: 53, central_meridian: 1, scale_factor: 0.9999 }, { base: IN_GRADS }), [118225.39, -43270.24], [4.8, 47.3]],
  ["positions may be in grads from Paris", IN_GRADS, [2.7370839, 52.555603], [4.8, 47.3]],
  ["brackets may be round", projected("Transverse_Mercator", { central_meridian: 9 }).replaceAll("[", "(").replaceAll("]", ")"), [71695.13, 5541326.35], [10, 50]],
  ["Esri's heights are passed over", `${projected("Cassini", { False_Easting: 0, False_Northing: 0, Scale_Factor: 1, Central_Meridian: 9, Latitude_Of_Origin: 49 })},VERTCS["H",VDATUM["H"],PARAMETER["Vertical_Shift",0],PARAMETER["Direction",1],UNIT["Foot",0.3048]]`, [71693.62, 111698.71], [10, 50]],
  ["WKT2 gives each parameter its unit", wkt2("Transverse Mercator", 'PARAMETER["Longitude of natural origin",10,ANGLEUNIT["grad",0.015707963267949]],PARAMETER["False easting",500,LENGTHUNIT["kilometre",1000]],PARAMETER["Scale factor at natural origin",999600,SCALEUNIT["ppm",1E-06]]', 'LENGTHUNIT["foot",0.3048]'), [1875546.09, 18172932.46], [10, 50]],
  ["WKT2 may be compound", `COMPOUNDCRS["Both",${wkt2("Hotine Oblique Mercator (variant B)", SWISS)},VERTCRS["H",VDATUM["H"],CS[vertical,1],AXIS["H",up],LENGTHUNIT["metre",1]]]`, [2634789.9, 39012.95], [7.9, 47.3]],
  ["WKT2 may be bound to a shift", BOUND, [9.9989782, 50.0000774], [10, 50]],
  ["a compound URN is its first part", "urn:ogc:def:crs,crs:EPSG::27700,crs:EPSG::5701", [468748.56, 233978.34], [-1, 52]],
  ["so is a sum of codes", "EPSG:27700+5701", [468748.56, 233978.34], [-1, 52]],
  ["so is a compound address", "http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/27700&2=http://www.opengis.net/def/crs/EPSG/0/5701", [468748.56, 233978.34], [-1, 52]],
  ["Esri's old codes are known", "ESRI:102718", [1011978.08, 194321.17], [-73.9, 40.7]],
  ["a PROJ string may have minutes and exponents", "+proj=tmerc +lon_0=9d30'W +x_0=1e+06 +datum=WGS84", [1043313.32, 4318622.92], [-9, 39]],
  ["a PROJ string may have a flattening", "+proj=merc +a=6378137 +f=0.0033528106647 +towgs84=0,0,0", [1113194.91, 6413524.59], [10, 50]],
  ["a PROJ string's axes count", "+proj=tmerc +lon_0=9 +axis=wnu +datum=WGS84", [-71695.13, 5541326.35], [10, 50]],
  ["a PROJ string's datum has its shift", "+proj=utm +zone=10 +datum=NAD27", [543991.97, 4205740.61], [-122.5, 38]],
  ["a PROJ string may name a code", "+init=epsg:32632", [571666.45, 5539109.82], [10, 50]],
  ["a sphere has places south of the origin", "+proj=tmerc +lat_0=37 +R=6371000", [89960, -110733.46], [1, 36]],
  ["Bonne's map may be southern", "+proj=bonne +lat_1=-30 +lon_0=20 +datum=WGS84", [190998.83, -112527.49], [22, -31]],
])("%s", (_, crs, point, [x, y]) => {
  const { metresFrom, warnings } = converted(crs, point);
  expect(metresFrom(x, y)).toBeLessThan(1);
  expect(warnings).not.toMatch(/any distance|Check the system|other parameters/);
});

const UTM_32 = { central_meridian: 9, scale_factor: 0.9996, false_easting: 500000 };
const coded = (code) => ({ rest: `UNIT["metre",1],AUTHORITY["EPSG","${code}"]` });

test("parameters outrank a code that contradicts them, and the warning says by how much", () => {
  const { metresFrom, warnings } = converted(
    projected("Transverse_Mercator", UTM_32, coded(32633)),
    [500000, 0],
  );
  expect(metresFrom(9, 0)).toBeLessThan(0.01);
  expect(warnings).toMatch(/gives its code as EPSG:32633, but has other parameters/);
  expect(admitted(warnings) / 668_000).toBeCloseTo(1.05, 1);
  expect(converted(projected("Transverse_Mercator", UTM_32, coded(32632)), [500000, 0]).warnings).toBe("");
});

test("a code stands in for a method that is not understood", () => {
  expect(converted(projected("Gauss_Conform", UTM_32, coded(32632)), [500000, 0]).metresFrom(9, 0)).toBe(0);
});

test("where GDAL and the EPSG have different formulas, the warning gives the distance between them", () => {
  const { metresFrom, warnings } = converted("EPSG:4087", [1113194.908, 5565974.54]);
  expect(metresFrom(10, 50)).toBeLessThan(0.01);
  expect(admitted(warnings) / 25_100).toBeCloseTo(1.05, 1);
});

test("a deprecated code keeps its own definition", () => {
  const { metresFrom, warnings } = converted("EPSG:2163", [0, -555797.972]);
  expect(metresFrom(-100, 40)).toBeLessThan(0.01);
  expect(warnings).toMatch(/EPSG:2163 is deprecated, and GDAL puts EPSG:9311 in its place/);
});

test("Esri's scale of -1 counts west and south", () => {
  const at = (k, point) =>
    converted(projected("Transverse_Mercator", { Central_Meridian: 27, Scale_Factor: k }), point).places;
  expect(at(-1, [-100_000, 2_900_000])).toEqual(at(1, [100_000, -2_900_000]));
});

test("a site's own grid has its y along the azimuth", () => {
  const grid = projected("Local", {
    Azimuth: 90,
    Scale_Factor: 2,
    Longitude_Of_Center: 10,
    Latitude_Of_Center: 0,
  });
  expect(converted(grid, [0, 2 * 1113.195]).metresFrom(10.01, 0)).toBeLessThan(0.01);
});

test.each([
  [projected("Transverse_Mercator", { ...UTM_32, Zone_Offset: 3 }), /does not take \("Zone_Offset"\)/],
  [
    projected("Albers", { standard_parallel_1: 10, standard_parallel_2: 20, scale_factor: 0.9 }),
    /does not take \("k"\)/,
  ],
  ["+proj=utm +zone=32 +ellps=clarke", /cannot convert, "\+ellps=clarke"/],
  ["+proj=utm +zone=32 +units=feet", /cannot convert, "\+units=feet"/],
  ["+proj=utm +zone=32 +geoc", /cannot convert, "\+geoc"/],
])("what is not understood, but was once accepted, is read with a warning: %s", (crs, fault) => {
  const { warnings } = converted(crs, [500000, 1000]);
  expect(warnings).toMatch(fault);
  expect(warnings).toMatch(/off by any distance.*ogr2ogr/);
});

test.each([
  [
    projected("Winkel_Tripel", {}),
    /"Map" has a projection that kcover cannot convert, "Winkel_Tripel".*\n.*ogr2ogr/,
  ],
  [
    'LOCAL_CS["Yard",UNIT["metre",1]]',
    /"Yard" is local.*\n.*coordinates: plane" if the units are true lengths\.$/,
  ],
  [projected("Transverse_Mercator", UTM_32).slice(0, 90), /"Map" is damaged or cut short/],
  [`GEODCRS["Centred",${DATUM},CS[Cartesian,3]]`, /is of a kind that kcover cannot convert/],
  ["constructor", /is not one that kcover knows/],
])("a system that cannot be converted is refused: %s", (crs, message) => {
  expect(() => converted(crs, [500000, 1000])).toThrow(message);
});
