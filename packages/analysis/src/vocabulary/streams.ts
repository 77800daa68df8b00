/* What names suggest about the ends of a pipe. */

/** A call whose stream holds something outside the process's memory: a file, a download, a cursor. */
export const OPENS_SOURCE = /(?:Read|Download|Query)Stream$/;

/** The parameter through which a server answers. Its client can go away at any time. */
export const RESPONSE_NAME = /^(?:res|resp|response)$/;

/** What can be done with a stream that neither ends it nor passes it on. */
export const LEAVES_STREAM_OPEN = /^(?:on|once|addListener|pipe|unpipe|pause|resume|write|setEncoding|path|bytes\w+)$/;

/** Events that only come when all the data has gone through. */
export const COMPLETION_EVENT = /^(?:finish|end)$/;

/** A call that breaks a stream or a request off. */
export const DESTROYS_STREAM = /^(?:destroy|abort)$/;
