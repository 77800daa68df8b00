/* How code spells a step that must be undone later, and the steps that undo it. A new spelling is a new entry. */

export type DutyKind = "timeout" | "interval" | "listener" | "subscription" | "observer";

export interface Spelling {
  readonly kind: DutyKind;
  /** What a message calls it. */
  readonly label: string;
  /** The last word of the calls that create the duty. */
  readonly creates: RegExp;
  /** Whether that is a function of the platform, a method of the thing that is listened to, or any function. */
  readonly on: "platform" | "target" | "anything";
  /** It is a timer with no delay of its own. */
  readonly isPerFrame?: boolean;
  /** Functions that are given the call's result: `clearTimeout(timer)`. */
  readonly clearedBy?: RegExp;
  /** Methods of the target that are given the call's arguments again: `emitter.off(event, handler)`. */
  readonly removedBy?: RegExp;
  /** Methods of the call's result. `()` means that the result itself is called. */
  readonly endedBy?: RegExp;
}

// Either function clears either timer.
const CLEARS_TIMER = /^clear(Timeout|Interval)$/;
const ENDS_TIMER = /^(close|\[Symbol\.dispose\])$/;
const ENDS_SUBSCRIPTION = /^(\(\)|unsubscribe|dispose|remove|off|cancel|stop|close|destroy|\[Symbol\.dispose\])$/;

export const SPELLINGS: readonly Spelling[] = [
  {
    kind: "timeout",
    label: "timer",
    creates: /^setTimeout$/,
    on: "platform",
    clearedBy: CLEARS_TIMER,
    endedBy: ENDS_TIMER,
  },
  {
    kind: "interval",
    label: "interval",
    creates: /^setInterval$/,
    on: "platform",
    clearedBy: CLEARS_TIMER,
    endedBy: ENDS_TIMER,
  },
  {
    kind: "timeout",
    label: "animation frame",
    creates: /^requestAnimationFrame$/,
    on: "platform",
    isPerFrame: true,
    clearedBy: /^cancelAnimationFrame$/,
  },
  {
    kind: "listener",
    label: "listener",
    creates: /^(\$?on|\$?once|addListener|addEventListener|prepend(Once)?Listener)$/,
    on: "target",
    removedBy: /^(\$?off|un|unbind|removeListener|removeEventListener|removeAllListeners)$/,
    endedBy: ENDS_SUBSCRIPTION,
  },
  {
    kind: "subscription",
    label: "subscription",
    creates: /^(subscribe|on(Did|Will)[A-Z]\w*)$/,
    on: "target",
    removedBy: /^unsubscribe(All)?$/,
    endedBy: ENDS_SUBSCRIPTION,
  },
  {
    kind: "subscription",
    label: "subscription",
    creates: /^(autorun|reaction|onSnapshot|onAuthStateChanged)$/,
    on: "anything",
    endedBy: ENDS_SUBSCRIPTION,
  },
  {
    kind: "observer",
    label: "observer",
    creates: /^(Resize|Mutation|Intersection|Performance)Observer$/,
    on: "anything",
    endedBy: /^(disconnect|unobserve)$/,
  },
];

/** Calls whose listener is removed when it has run. */
export const LISTENS_ONCE = /^\$?once$|Once/;

/** Names of the global object, and its methods that stand for it when they are called alone. */
export const GLOBAL_OBJECT = /^(window|globalThis|global|self|(add|remove)EventListener)$/;

/** Modules that export the platform's timers. */
export const TIMER_MODULE = /^(node:)?timers$/;

/** Removals that are never given a handler. */
export const REMOVES_ALL = /All/;
