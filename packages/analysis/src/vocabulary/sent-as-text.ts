// Calls that send a function's text to a browser or a worker, or hoist the function above its file's imports.

const METHOD = String.raw`evaluate(?:All|Async|Handle|OnNewDocument)?|\$\$?eval|waitForFunction|addInitScript|broadcastEval|mapReduce|execute(?:Async)?Script`;
const ON_KNOWN_OBJECT = [
  String.raw`(?:[bB]rowser|[dD]river|[cC]lient|\bwd|\bapi)!?\s*\??\.execute(?:Async)?`,
  String.raw`\bcy\s*\.origin`,
  String.raw`\bt\s*\.eval`,
  String.raw`\b(?:jest|vi)\.(?:mock|hoisted)`,
  String.raw`[pP]ool(?:\(\))?\.exec`,
];
const FUNCTION = String.raw`\b(?:greenlet|useWebWorkerFn|runOnUI|ClientFunction|String)|\.toString\.call`;

/** Matches the end of the text before such a call's type arguments or parenthesis. */
export const SENDING_CALLEE = new RegExp(String.raw`(?:\.(?:${METHOD})|${ON_KNOWN_OBJECT.join("|")}|${FUNCTION})$`);
/** The last word of every callee above: far quicker to search a whole file for. */
export const SENDING_WORD =
  /(?:eval|exec|waitForFunction|addInitScript|broadcastEval|mapReduce|origin|greenlet|useWebWorkerFn|runOnUI|ClientFunction|String(?:\.call)?)\w*(?=[(<])/g;
/** The option in which a browser extension injects a function: `executeScript({ func })`. */
export const INJECTED_OPTION = /^func(?:tion)?$/;
