import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { inject } from "vitest";

export const ROOT = resolve(import.meta.dirname, "../..");
export const LAUNCH = join(ROOT, "dist/cli/launch.js");
export const sample = (name) => join(ROOT, "samples", name);

/** The environment in which the command shows its progress. */
export const AT_TERMINAL = {
  NODE_OPTIONS: `--require ${JSON.stringify(join(ROOT, "test/support/terminal.cjs"))}`,
};

const base = inject("scratch");

/** A new folder with these files, and ways to work in it. */
export function folder(files = {}) {
  const root = mkdtempSync(join(base, "case-"));
  const path = (name) => join(root, name);
  const write = (name, content, mode = 0o644) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    const raw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(path(name), raw ? content : JSON.stringify(content), { mode });
    return path(name);
  };
  const run = (program, args, env = {}) => {
    const options = { cwd: root, encoding: "utf8", env: { ...process.env, ...env }, maxBuffer: 1 << 28 };
    const { status, stdout, stderr } = spawnSync(program, args, options);
    return { status, stdout, stderr, json: () => JSON.parse(stdout) };
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    root,
    path,
    write,
    run,
    read: (name) => readFileSync(path(name), "utf8"),
    kcover: (...args) => run(process.execPath, [LAUNCH, ...args.map(String)]),
    /** Starts kcover, and gives the process, a promise of how it ended, and a way to wait for words on its standard error. */
    launch(args, env = {}) {
      const child = spawn(process.execPath, [LAUNCH, ...args], {
        cwd: root,
        env: { ...process.env, ...env },
      });
      const output = { stdout: "", stderr: "" };
      for (const name of ["stdout", "stderr"]) child[name].on("data", (text) => (output[name] += text));
      return {
        child,
        shown: (words) => until(() => words.test(output.stderr)),
        ended: new Promise((done) => child.on("close", (status) => done({ status, ...output }))),
      };
    },
  };
}

export const solved = (spec, ...args) =>
  folder({ "s.json": spec })
    .kcover("solve", "s.json", "--json", ...args)
    .json();
export const verified = (spec, circles) =>
  folder({ "s.json": spec, "l.json": { circles } }).kcover("verify", "s.json", "l.json", "--json").json();

export async function until(condition) {
  while (!condition()) await new Promise((done) => setTimeout(done, 10));
}

export const RECTANGLE = { rectangle: { width: 1.22, height: 0.82 } };
export const SQUARE = { rectangle: { width: 1, height: 1 } };
/** Solved in a moment by every solver. */
export const SMALL = { region: SQUARE, circles: [0.7, 0.5], grid: { step: 0.25 } };
/** Every node has enough centres in reach, but no three of them keep the separation. */
export const IMPOSSIBLE = { region: SQUARE, circles: [0.7], k: 3, grid: { step: 0.25 }, separation: 0.7 };

/** A zombie is not. */
export function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return !existsSync(`/proc/${pid}/stat`) || !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}
