// Loaded before the command, so that it shows its progress line on a pipe.
process.stderr.isTTY = true;
