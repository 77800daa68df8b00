/* What names suggest about whether a call can fail. */

/** A call that is there to throw. */
export const RETHROWS = /throw|raise|assert|fail$/i;

/** Calls whose promise only waits, for time to pass or for the user to answer. */
export const NEVER_REJECTS =
  /^(sleep|delay|wait|pause|timeout|tick|\$?nextTick|nextFrame|setTimeout|setImmediate|allSettled|catch|(sleep|delay|wait)Ms|waitForTimeout|show(Information|Warning|Error)Message|showQuickPick|showInputBox|question)$/;

/** A property that holds the promise of something's end, such as `exited` or `cacheEntryRemoved`. */
export const PROMISES_AN_END =
  /[a-z](Removed|Closed|Disposed|Destroyed|Stopped|Aborted|Cancell?ed)$|^(exited|disposed)$/;

/** A method that, given no argument, waits for its object's own work to be over. */
export const ONLY_WAITS = /^(wait|onIdle$|onEmpty$|whenIdle$)|[a-z]Wait(For|Until)/;

/** A method that, given no argument, only copies what is in memory already, as that of a tensor does. */
export const COPIES_MEMORY = /^(data|array|buffer)$/;

/** A callback that is told of something, and runs none of the caller's work. */
export const NOTIFIES = /Hook$|^(log|on(Progress|Start|Status|Update|Log))/;

/** An argument that lets such a wait reject after all. */
export const CAN_BE_ABORTED = /signal|throw/i;

/** Calls that are not expected to throw, even inside a `try` that catches. */
export const HARMLESS_CALLS =
  /^(console|Math|Date|performance|Object|Array|Number|String|Boolean|Buffer)\b|\b(log(ger)?)\b/;

/** Calls after which nothing goes on. */
export const NEVER_RETURNS = /^(assert\.fail|Promise\.reject|process\.(exit|abort))$/;

/** A link of a promise chain after which there is no rejection. */
export const CANNOT_REJECT_LINK = /^(catch|allSettled|resolve|sleep|delay)$/;

/** A statement that turns the caught error into a rejection. */
export const ONLY_REJECTS = /^(return\s+)?([\w.]+\.)?(reject|rejected|e)\(\w+\);?$/;

/** Calls whose promise rejects only if one of those in their list does. */
export const JOINS_PROMISES = /^Promise\.(all|race|any)$/;

/** Calls that end the process. */
export const ENDS_PROCESS = /^(process\.(exit|abort)|Deno\.exit|app\.(exit|quit))$/;

/** A link of the chain that declares a command of a command-line tool. */
export const DECLARES_COMMAND = /^(command|option|requiredOption|addOption|argument|arguments|description|Command)$/;

/** A folder at the top of a package whose files are run by hand, each as a process of its own. */
export const SCRIPT_FOLDER =
  /^\.?(scripts?|examples?|samples?|demos?|bench(marks?)?|seed(s|ers)?|build-?tools|playwright)$/;

/** A folder of commands, in a package that installs a tool. */
export const COMMAND_FOLDER = /^(commands?|cmds?)$/;

/** A file at the top of a package that sets a tool up. */
export const SCRIPT_FILE = /[.-](setup|config)\.\w+$|^(gulp|grunt)file\./i;

/** A function that runs once, as a process starts, and without which it does not go on. */
export const STARTS_PROCESS =
  /^(main|bootstrap|run\w*Migrations?|migrate([A-Z]\w*)?(Tables?|Database|Db|DB|Schema)|migrate)$/;

/** A call that changes a setting, or gives a fixed order. With constants, it works the same way every time. */
export const APPLIES_SETTING = /^(set[A-Z]\w*|start|enable|disable|executeCommand)$/;

/** SQL that changes a setting of its own connection. */
export const SQL_SETTING = /^\W\s*(set|pragma)\s/i;

/** A method that makes an empty part of its object, and fails only when that is gone. */
export const MAKES_EMPTY_PART = /^new(Page|Context)$/;

/** A function that sets its object or its module up, once. */
export const SETS_UP_ONCE = /^_?(init(iali[sz]e)?([A-Z]\w*)?|connect)$/;

/** A dependency, as a manifest spells it, that reads a command line. */
export const PARSES_COMMANDS =
  /"(commander|yargs|cac|citty|clipanion|meow|sade|@oclif\/core|@commander-js\/[\w-]+|@stricli\/core)"\s*:/;

/** A dependency, as a manifest spells it, that keeps a process serving requests or jobs. */
export const SERVES =
  /"(express|fastify|koa|hono|h3|polka|restify|next|ws|socket\.io|electron|bullmq|@hapi\/hapi|@nestjs\/core|@modelcontextprotocol\/sdk)"\s*:/;
