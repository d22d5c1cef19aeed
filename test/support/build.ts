import { execSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";

const ROOT = resolve(import.meta.dirname, "../..");
const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const within = (folder) => [
  folder,
  ...readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
];

/** The build writes this file last. A folder's time changes when a file leaves it. */
function buildIfStale() {
  const built = changedAt("dist/cli/bundle.licences.txt");
  const inputs = [
    ...within("src"),
    ...within("scripts"),
    "package.json",
    "package-lock.json",
    "tsconfig.json",
  ];
  if (inputs.some((path) => changedAt(path) >= built))
    execSync("npm run build", { cwd: ROOT, stdio: "inherit" });
}

/** Workers and the command run from `dist/`, which must not be older than the source. */
export default function setup(project) {
  buildIfStale();
  project.onTestsRerun(buildIfStale);
}
