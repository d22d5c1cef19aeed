// Great circles, by arithmetic alone. Platforms' sines differ in their last bits, and a route adds up thousands of
// lengths on which a model's bytes rest.

/** The Earth's mean radius in metres, which OpenStreetMap's tools use too. */
const RADIUS = 6_371_008.8;
const RADIAN = Math.PI / 180;

export const METRES_IN_DEGREE = RADIUS * RADIAN;

/** Taylor's series, which has converged by then for a quarter turn. */
export function sine(degrees: number): number {
  const angle = degrees * RADIAN;
  const square = angle * angle;
  let sum = 1;
  for (let power = square < 1e-6 ? 5 : 23; power > 1; power -= 2)
    sum = 1 - (sum * square) / (power * (power - 1));
  return angle * sum;
}

export const cosineOfLatitude = (degrees: number): number => sine(90 - Math.abs(degrees));

function arcsine(value: number): number {
  const square = value * value;
  if (value > 0.01) return 2 * arcsine(value / Math.sqrt(2 + 2 * Math.sqrt(Math.max(0, 1 - square))));
  return value * (1 + square * (1 / 6 + square * (3 / 40 + (square * 15) / 336)));
}

/** In metres, between two longitudes and latitudes, by the haversine formula. */
export function greatCircle(x1: number, y1: number, x2: number, y2: number): number {
  const apart = Math.abs(x2 - x1) % 360;
  const east = sine(Math.min(apart, 360 - apart) / 2);
  const north = sine((y2 - y1) / 2);
  return (
    2 * RADIUS * arcsine(Math.sqrt(north * north + cosineOfLatitude(y1) * cosineOfLatitude(y2) * east * east))
  );
}
