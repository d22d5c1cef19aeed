// What the OGC, GDAL, Esri and the EPSG call each method of projection and each parameter.

import {
  authalicRadius,
  DEGREE,
  type Definition,
  type Ellipsoid,
  equirectangular,
  NotUnderstood,
  type Terms,
} from "./definition.js";
import { keyOf } from "./wkt.js";

/** Each row has the names of one thing, and its EPSG codes. */
function byName<T>(rows: readonly (readonly [names: string, value: T])[]): (name?: string) => T | undefined {
  const found = new Map(rows.flatMap(([names, value]) => names.split(" ").map((own) => [keyOf(own), value])));
  return (name) => found.get(keyOf(name));
}

export type Measure = "angle" | "length" | "scale";

// biome-ignore format: a table
export const parameterNamed = byName<readonly [term: string, measure: Measure]>([
  ["latitude_of_origin latitude_of_center latitude_of_centre central_parallel latitude_of_natural_origin latitude_of_false_origin latitude_of_projection_centre spherical_latitude_of_origin 8801 8811 8821 8828", ["lat_0", "angle"]],
  ["central_meridian longitude_of_origin longitude_of_center longitude_of_centre longitude_of_natural_origin longitude_of_false_origin longitude_of_projection_centre spherical_longitude_of_origin straight_vertical_longitude_from_pole 8802 8812 8822 8829 8833", ["lon_0", "angle"]],
  ["standard_parallel_1 standard_parallel latitude_of_1st_standard_parallel latitude_of_standard_parallel latitude_of_1st_point latitude_of_point_1 8823 8832", ["lat_1", "angle"]],
  ["standard_parallel_2 latitude_of_2nd_standard_parallel latitude_of_2nd_point latitude_of_point_2 8824", ["lat_2", "angle"]],
  ["longitude_of_1st_point longitude_of_point_1", ["lon_1", "angle"]],
  ["longitude_of_2nd_point longitude_of_point_2", ["lon_2", "angle"]],
  ["azimuth azimuth_of_initial_line azimuth_at_projection_centre colatitude_of_cone_axis 8813 1036", ["alpha", "angle"]],
  ["rectified_grid_angle xy_plane_rotation angle_from_rectified_to_skew_grid 8814", ["gamma", "angle"]],
  ["pseudo_standard_parallel_1 latitude_of_pseudo_standard_parallel 8818", ["lat_ts", "angle"]],
  ["scale_factor scale_factor_at_natural_origin scale_factor_on_initial_line scale_factor_at_projection_centre scale_factor_on_pseudo_standard_parallel ellipsoid_scaling_factor 8805 8815 8819 1038", ["k", "scale"]],
  ["false_easting easting_at_false_origin easting_at_projection_centre 8806 8816 8826", ["x_0", "length"]],
  ["false_northing northing_at_false_origin northing_at_projection_centre 8807 8817 8827", ["y_0", "length"]],
  ["height projection_plane_origin_height 1039", ["h_0", "length"]],
  ["x_scale", ["x_scale", "scale"]],
  ["y_scale", ["y_scale", "scale"]],
  ["auxiliary_sphere_type", ["sphere_type", "scale"]],
  ["semi_major", ["a", "scale"]],
  ["semi_minor", ["b", "scale"]],
]);

/** What a method settles, given the parameters as they are written. */
type Method = (
  terms: Terms,
  ellipsoid: Ellipsoid,
) => Partial<Definition> & Pick<Definition, "method" | "terms">;

const plain =
  (method: string): Method =>
  (terms) => ({ method, terms });

const onSphere =
  (method: Method, radius: (ellipsoid: Ellipsoid) => number): Method =>
  (terms, ellipsoid) => ({
    ...method(terms, ellipsoid),
    radius: radius(ellipsoid),
  });

/** Its false easting and northing are counted along its own axes. */
const turned =
  (method: Method, axes: "ws" | "wn"): Method =>
  ({ x_0 = 0, y_0 = 0, ...terms }, ellipsoid) => ({
    ...method({ ...terms, x_0: -x_0, y_0: axes === "ws" ? -y_0 : y_0 }, ellipsoid),
    axes,
  });

/** The standard parallel of a cylinder is where its scale is true. */
const cylinder =
  (method: string): Method =>
  ({ lat_1, ...terms }) => ({ method, terms: { ...terms, lat_ts: lat_1 } });

