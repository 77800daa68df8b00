/* What names suggest about the files and the tools of a project. */

/** The path, within its package, of a file that only the test runner loads. */
export const TEST_PATH = /(?:^|\/)(?:tests?|__tests__|__mocks__|specs?|e2e)\/|[.-](?:test|spec)\.\w+$/;

/** The path, within its package, of a script, an example or a tool's configuration. */
export const TOOLING_PATH =
  /^(?:scripts?|tools?|bench(?:marks?)?|examples?|\.[^/]+)\/|^(?:[^/]*\.config|gulpfile|gruntfile)\.\w+$/i;

/** A folder with none of the project's own source. */
export const FOLDER_WITHOUT_SOURCE = /^(?:\.|node_modules$|dist$|coverage$)/;

/** A bundler's plugin or loader that has a compiler. */
export const COMPILING_PLUGIN = /babel|swc|esbuild|sucrase|\boxc\b|ts-loader|plugin-typescript/;

/** A comment that is about the whole file, and so stays above its imports. */
export const FILE_HEADER =
  /^[!/]|licen[cs]e|copyright|\(c\)|©|spdx|@(?:file|module|packageDoc|author|preserve|ts-(?:no)?check|flow|jsx|format|generated|\w+-environment)|^\s*(?:eslint|globals?|jshint)\b/i;
