// Where Python would find a module.

import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { foldersAround } from '../files.js'

/**
 * A namespace package has folders and no file. A compiled module has neither.
 * @typedef {{ file?: string, folders: readonly string[] }} Location
 */

/** @type {Map<string, Set<string>>} */
const listings = new Map()

/**
 * Names are looked up in a listing, so that their case counts on every system, as it does for Python.
 * @type {(folder: string) => Set<string>}
 */
function namesIn(folder) {
  let names = listings.get(folder)
  try {
    names ??= new Set(readdirSync(folder))
  } catch {
    names = new Set()
  }
  listings.set(folder, names)
  return names
}

/**
 * A stub comes before the source beside it.
 * @type {(folder: string, name: string) => string | undefined}
 */
export function fileOf(folder, name) {
  const found = [`${name}.pyi`, `${name}.py`].find((file) => namesIn(folder).has(file))
  return found && join(folder, found)
}

/**
 * The names that can be imported from a folder.
 * @type {(folder: string) => string[]}
 */
export const modulesIn = (folder) =>
  [...namesIn(folder)].flatMap(
    (name) => name.match(/^(\p{XIDC}+)(?:\.pyi?|(?:\.[^.]+)?\.(?:so|pyd)|\.pyx)?$/u)?.[1] ?? [],
  )

/**
 * The module of that name in the first folder that has one. Folders without `__init__.py` join as a namespace package.
 * @type {(name: string, folders: readonly string[]) => Location | undefined}
 */
export function locate(name, folders) {
  const portions = []
  for (const folder of folders) {
    const inner = [`${name}-stubs`, name]
      .filter((entry) => namesIn(folder).has(entry))
      .map((entry) => join(folder, entry))
    const initial = inner.map((within) => fileOf(within, '__init__')).find(Boolean)
    if (initial) return { file: initial, folders: inner }
    const file = fileOf(folder, name)
    if (file) return { file, folders: [] }
    portions.push(...inner)
  }
  return portions.length > 0 ? { folders: portions } : undefined
}

/** @type {(folder: string) => boolean} */
const isPackage = (folder) => fileOf(folder, '__init__') !== undefined

/**
 * The folder from which a file's own name as a module starts. A relative import of so many dots shows that many
 * packages around it, with or without `__init__.py`.
 * @type {(file: string, dots: number) => string}
 */
export const rootOf = (file, dots) =>
  foldersAround(dirname(file)).find((folder, index) => index >= dots && !isPackage(folder)) ?? dirname(file)

/**
 * Where the files of a root look for imports: there, in the user's `--path`, and then in the folders around it, with
 * their `src`, as far out as the project's own.
 * @type {(root: string, paths: readonly string[], projectFolders: readonly string[]) => string[]}
 */
export function searchPath(root, paths, projectFolders) {
  const around = foldersAround(root)
  const inProject = around.slice(0, around.findLastIndex((folder) => projectFolders.includes(folder)) + 1)
  const fallbacks = inProject.flatMap((folder) => [folder, join(folder, 'src')]).filter((folder) => !isPackage(folder))
  return [...new Set([root, ...paths, ...fallbacks])]
}
