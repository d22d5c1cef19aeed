/** A file in `dist/`. This file, its compiled form and the bundled command all stand two folders below the package's root. */
export const builtFile = (path: string): URL => new URL(`../../dist/${path}`, import.meta.url);
