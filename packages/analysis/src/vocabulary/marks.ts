/* What names suggest about state that is set for as long as some work lasts. */

/** A word in the name of a flag which says that work is under way. */
export const SAYS_BUSY =
  /^(\w{2,}ing|busy|lock|locked|progress|flight|inflight|paused|suspended|disabled|blocked|suppress|ignore|skip)$/;

/** Words that end like work under way, and name a thing or a lasting condition. */
export const NOT_WORK =
  /^(\w*thing|string|warning|setting|missing|existing|heading|padding|editing|showing|onboarding)$/;

/** Calls that store their argument: `setBusy(true)`, `busy.set(true)`, `setState({ busy: true })`. */
export const STORES_ARGUMENT = /^#?_?(set([A-Z]\w*)?|next)$/;

/** The last part of a path that only reaches into a box, whose name is the part before. */
export const UNBOXES = /^(value|current|set|next)$/;

/** Methods that put an entry into a collection. */
export const ADDS_ENTRY = /^(set|add)$/;

/** Methods that take one out. */
export const REMOVES_ENTRY = /^(delete|clear)$/;

/** Methods that look for one. */
export const FINDS_ENTRY = /^(has|get)$/;

/** Verbs whose effect on an object lasts until one of the others is called on it. Unlike `OPPOSITES`, they are evidence. */
export const BRACKETS: readonly (readonly [opens: string, closes: readonly string[]])[] = [
  ["begin", ["end", "finish"]],
  ["start", ["stop", "end", "finish", "done"]],
  ["started", ["stopped", "ended", "finished"]],
  ["pause", ["resume", "unpause"]],
  ["suspend", ["resume"]],
  ["disable", ["enable"]],
  ["lock", ["unlock", "release"]],
  ["acquire", ["release"]],
  ["wait", ["shift", "release"]],
  ["enter", ["exit", "leave"]],
  ["push", ["pop"]],
  ["increment", ["decrement"]],
  ["increase", ["decrease"]],
  ["inc", ["dec"]],
  ["show", ["hide"]],
  ["block", ["unblock"]],
  ["cork", ["uncork"]],
  ["freeze", ["unfreeze"]],
  ["mute", ["unmute"]],
  ["ref", ["unref"]],
];

/** Opening verbs after which others have to wait. */
export const HOLDS_OTHERS_UP = /^(pause|suspend|lock|acquire|wait|block|cork|freeze)$/;

/** Of those, the ones that take a lock. A paused stream mostly goes with the failure. */
export const TAKES_TURN = /^(lock|acquire|wait)$/;

/** Opening verbs that only make a pair on something that shows work under way. */
export const ONLY_FOR_PROGRESS = /^show$/;
export const SHOWS_PROGRESS = /load|spinner|progress|busy|wait|overlay/i;

/** Things whose `start` and `end` only take a measurement. */
export const MEASURES = /time|perf|profil|measur|stopwatch|bench|stats/i;

/** A word in a test which says that the state no longer matters, or that a later call has taken it over. */
export const SAYS_OVER =
  /^(stopped|stopping|closed|closing|disposed|destroyed|cancell?ed|cancellation|aborted|mounted|unmounted|stale|superseded|latest|generation)$/;

/** Calls by which a failure ends the whole piece of work, and its state with it. */
export const ENDS_ALL_WORK =
  /^#?_?(abort|cancel|destroy|dispose|close|terminate|shutdown|exit|quit|reject)([A-Z]\w*)?$/;
