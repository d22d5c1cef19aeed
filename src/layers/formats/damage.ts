import { InputError } from "../../errors.js";

export function damaged(format: string, file: string | undefined): InputError {
  return new InputError(`the ${format} is cut off or damaged.`, "Download or export it again.", { file });
}

/** Whatever a parser trips over is a fault in the file, and is reported as one. */
export function asDamage(error: unknown, format: string, file: string | undefined): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (syscall)
    return new InputError(
      `the ${format} could not be copied to be read (${code}).`,
      "Check that the folder for temporary files has room.",
      { file },
    );
  return error instanceof InputError || /MODULE_NOT_FOUND/.test(String(code)) ? error : damaged(format, file);
}

export function parsing<T>(format: string, file: string | undefined, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw asDamage(error, format, file);
  }
}
