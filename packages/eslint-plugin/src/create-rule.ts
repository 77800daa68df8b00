import { existsSync } from "node:fs";
import { analyze, attached, type Analysis, type Source, type TypeServices } from "@scopewise/analysis";
import type { TSESLint } from "@typescript-eslint/utils";
import { componentIn } from "./components.ts";
import { guarded } from "./guard.ts";
import type { Preset } from "./public-types.ts";
import { settingsFor } from "./settings.ts";

export interface RuleDocs {
  readonly description: string;
  /** The first preset that turns the rule on. */
  readonly preset: Preset;
}

export type Rule<
  Message extends string = string,
  Options extends readonly unknown[] = readonly unknown[],
> = TSESLint.RuleModule<Message, Options, RuleDocs> & { readonly name: string };

type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

/** The rule pages ship with the code: inside the plugin's own package, or at the top of the all-in-one. */
const ownPages = new URL("../docs/rules/", import.meta.url);
const pages = existsSync(ownPages) ? ownPages : new URL("../../../docs/rules/", import.meta.url);

/** Gives a rule the link to its page. Only types come from typescript-eslint, so TypeScript is never loaded. */
export function createRule<Message extends string, Options extends readonly unknown[] = []>(
  rule: Rule<Message, Options> & { readonly meta: { readonly docs: RuleDocs } },
): Rule<Message, Options> {
  const url = new URL(`${rule.name}.md`, pages).href;
  return { ...rule, create: guarded(rule.create), meta: { ...rule.meta, docs: { ...rule.meta.docs, url } } };
}

const analyses = attached<object, { settings: unknown; analysis: Analysis }>();

function typesOf({ sourceCode }: Context): TypeServices | undefined {
  const services = sourceCode.parserServices;
  return services?.program && services.esTreeNodeToTSNodeMap ? (services as TypeServices) : undefined;
}

/** The file's analysis, shared by all rules. */
export function analysisOf(context: Context): Analysis {
  const { sourceCode, settings, cwd } = context;
  // The command has analysed the file before it starts ESLint.
  const { scopewiseAnalysis } = (sourceCode.parserServices ?? {}) as { scopewiseAnalysis?: Analysis };
  if (scopewiseAnalysis) return scopewiseAnalysis;
  const known = analyses.get(sourceCode.ast);
  if (known && known.settings === settings.scopewise) return known.analysis;
  const types = typesOf(context);
  const component = componentIn(context, types);
  const source: Source = component?.source ?? {
    filename: context.physicalFilename,
    isExcerpt: context.filename !== context.physicalFilename,
    text: sourceCode.text,
    program: sourceCode.ast,
    scopeManager: sourceCode.scopeManager as Source["scopeManager"],
    get comments() {
      return sourceCode.getAllComments();
    },
  };
  const analysis = analyze(source, {
    settings: settingsFor(settings.scopewise, source.filename, cwd),
    cwd,
    types: component ? component.types : types,
  });
  analyses.set(sourceCode.ast, { settings: settings.scopewise, analysis });
  return analysis;
}

export function sourceOf(context: Context): Source {
  return analysisOf(context).source;
}
