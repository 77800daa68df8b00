import path from "node:path";
import { fileFact } from "../facts/fact.ts";

/** Where a file lives in a package. */
export interface Place {
  /** The text of its `package.json`. */
  readonly manifest: string;
  /** The names of the folders that lead from there to the file. */
  readonly folders: readonly string[];
}

/**
 * The file's place in each package around it, the nearest first. A folder's name only counts inside a package, since a
 * whole project may be checked out under `test` or `examples`.
 */
export const placesOf = fileFact<readonly Place[]>([], ({ source, modules }) => {
  const places: Place[] = [];
  let folders: string[] = [];
  for (let folder = path.dirname(source.filename); ; folder = path.dirname(folder)) {
    const manifest = modules.textOf(path.join(folder, "package.json"));
    if (manifest !== undefined) places.push({ manifest, folders });
    if (folder === path.dirname(folder)) return places;
    folders = [path.basename(folder), ...folders];
  }
});
