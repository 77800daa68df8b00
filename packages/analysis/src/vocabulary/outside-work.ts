/* What names suggest about whether work leaves the process, and so fails from time to time however right the code is. */

/** A word in the name of a function that asks another machine, a database or another process. */
export const ASKS_OUTSIDE =
  /^(\w*fetch|request|ajax|axios|ky|got|superagent|download|upload|post|send|connect|query|mutate|transaction|transactional|sql|exec|spawn|login|signin|api|rpc|graphql)$/;

/** A word in the name of an object whose methods all do so. */
export const SPEAKS_TO_OUTSIDE =
  /^(\w*(api|client)|https?|axios|ky|got|superagent|request|t?rpc|graphql|sdk|supabase|prisma|knex|redis|s3|fs|fse)$/;

/** Modules of the platform that work on files, sockets and processes. */
export const OUTSIDE_MODULE = /^(fs|fs-extra|net|tls|https?|http2|dns|child_process|stream\/promises)[#/]/;
