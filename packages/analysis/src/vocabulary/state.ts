/* What names suggest about changes of state. */

/** A path that ends in one of `REOPENS`. */
export const REOPENING_MEMBER = /\.(open|reopen|connect|reconnect|start|reset)$/;

/** Methods that make a released object usable again. */
export const REOPENS = /^(open|reopen|connect|reconnect|start|reset)$/;

/** Code that commits, by a method or in SQL. */
export const SAYS_COMMIT = /\bcommit\b/i;

/** The start of a quoted `END` or `RELEASE`, which commit too. */
export const SQL_THAT_COMMITS = /^.\s*(end\b|release\s)/i;

/** Methods that take a statement. */
export const RUNS_SQL = /^(exec|query|run|raw|execute|prepare)/;

/** A method that takes work back, and releases nothing else. */
export const ROLLS_BACK = /^rollback/;

/** A call that replaces one piece of state. */
export const SETTER = /^(set[A-Z]|chdir$)/;

/** A call that is undone by calling it again with the earlier value. */
export const SWITCHES_STATE = /^(set|chdir|enterWith|umask|use[A-Z])/;

/** A variable or a property that is true when the work has succeeded. */
export const SAYS_SUCCESS = /(^|\.)(ok|success|succeeded|saved)$/;

/** A path into the environment. The group is the variable's name, where that is written. */
export const ENVIRONMENT_VARIABLE = /^process\.env(?:\.(.+)|\[.*\])$/;

/** Names that could release, but on an open resource are work. */
export const CHANGES_DATA = /^(commit|delete|remove)/;

/** Methods that change a collection or an object. */
export const MUTATES = /^(push|pop|shift|unshift|splice|set|add|delete|clear|replace|assign)$/;

/** The console's calls that come in pairs. */
export const CONSOLE_SCOPE = /^console\.(time|group|profile)(End|Collapsed)?$/;

/** A path through a logger or a standard stream. */
export const LOGGER =
  /(^|\.)[#_]?(console|log|logger|logs|logService|debug|trace|print|info|warn|stdout|stderr)(\.|$)/i;

/** Calls that give the time. */
export const READS_CLOCK = /(^|\.)(now|hrtime(\.bigint)?|Date)$/;
