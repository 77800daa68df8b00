/* What names suggest about tests. */

/** The start of an assertion. */
export const ASSERTION = /^(expect|assert|t\.)/;

/** A call that fails the test, or gives the runner an error. */
export const FAILS_TEST = /(^|\.)(fail|unreachable)$|^(done|reject)$/;

/** The function at the start of `test.each(rows)("title", body)` and the like. */
export const DECLARES_TEST = /^([fx]?(test|it|describe)|suite|specify|bench|Deno)$/;

/** A runner's hook, by a name that nothing else has. */
export const TEST_HOOK = /^(before|after)(Each|All)$/;

/** A hook that runs after tests, whether they passed or not. */
export const AFTER_TESTS = /^(after(Each|All)?|(suiteT|t)eardown|onTestFinished)$/;

/** The name of a file of tests, or of their set-up. */
export const TEST_FILE =
  /[._-](test|spec|e2e|cy|bench)s?\.\w+$|^(tests?\.\w+$|test[._-]?(util|helper|setup)|setup[._-]?tests?|(vitest|jest)[.-])/i;

/** The name of a folder of tests and their helpers. */
export const TEST_FOLDER =
  /^(__\w+__|specs?|testing|cypress|(.+[._-])?(tests?|e2e)|tests?[._-]?(util|helper|support|setup|fixture)\w*|e2e[._-].+)$/i;
