// Follows imports from file to file, and gathers the texts that become the option `modules`.

import { basename, dirname, relative, sep } from 'node:path'
import { BadFile } from '../decode.js'
import { foldersAround, holdsInstalledPackages } from '../files.js'
import { readText } from '../source.js'
import { fileOf, locate, modulesIn } from './locate.js'
import { importsIn } from './scan.js'

/** @import { Location } from './locate.js' */
/** @import { Import } from './scan.js' */

/** @typedef {{ text: string, imports: Import[], fault?: BadFile }} Contents */

/** The text of a module that has every name, each of them unknown. */
const unknownText = 'def __getattr__(name): ...'

/** @type {Map<string, Contents>} */
const filesRead = new Map()

/** @type {(file: string) => Contents} */
export function contentsOf(file) {
  let contents = filesRead.get(file)
  try {
    const text = contents?.text ?? readText(file)
    contents ??= { text, imports: importsIn(text) }
  } catch (error) {
    if (!(error instanceof BadFile)) throw error
    contents = { text: unknownText, imports: [], fault: error }
  }
  filesRead.set(file, contents)
  return contents
}

/** The modules that the files of one root can reach. */
export class Modules {
  /** @type {Map<string, string>} From a module's dotted name to its text. */
  texts = new Map()
  /** @type {Map<string, string>} From that name to its file. */
  files = new Map()
  /** @type {Map<string, string>} From a file to the first name that it got. */
  #names = new Map()

  /**
   * @param {string} root
   * @param {readonly string[]} folders Where to look for a module.
   * @param {ReadonlySet<string>} builtIn The modules that the types know, which an installed package must not hide.
   */
  constructor(root, folders, builtIn) {
    this.root = root
    this.folders = folders
    this.builtIn = builtIn
  }

  /**
   * Takes in all that a file of the root imports, at any remove.
   * @param {string} file
   * @returns {string[]} The names of the modules that it imports itself, whether found or not.
   */
  follow(file) {
    const name = relative(this.root, file)
      .replace(/\.pyi?$/i, '')
      .split(sep)
    const imported = this.#importAll(file, name.slice(0, -1))
    for (let next = this.#waiting.pop(); next; next = this.#waiting.pop()) this.#importAll(next.file, next.within)
    return imported
  }

  /** @type {{ file: string, within: string[] }[]} */
  #waiting = []

  /** @type {(file: string, within: string[]) => string[]} `within` names the file's package. */
  #importAll(file, within) {
    return contentsOf(file).imports.flatMap(({ dots, path, names }) => {
      const start = dots > 0 ? within.slice(0, Math.max(within.length - dots + 1, 0)) : []
      let folders = this.#foldersFor(path[0] ?? '')
      if (dots > 0) {
        folders = foldersAround(dirname(file)).slice(dots - 1, dots)
        if (start.length > 0) this.#add(start, { file: folders[0] && fileOf(folders[0], '__init__'), folders })
      }
      for (const depth of path.keys()) folders = this.#descend([...start, ...path.slice(0, depth + 1)], folders)
      const module = [...start, ...path]
      for (const name of names) this.#descend([...module, name], folders)

      // The names of a package without a file of its own can only be modules.
      const inner = names.map((name) => [...module, name].join('.'))
      const found = inner.filter((name) => this.files.has(name))
      const isWhole = found.length > 0 && found.length === names.length
      return isWhole || module.length === 0 ? inner : [module.join('.'), ...found]
    })
  }

  /** @type {(topName: string) => readonly string[]} */
  #foldersFor(topName) {
    return this.builtIn.has(topName)
      ? this.folders.filter((folder) => !holdsInstalledPackages(basename(folder)))
      : this.folders
  }

  /** @type {(path: string[], folders: readonly string[]) => readonly string[]} Gives the folders of the modules within it. */
  #descend(path, folders) {
    const location = locate(path.at(-1) ?? '', folders)
    if (location) this.#add(path, location)
    return location?.folders ?? []
  }

  /** @type {(path: string[], location: Location) => void} */
  #add(path, { file, folders }) {
    const name = path.join('.')
    if (file === undefined || this.files.has(name)) return
    this.files.set(name, file)
    const firstName = this.#names.get(file)
    if (firstName === undefined) {
      this.#names.set(file, name)
      this.texts.set(name, contentsOf(file).text)
      this.#waiting.push({ file, within: folders.length > 0 ? path : path.slice(0, -1) })
    } else {
      // A file that is read under two names would have two of each class.
      this.texts.set(name, `from ${firstName} import *\n${unknownText}`)
    }
    // A package has a module that is compiled, or that only other programs import, all the same.
    for (const inner of folders.flatMap(modulesIn)) {
      if (!this.texts.has(`${name}.${inner}`)) this.texts.set(`${name}.${inner}`, unknownText)
    }
  }
}
