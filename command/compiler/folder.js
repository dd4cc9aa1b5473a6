// Temporary folders of generated files.

import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, sep } from 'node:path'

/** @typedef {Record<string, string>} Files From a file's name to its text. */

/** @type {(path: string) => string} */
export const withSlashes = (path) => path.replaceAll(sep, '/')

/** @type {(folder: string, files: Files) => void} */
export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
}

/** @type {Set<string>} */
const liveFolders = new Set()

/** @type {(folder: string) => void} */
function remove(folder) {
  rmSync(folder, { recursive: true, force: true })
  liveFolders.delete(folder)
}

process.on('exit', () => liveFolders.forEach(remove))

/**
 * Lends a new folder that holds `files`. It is removed afterwards, or when the process exits.
 * @template Result
 * @param {Files} files
 * @param {(folder: string) => Promise<Result>} use
 * @returns {Promise<Result>}
 */
export async function withFolder(files, use) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'starshape-')))
  liveFolders.add(folder)
  try {
    writeFiles(folder, files)
    return await use(folder)
  } finally {
    remove(folder)
  }
}
