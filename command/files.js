// Finds the Python files that the user named.

import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative, resolve } from 'node:path'
import { reasonOf, UsageError } from './cli.js'
import { withSlashes } from './compiler/folder.js'

/** @typedef {{ folder: string, patterns: import('ignore').Ignore }} IgnoreFile */

/** @type {(folder: string, name: string) => IgnoreFile[]} */
function ignoreFileIn(folder, name) {
  let text
  try {
    text = readFileSync(join(folder, name), 'utf8')
  } catch {
    return []
  }
  /** @type {typeof import('ignore')} */
  const ignore = createRequire(import.meta.url)('ignore')
  return [{ folder, patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }]
}

/**
 * The nearest file that speaks of a path decides.
 * @type {(path: string, isFolder: boolean, ignoreFiles: IgnoreFile[]) => boolean}
 */
function isIgnored(path, isFolder, ignoreFiles) {
  const verdicts = ignoreFiles.map(({ folder, patterns }) =>
    patterns.test(withSlashes(relative(folder, path)) + (isFolder ? '/' : '')),
  )
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false
}

/**
 * A folder and those that hold it, from the nearest outwards.
 * @type {(folder: string) => string[]}
 */
export const foldersAround = (folder) =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersAround(dirname(folder))]

/**
 * The rules from above a folder, up to its repository. The user named the folder, so none may ignore it whole.
 * @type {(folder: string) => IgnoreFile[]}
 */
function ignoreFilesAbove(folder) {
  const around = foldersAround(folder)
  const top = around.find((outer) => existsSync(join(outer, '.git'))) ?? process.cwd()
  const above = around.slice(1, around.indexOf(top) + 1).reverse()
  return [...ignoreFileIn(top, '.git/info/exclude'), ...above.flatMap((outer) => ignoreFileIn(outer, '.gitignore'))]
    .filter((file) => around.includes(file.folder))
    .filter((file) => file.folder === folder || !isIgnored(folder, true, [file]))
}

/** @type {(name: string) => boolean} */
export const holdsInstalledPackages = (name) => /^(?:site|dist)-packages$/.test(name)

/** @type {(name: string) => boolean} */
const isSkipped = (name) => /^(?:\..*|node_modules|__pycache__)$/.test(name) || holdsInstalledPackages(name)

/** @type {(folder: string) => boolean} */
const isEnvironment = (folder) => ['pyvenv.cfg', 'conda-meta'].some((name) => existsSync(join(folder, name)))

/** @type {(folder: string, outerIgnoreFiles: IgnoreFile[]) => string[]} */
function filesUnder(folder, outerIgnoreFiles) {
  const ignoreFiles = [...outerIgnoreFiles, ...ignoreFileIn(resolve(folder), '.gitignore')]
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !isSkipped(entry.name) && (entry.isDirectory() || /\.pyi?$/i.test(entry.name)))
    .filter((entry) => !isIgnored(resolve(folder, entry.name), entry.isDirectory(), ignoreFiles))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      if (!entry.isDirectory()) return [path]
      return isEnvironment(path) ? [] : filesUnder(path, ignoreFiles)
    })
    .sort()
}

/** @type {(path: string) => string[]} */
function filesAt(path) {
  let files
  try {
    files = statSync(path).isDirectory() ? filesUnder(path, ignoreFilesAbove(resolve(path))) : [path]
  } catch (error) {
    const isMissing = reasonOf(error).startsWith('ENOENT')
    throw new UsageError(isMissing ? `No such file or folder: ${path}` : `Cannot read ${path}: ${reasonOf(error)}`)
  }
  if (files.length === 0) throw new UsageError(`No .py or .pyi files in ${path}`)
  return files
}

/**
 * Each file once, spelt as the user spelt it.
 * @type {(paths: string[]) => string[]}
 */
export const findFiles = (paths) => [...new Map(paths.flatMap(filesAt).map((path) => [resolve(path), path])).values()]
