import { analyze } from "@scopewise/analysis";
import { perNode, type Source } from "@scopewise/analysis/syntax";

/** For the exported helpers that are given a file and no analysis. It knows none of the user's settings. */
export const analysisOf = perNode((source: Source) => analyze(source));
