/* What names suggest about contexts and scopes. */

/** Calls that say whether a framework's context is there. */
export const ASKS_FOR_CONTEXT = /^(hasInjectionContext|getCurrentInstance|tryUseNuxtApp)$/;

/** Code that drives a generator by hand. */
export const STEPS_GENERATOR = /\.next\b|"next"/;

/** Code that runs something inside a context. */
export const OPENS_CONTEXT = /\.(run|with|bind|snapshot)\b/;

/** A wrapper that only groups or hides changes of state. */
export const BATCHES = /batch|untrack/i;
