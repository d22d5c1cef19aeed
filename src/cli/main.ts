import { fstatSync, readFileSync } from "node:fs";
import yargs from "yargs";
import { InfeasibleError, InputError, SolverError } from "../errors.js";
import { Interrupted, standardOutput } from "./terminal.js";

/** Outside the four that mean something: a fault in kcover itself must not pass for an answer. */
const INTERNAL_ERROR = 70;

function fail(error: unknown): void {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  // The reader has all that it wants, as with `| head`.
  if (code === "EPIPE") return;
  const say = (text: string, exitCode: number): void => {
    process.stderr.write(`${text}\n`);
    process.exitCode = exitCode;
  };
  if (error instanceof InfeasibleError) say(message, 1);
  else if (error instanceof InputError) say(message, 2);
  else if (error instanceof SolverError) say(message, 3);
  else if (error instanceof Interrupted) say("Interrupted. Any earlier file is unchanged.", error.exitCode);
  else if (syscall) say(`${message}\n  Check the path, its permissions and the space on the disk.`, 2);
  else say(`internal error: ${message}\n  Please report it, with the command and its files.`, INTERNAL_ERROR);
}

async function main(): Promise<void> {
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  // Opening a pipe as a stream takes time that writing a model to a file need not spend.
  const columns = fstatSync(1).isCharacterDevice() ? standardOutput().columns : undefined;
  // Loading the other commands would take longer than writing most models.
  const commands =
    process.argv[2] === "compile"
      ? [(await import("./compile.js")).compile]
      : (await import("./commands.js")).COMMANDS;
  await yargs(process.argv.slice(2))
    .scriptName("kcover")
    .usage(
      "$0 <command>\n\nCovers a region with circles: compiles a spec to LP or MPS, solves it, and checks layouts.",
    )
    .epilogue("Exit codes: 0 yes, 1 no, 2 bad input, 3 the solver failed or is missing.")
    .command(commands)
    .parserConfiguration({
      "populate--": true,
      "parse-positional-numbers": false,
      "dot-notation": false,
      "nargs-eats-options": false,
    })
    .demandCommand(1, "Name a command")
    .recommendCommands()
    .strict()
    .version(version)
    .alias("help", "h")
    .detectLocale(false)
    .exitProcess(false)
    .wrap(Math.min(110, columns ?? 110))
    .fail((message, error) => {
      throw message && !(error instanceof InputError)
        ? new InputError(message, 'Run "kcover --help", or "kcover COMMAND --help".')
        : error;
    })
    .parseAsync();
}

main().catch(fail);
