import { existsSync } from "node:fs";
import path from "node:path";

export function withSlashes(file: string): string {
  return file.replaceAll(path.sep, "/");
}

export function isInside(directory: string, file: string): boolean {
  const relative = path.relative(directory, file);
  return relative.split(path.sep, 1)[0] !== ".." && !path.isAbsolute(relative);
}

/** A path as reports give it: relative below `base`, and absolute elsewhere. */
export function displayPath(file: string, base: string = process.cwd()): string {
  return withSlashes(isInside(base, file) ? path.relative(base, file) || "." : file);
}

/** The directory itself, then each one above it. */
export function* ancestorsOf(directory: string): Generator<string> {
  yield directory;
  const parent = path.dirname(directory);
  if (parent !== directory) yield* ancestorsOf(parent);
}

/** The nearest entry of that name beside the file or above it. */
export function findUp(file: string, name: string): string | undefined {
  return [...ancestorsOf(path.dirname(file))].map((directory) => path.join(directory, name)).find(existsSync);
}

export function isTypeScript(file: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/i.test(file);
}

export function isSource(file: string): boolean {
  return isTypeScript(file) || /\.(?:[cm]?js|jsx|vue|svelte|astro)$/i.test(file);
}
