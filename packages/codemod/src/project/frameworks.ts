import { frameworkOf, perNode, type Source } from "@scopewise/analysis/syntax";
import { isTypeScript } from "../edits/module-format.ts";
import { packagesAbove } from "./manifest.ts";
import { statedNodes } from "./node-version.ts";
import { FIRST_NODE_WITH_USING } from "./using-support.ts";
import { isBelow, versionOf } from "./versions.ts";

/** Why a framework's compiler stands in the way of `using`. */
export interface Refusal {
  /** A sentence. */
  readonly why: string;
  /** No version takes it, so `--force` could only break the build. */
  readonly isFinal?: boolean;
}

/** The first Vue whose compiler parses `using` whichever Babel it is installed with, and the first Nuxt with that Vue. */
const FIRST_VUE = {
  TypeScript: { vue: "3.4.0", nuxt: "3.10.0" },
  JavaScript: { vue: "3.5.18", nuxt: "4.0.2" },
};
const FIRST_ASTRO = "5.0.0";

/** Svelte compiles these too, for their runes. */
const SVELTE_MODULE = /\.svelte\.(?:[\w-]+\.)*[jt]s$/i;

function vueRefusal(source: Source): Refusal | undefined {
  const packages = packagesAbove(source.filename);
  const language = isTypeScript(source) ? "TypeScript" : "JavaScript";
  const name = versionOf("vue", packages) === undefined ? "nuxt" : "vue";
  const version = versionOf(name, packages);
  if (version !== undefined && !isBelow(version, FIRST_VUE[language][name])) return undefined;
  return {
    why: `Vue compiles \`using\` in ${language} from ${FIRST_VUE[language].vue} on, and the package may have an older one.`,
  };
}

function astroRefusal({ filename }: Source): Refusal | undefined {
  const astro = versionOf("astro", packagesAbove(filename)) ?? "0.0.0";
  const node = statedNodes(filename)[0]?.oldest ?? "0.0.0";
  if (!isBelow(astro, FIRST_ASTRO) && !isBelow(node, FIRST_NODE_WITH_USING)) return undefined;
  return {
    why: "Astro hands `using` to Node as it is, so the package has to state Astro 5 and Node 24, or later ones.",
  };
}

/** This reads the project's configuration, so ask only for a file that has a site. */
export const frameworkRefusalOf: (source: Source) => Refusal | undefined = perNode((source) => {
  const framework = frameworkOf(source.filename);
  if (framework === "svelte" || SVELTE_MODULE.test(source.filename))
    return { why: "Svelte's compiler cannot parse `using`.", isFinal: true };
  return framework && (framework === "vue" ? vueRefusal(source) : astroRefusal(source));
});
