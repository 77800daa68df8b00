// `@scopewise/analysis/vocabulary`: what names suggest.
export * from "./verbs.ts";
