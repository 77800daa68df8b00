import path from "node:path";
import { readSettings, SettingsError } from "@scopewise/analysis";
import { catalogSourceIn, entriesOf, settingsAround } from "@scopewise/analysis/settings";

/** ESLint's `settings.scopewise` or, where that has no entries, those of the file's package.json as it is now. */
export function settingsFor(given: unknown, filename: string, cwd: string): unknown {
  if (given !== undefined && entriesOf(readSettings(given))) return given;
  const stored = catalogSourceIn(settingsAround(path.dirname(path.resolve(cwd, filename)), cwd));
  if (stored?.fault !== undefined) throw new SettingsError(`${stored.file}: ${stored.fault}`);
  return entriesOf(stored?.settings);
}
