/* What names suggest about a path. */

/** Functions that put a file or a folder at the path in their first argument. */
export const CREATES_PATH =
  /^(?:(?:writeFile|outputFile|writeJson|outputJson|mkdir|mkdirp|ensureDir)(?:Sync)?|createWriteStream)$/;

/** Functions that put one at the path in their second argument. */
export const COPIES_TO_PATH = /^(?:copyFile|copy|cp)(?:Sync)?$/;

/** Code that gives the system's temporary folder, or a name in it. */
export const IN_TEMPORARY_FOLDER = /\b(?:tmpdir|temporaryFile|tmpName(?:Sync)?)\(|["'`]\/tmp\b|getPath\(["']temp["']\)/;

/** A name or a path with the word "temporary" in it, in any of its spellings. */
export const SAYS_TEMPORARY = /(?:\b|_)te?mp(?:orary)?(?![a-z])|Te?mp(?:orary)?(?![a-z])/;

/** Code that gives another name each time that it runs. */
export const MAKES_UNIQUE =
  /\bnow\(|getTime\(|new Date\b|[rR]andom|[uU]uid|UUID|nanoid|[uU]nique|\bv4\(|generate\w*I[dD]|temporaryFile|tmpName|\.pid\b/;