const mercator: Method = ({ lat_0, lat_1, ...terms }) => ({
  method: "merc",
  // Older writers give the standard parallel as the latitude of the origin.
  terms:
    (terms.k ?? 1) === 1
      ? { ...terms, lat_ts: lat_1 || lat_0 }
      : { ...terms, lat_0, lat_ts: lat_1 || undefined },
});

const webMercator: Method = ({ sphere_type = 0, ...terms }, ellipsoid) => {
  const radius = [ellipsoid.a, ellipsoid.b, authalicRadius(ellipsoid)][sphere_type];
  if (!radius) throw new NotUnderstood("is drawn on a kind of sphere that kcover cannot convert");
  return { ...mercator(terms, ellipsoid), radius };
};

const plateCarree: Method = (terms, ellipsoid) => ({
  ...cylinder("eqc")(terms, ellipsoid),
  ...equirectangular(ellipsoid),
});

/** The EPSG draws this map on a sphere, and PROJ 9.1 on the ellipsoid. */
const sphericalAzimuthal: Method = (terms, ellipsoid) => ({
  method: "laea",
  terms,
  otherwise: { radius: authalicRadius(ellipsoid) },
});

const tangentCone: Method = (terms) => {
  const parallel = terms.lat_1 ?? terms.lat_0;
  return {
    method: "lcc",
    terms: { ...terms, lat_0: terms.lat_0 ?? parallel, lat_1: parallel, lat_2: parallel },
  };
};

const lambert: Method = (terms, ellipsoid) =>
  terms.lat_2 === undefined ? tangentCone(terms, ellipsoid) : { method: "lcc", terms };

/** The EPSG turns this map by 29.2985 seconds about the cone's apex, and PROJ does not. */
const belgianLambert: Method = (terms) => {
  const { lon_0 = 0, lat_1 = 0, lat_2 = 0 } = terms;
  const turn = 29.2985 / 3600 / Math.sin(((lat_1 + lat_2) / 2) * DEGREE);
  return { method: "lcc", terms, otherwise: { terms: { ...terms, lon_0: lon_0 + turn } } };
};

/** The one latitude is the pole, or else the parallel on which the scale is true. */
const polar: Method = ({ lat_0 = 90, lat_1 = lat_0, ...terms }) => ({
  method: "stere",
  terms: { ...terms, lat_0: lat_1 < 0 ? -90 : 90, lat_ts: lat_1 },
});

const hotine =
  (fromNaturalOrigin: boolean): Method =>
  ({ alpha = 0, gamma = alpha, ...terms }) => {
    // Swiss and Hungarian grids go by either name. Measured from the natural origin, they would be a quadrant out.
    const fromCentre = !fromNaturalOrigin || (terms.x_0 ?? 0) > -5e6;
    return fromCentre && Math.abs(alpha - 90) + Math.abs(gamma - 90) < 1e-4
      ? { method: "somerc", terms }
      : { method: "omerc", terms: { ...terms, alpha, gamma, no_uoff: fromNaturalOrigin ? 1 : undefined } };
  };

/** Esri states the axes as a reflection and a rotation. */
const krovak: Method = ({ x_scale, y_scale = 1, gamma = 0, ...terms }) => {
  if (x_scale === undefined) return { method: "krovak", terms };
  const axes = { "1,1,0": "sw", "-1,1,90": "en" }[[x_scale, y_scale, Math.round(gamma)].join()];
  if (!axes) throw new NotUnderstood("has axes that kcover cannot follow");
  return { method: "krovak", terms, axes };
};

const majorAxis = ({ a }: Ellipsoid): number => a;

