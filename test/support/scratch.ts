import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** One folder for all the tests' files, removed at the end. */
export default function setup({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), "kcover-test-"));
  provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
