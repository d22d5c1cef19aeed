import { bound } from "./bound.js";
import { check } from "./check.js";
import { compile } from "./compile.js";
import { core } from "./core.js";
import { curve } from "./curve.js";
import { diff } from "./diff.js";
import { explain } from "./explain.js";
import { init } from "./init.js";
import { radius } from "./radius.js";
import { report } from "./report.js";
import { solve } from "./solve.js";
import { start } from "./start.js";
import { verify } from "./verify.js";

export const COMMANDS = [
  init,
  compile,
  core,
  solve,
  radius,
  curve,
  report,
  verify,
  bound,
  start,
  check,
  diff,
  explain,
];
