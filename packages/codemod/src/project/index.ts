export { buildToolsFor, PLAIN_BUNDLERS } from "./build-step.ts";
export { roleOf } from "./file-roles.ts";
export {
  declaredRange,
  declares,
  dependsOn,
  namesIn,
  type Package,
  packagesAbove,
  projectFolders,
  tableOf,
  textOf,
} from "./manifest.ts";
export { type StatedNode, statedNodes } from "./node-version.ts";
export { FIRST_NODE_WITH_USING } from "./using-support.ts";
export { isBelow, oldestIn, versionOf } from "./versions.ts";
