/** A closed rectangle, as GeoJSON writes one. */
export const ring = (x, y, width, height = width) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
  [x, y],
];
