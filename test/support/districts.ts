import { oneOf } from "./random.js";

/**
 * A map of `side` by `side` districts with wavy borders, and `corners` corners on each border. A share `faults` of
 * them is missing, doubled, surveyed apart from its neighbours, or has an enclave.
 */
export function districts(random, { side = 5, corners = 40, faults = 0.5 * random() } = {}) {
  const [east, north, wave] = [oneOf(random, [0, 10, 150_000]), oneOf(random, [0, 50]), 5 + 20 * random()];
  const digits = oneOf(random, [1e4, 1e6, 1e9]);
  const at = (u, v) => ({
    x: Math.round(digits * (east + u + 0.03 * Math.sin(wave * v) + 0.002 * Math.sin(211 * v))) / digits,
    y: Math.round(digits * (north + v + 0.03 * Math.sin(19 * u) + 0.002 * Math.sin(177 * u))) / digits,
  });
  const square = (i, j, size, count) => {
    const steps = Array.from({ length: count }, (_, step) => step);
    const along = (u, v) => at((i * count + size * u) / count, (j * count + size * v) / count);
    return [
      ...steps.map((step) => along(step, 0)),
      ...steps.map((step) => along(count, step)),
      ...steps.map((step) => along(count - step, count)),
      ...steps.map((step) => along(0, count - step)),
    ];
  };
  return Array.from({ length: side * side }, (_, cell) => {
    const [i, j] = [cell % side, Math.floor(cell / side)];
    const ring = square(i, j, 1, corners);
    if (random() >= faults) return [[ring]];
    const enclave = square(i + 0.25, j + 0.25, 0.5, corners);
    return oneOf(random, [
      [],
      [],
      [[ring], [ring]],
      [[square(i, j, 1, corners + 7)]],
      [[square(i + 0.4, j + 0.3, 1, corners)], [ring]],
      [[ring, enclave]],
      [[ring, enclave], [enclave]],
      [[ring], [enclave]],
      [[square(i, j, 2, 2 * corners)]],
    ]);
  }).flat();
}
