// Checks a set of files, each with the modules that it imports.

import { basename, relative, resolve } from 'node:path'
import { ask, builtInAmong } from './ask.js'
import { inBatches, spareMegabytesFor, workers } from './batches.js'
import { withSlashes } from './compiler/folder.js'
import { mapInParallel } from './compiler/process.js'
import { BadFile, linesOf } from './decode.js'
import { findFiles, holdsInstalledPackages } from './files.js'
import { modulesIn, rootOf, searchPath } from './imports/locate.js'
import { contentsOf, Modules } from './imports/modules.js'
import { sourceOf } from './source.js'

/** @import { Answer, Engine, Question } from './ask.js' */
/** @import { Diagnostic } from './verdict.js' */

/**
 * @typedef {object} Request
 * @property {string[]} paths The files and folders to check.
 * @property {string[]} importPaths Further folders to search for imports.
 * @property {string} dialect
 * @property {(done: number, total: number) => void} onProgress In files.
 */

/**
 * @typedef {object} Outcome
 * @property {string} path
 * @property {string} [text] Absent if the file was not checked; the one diagnostic then says why.
 * @property {Diagnostic[]} diagnostics
 */

/**
 * @typedef {object} Findings
 * @property {Outcome[]} checked One for each file that the user named.
 * @property {Outcome[]} unread One for each other file that those import, and that could not be read.
 * @property {string[]} unknownImports
 */

/** @typedef {Question & { path: string, lines: number }} File */

/** @type {(path: string, fault: { line: number, message: string }) => Outcome} */
const unchecked = (path, { line, message }) => ({
  path,
  diagnostics: [{ line, severity: 'error', code: 'unchecked', message }],
})

/**
 * Throws `BadFile`.
 * @type {(path: string, dialect: string, modulesAt: (root: string) => Modules) => File}
 */
function readFile(path, dialect, modulesAt) {
  const file = resolve(path)
  const { text, imports, fault } = contentsOf(file)
  if (fault) throw fault
  const { options } = sourceOf(text, { dialect })
  const modules = modulesAt(
    rootOf(
      file,
      imports.reduce((most, { dots }) => Math.max(most, dots), 0),
    ),
  )
  const place = withSlashes(relative(modules.root, file)).replace(/(?:\.py(i?))?$/i, (_, stub) =>
    stub ? '.pyi' : '.py',
  )
  const imported = [...new Set(modules.follow(file))]
  return { path, text, options: { ...options, file: place }, modules, imported, lines: linesOf(text).length }
}

/**
 * What the imports of the files leave unknown. A module that cannot be read is reported once, by its own file.
 * @type {(answered: [File, Answer][], named: Set<string>) => Omit<Findings, 'checked'>}
 */
function gapsIn(answered, named) {
  /** @type {Map<string, Outcome>} */
  const unread = new Map()
  /** @type {Set<string>} */
  const unknown = new Set()
  for (const [{ modules }, { statuses }] of answered) {
    for (const [name, status] of statuses) {
      const file = modules.files.get(name)
      const fault = file && contentsOf(file).fault
      const isUnread = file === undefined && modules.texts.has(name)
      if (status === 'known' && !fault && !isUnread) continue
      unknown.add(name)
      if (file === undefined || named.has(file)) continue
      const path = relative('.', file)
      if (fault) unread.set(file, unchecked(path, fault))
      else if (typeof status === 'object')
        unread.set(file, { path, text: contentsOf(file).text, diagnostics: [status] })
    }
  }
  // `os` speaks for `os.path`.
  const outermost = [...unknown].filter(
    (name) => ![...name.matchAll(/\./g)].some(({ index }) => unknown.has(name.slice(0, index))),
  )
  return { unread: [...unread.values()], unknownImports: outermost.sort() }
}

/** @type {(request: Request, engine: Engine) => Promise<Findings>} */
export async function checkProject({ paths, importPaths, dialect, onProgress }, engine) {
  const named = findFiles(paths)
  const installed = importPaths.filter((folder) => holdsInstalledPackages(basename(folder))).flatMap(modulesIn)
  const builtIn = await builtInAmong([...new Set(installed)], { dialect }, engine)
  const projectFolders = ['.', ...paths].map((path) => resolve(path))

  /** @type {Map<string, Modules>} */
  const roots = new Map()
  /** @type {(root: string) => Modules} */
  function modulesAt(root) {
    const modules = roots.get(root) ?? new Modules(root, searchPath(root, importPaths, projectFolders), builtIn)
    roots.set(root, modules)
    return modules
  }

  /** @type {Map<string, Outcome>} */
  const outcomes = new Map()
  const files = named.flatMap((path) => {
    try {
      return [readFile(path, dialect, modulesAt)]
    } catch (error) {
      if (!(error instanceof BadFile)) throw error
      outcomes.set(path, unchecked(path, error))
      return []
    }
  })

  /** @type {(batch: File[]) => Promise<[File, Answer][]>} */
  async function checkBatch(batch) {
    const limits = { ...engine.limits, spareMegabytes: spareMegabytesFor(batch) }
    const answers = await ask(batch, { ...engine, limits })
    const answered = answers.map((answer, index) => /** @type {[File, Answer]} */ ([batch[index], answer]))
    for (const [{ path, text }, { diagnostics, failure = '' }] of answered) {
      outcomes.set(path, diagnostics ? { path, text, diagnostics } : unchecked(path, { line: 1, message: failure }))
    }
    onProgress(outcomes.size, named.length)
    return answered
  }
  onProgress(outcomes.size, named.length)
  const answered = (await mapInParallel(inBatches(files, engine.typescript.isNative), checkBatch, workers)).flat()
  return {
    checked: named.flatMap((path) => outcomes.get(path) ?? []),
    ...gapsIn(answered, new Set(named.map((path) => resolve(path)))),
  }
}
