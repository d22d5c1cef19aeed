#!/usr/bin/env node
// The `kcover` command. It runs the bundled program, since loading its modules one by one would take longer than
// writing most models. No compiled code is cached: V8 accepts a cache from another Node release, and crashes on it.

import { createRequire } from "node:module";

createRequire(import.meta.url)("./bundle.cjs");
