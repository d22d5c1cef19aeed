import { createHash } from "node:crypto";

/** Of a value's JSON, in hex. */
export function sha256Of(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex");
}