// biome-ignore format: a table
export const methodNamed = byName<Method>([
  ["Transverse_Mercator Gauss_Kruger Gauss_Boaga Transverse_Mercator_Complex Transverse_Mercator_3D 9807 1111", plain("tmerc")],
  ["Transverse_Mercator_South_Orientated Transverse_Mercator_South_Oriented 9808", turned(plain("tmerc"), "ws")],
  ["Lambert_Conformal_Conic Lambert_Conformal_Conic_2SP Lambert_Conic_Conformal_2SP Lambert_Conic_Conformal_2SP_Michigan 9802 1051", lambert],
  ["Lambert_Conformal_Conic_1SP Lambert_Conic_Conformal_1SP 9801", tangentCone],
  ["Lambert_Conic_Conformal_West_Orientated 9826", turned(tangentCone, "wn")],
  ["Lambert_Conformal_Conic_2SP_Belgium Lambert_Conic_Conformal_2SP_Belgium 9803", belgianLambert],
  ["Albers Albers_Conic_Equal_Area Albers_Equal_Area 9822", plain("aea")],
  ["Equidistant_Conic 1119", plain("eqdc")],
  ["Mercator Mercator_1SP Mercator_2SP Mercator_variant_A Mercator_variant_B 9804 9805", mercator],
  ["Mercator_Auxiliary_Sphere Popular_Visualisation_Pseudo_Mercator Mercator_1SP_Spherical 1024 9841", webMercator],
  ["Equirectangular Equidistant_Cylindrical Equidistant_Cylindrical_Ellipsoidal 1028 9842", plateCarree],
  ["Plate_Carree Equidistant_Cylindrical_Spherical 1029 9823", onSphere(cylinder("eqc"), majorAxis)],
  ["Cylindrical_Equal_Area Lambert_Cylindrical_Equal_Area 9835", cylinder("cea")],
  ["Lambert_Cylindrical_Equal_Area_Spherical 9834", onSphere(cylinder("cea"), authalicRadius)],
  ["Behrmann", (terms, ellipsoid) => cylinder("cea")({ lat_1: 30, ...terms }, ellipsoid)],
  ["Hotine_Oblique_Mercator Hotine_Oblique_Mercator_variant_A Hotine_Oblique_Mercator_Azimuth_Natural_Origin Rectified_Skew_Orthomorphic_Natural_Origin 9812", hotine(true)],
  ["Oblique_Mercator Hotine_Oblique_Mercator_variant_B Hotine_Oblique_Mercator_Azimuth_Center Rectified_Skew_Orthomorphic_Center 9815", hotine(false)],
  ["Hotine_Oblique_Mercator_Two_Point_Natural_Origin", plain("omerc")],
  ["Swiss_Oblique_Cylindrical Swiss_Oblique_Mercator", plain("somerc")],
  ["Laborde_Oblique_Mercator 9813", plain("labrd")],
  ["Krovak Krovak_North_Orientated 9819 1041", krovak],
  ["Krovak_Modified Krovak_Modified_North_Orientated 1042 1043", plain("mod_krovak")],
  ["Stereographic", plain("stere")],
  ["Oblique_Stereographic Double_Stereographic 9809", plain("sterea")],
  ["Polar_Stereographic Polar_Stereographic_variant_A Polar_Stereographic_variant_B Stereographic_North_Pole Stereographic_South_Pole 9810 9829", polar],
  ["Lambert_Azimuthal_Equal_Area 9820", plain("laea")],
  ["Lambert_Azimuthal_Equal_Area_Spherical 1027", sphericalAzimuthal],
  ["Azimuthal_Equidistant Modified_Azimuthal_Equidistant Guam_Projection 1125 9832 9831", plain("aeqd")],
  ["Cassini Cassini_Soldner 9806", plain("cass")],
  ["Hyperbolic_Cassini_Soldner 9833", (terms) => ({ method: "cass", terms: { ...terms, hyperbolic: 1 } })],
  ["Polyconic American_Polyconic 9818", plain("poly")],
  ["Bonne 9827", ({ lat_0, lat_1 = lat_0, ...terms }) => ({ method: "bonne", terms: { ...terms, lat_1 } })],
  ["Bonne_South_Orientated 9828", turned(({ lat_0, ...terms }) => ({ method: "bonne", terms: { ...terms, lat_1: lat_0 } }), "ws")],
  ["Colombia_Urban IGAC_Plano_Cartesiano 1052", plain("col_urban")],
  ["New_Zealand_Map_Grid 9811", plain("nzmg")],
  ["Orthographic Local Local_Orthographic 9840 1130", plain("ortho")],
  ["Gnomonic", plain("gnom")],
  ["Sinusoidal", plain("sinu")],
  ["Mollweide", plain("moll")],
  ["Robinson", plain("robin")],
  ["Eckert_VI", plain("eck6")],
  ["Equal_Earth 1078", plain("eqearth")],
  ["Miller_Cylindrical", plain("mill")],
  ["Van_der_Grinten Van_der_Grinten_I", plain("vandg")],
]);

/** Where Esri means something else than others do by the same name. */
export const esriMethodNamed = byName<Method>([
  ["Equidistant_Cylindrical", onSphere(cylinder("eqc"), majorAxis)],
  ["Orthographic", onSphere(plain("ortho"), majorAxis)],
]);
