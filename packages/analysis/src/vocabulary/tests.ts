/* What names suggest about tests. */

/** The start of an assertion. */
export const ASSERTION = /^(expect|assert|t\.)/;
