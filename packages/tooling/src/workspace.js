import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {object} Manifest
 * @property {string} version
 * @property {boolean} [private]
 * @property {string} [packageManager]
 * @property {string[]} [files]
 * @property {Record<string, string>} [scripts]
 * @property {Record<string, string>} [dependencies]
 */

/** The top of the repository. */
export const root = fileURLToPath(new URL("../../..", import.meta.url));

/**
 * The package.json in a folder.
 * @param {string} folder
 * @returns {Manifest}
 */
export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Every package of the workspace. */
export const packages = readdirSync(join(root, "packages"))
  .map((name) => ({ name, folder: join(root, "packages", name) }))
  .filter(({ folder }) => existsSync(join(folder, "package.json")))
  .map((found) => ({ ...found, manifest: manifestOf(found.folder) }));

/** The packages that users get. */
export const publicPackages = packages.filter(({ manifest }) => !manifest.private);

/**
 * The files at or under a path, in a fixed order; none if there is nothing there.
 * @param {string} path
 * @returns {string[]}
 */
export function filesAt(path) {
  try {
    return readdirSync(path)
      .sort()
      .flatMap((name) => filesAt(join(path, name)));
  } catch {
    return existsSync(path) ? [path] : [];
  }
}
