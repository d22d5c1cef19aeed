// Shared by the benchmarks. They time whole processes, and need GNU time for peak memory.

import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const KCOVER = [process.execPath, fileURLToPath(new URL("../dist/cli/launch.js", import.meta.url))];

const folder = mkdtempSync(join(tmpdir(), "kcover-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export const scratch = (name) => join(folder, name);

export function saved(name, content) {
  writeFileSync(scratch(name), typeof content === "string" ? content : JSON.stringify(content));
  return scratch(name);
}

/** The median of several runs, each without the file that the one before wrote. */
export function measure(command, { runs = 5, writes, exits = [0] } = {}) {
  const results = Array.from({ length: runs }, () => {
    if (writes) rmSync(writes, { force: true });
    const began = performance.now();
    const run = spawnSync("/usr/bin/time", ["-f", "%M", "-o", scratch("memory"), ...command.map(String)], {
      encoding: "utf8",
      maxBuffer: 1 << 28,
    });
    const seconds = (performance.now() - began) / 1000;
    if (!exits.includes(run.status)) throw new Error(`${command.join(" ")}\n${run.error ?? run.stderr}`);
    const megabytes = Number(readFileSync(scratch("memory"), "utf8").trim().split("\n").at(-1)) / 1000;
    return { seconds, megabytes, stdout: run.stdout };
  });
  return results.sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}

/** One run of kcover with `--json`. Its memory is the greatest sum of the peaks of the processes that ran together, as Linux keeps them. */
export function measureSolve(args, kcover = KCOVER) {
  const began = performance.now();
  const child = spawn(kcover[0], [kcover[1], ...args.map(String), "--json"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const peaks = new Map();
  let megabytes = 0;
  const look = (pid) => {
    try {
      const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"));
      if (peak) peaks.set(pid, peak[1] / 1000);
      for (const own of readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [])
        look(own);
    } catch {
      // It has just ended.
    }
  };
  const timer = setInterval(() => {
    peaks.clear();
    look(child.pid);
    megabytes = Math.max(
      megabytes,
      [...peaks.values()].reduce((sum, peak) => sum + peak, 0),
    );
  }, 100);
  const chunks = [];
  child.stdout.on("data", (chunk) => chunks.push(chunk));
  return new Promise((resolve) =>
    child.on("close", () => {
      clearInterval(timer);
      resolve({
        seconds: (performance.now() - began) / 1000,
        megabytes,
        report: JSON.parse(Buffer.concat(chunks).toString() || "null"),
      });
    }),
  );
}

export const shown = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;

export function table(heading, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  return `${[line(heading), `|${"---|".repeat(heading.length)}`, ...rows.map(line)].join("\n")}\n`;
}

export const MACHINE = `${cpus().length} cores of ${cpus()[0].model.trim()}, Node ${process.versions.node}`;

export const RECTANGLE = { rectangle: { width: 1.22, height: 0.82 } };

/** Khorkov and Galiev's radii, then for k = 1 and 2 their bound and cover, as numbers of large and small circles. */
export const TABLE_1 = [
  [[0.55, 0.3], "1/2 0/6", "2/4 0/12"],
  [[0.55, 0.25], "1/3 0/9", "0/15 0/17"],
  [[0.55, 0.2], "0/11 1/6", "0/22 0/26"],
  [[0.45, 0.3], "0/6 0/6", "2/7 0/12"],
  [[0.45, 0.25], "0/8 0/9", "0/15 0/17"],
  [[0.45, 0.2], "0/11 1/8", "0/22 0/26"],
  [[0.35, 0.3], "0/6 0/6", "2/8 4/6"],
  [[0.35, 0.25], "4/0 3/3", "5/5 4/8"],
];

/** The rows of a table with no quotes, by its headings. */
export function rowsOf(file, delimiter = "\t") {
  const [headings, ...rows] = readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.replace(/\r$/, "").split(delimiter));
  return rows.map((cells) => Object.fromEntries(headings.map((heading, at) => [heading, cells[at]])));
}
