export { chdir } from "./chdir.ts";
export { env } from "./env.ts";
export { type OutputSink, redirectStderr, redirectStdout } from "./redirect.ts";
export { tempDir, type TempDirOptions, tempFile, type TempFileOptions } from "./temp.ts";
