// Finds the user's own TypeScript.

import fs from 'node:fs'
import module from 'node:module'
import path from 'node:path'
import url from 'node:url'
import { reasonOf, SetupError } from '../cli.js'

export const compilers = /** @type {const} */ (['7', '6', '5.9'])

/** @typedef {(typeof compilers)[number]} Compiler */

/**
 * @typedef {object} Installation
 * @property {string} version
 * @property {string} program The native program of TypeScript 7, or the script of an older one.
 * @property {boolean} isNative
 */

/** @typedef {{ folder: string, version: string }} Package */

/** @type {(name: string, from: string) => Package[]} */
function packageNamed(name, from) {
  try {
    const manifest = module.createRequire(path.join(from, 'package.json')).resolve(`${name}/package.json`)
    return [{ folder: path.dirname(manifest), version: JSON.parse(fs.readFileSync(manifest, 'utf8')).version }]
  } catch {
    return []
  }
}

/** @type {(version: string) => Compiler | undefined} */
function compilerOf(version) {
  const major = Number.parseInt(version, 10)
  if (major >= 6) return major === 6 ? '6' : '7'
  return version.startsWith('5.9.') ? '5.9' : undefined
}

/** @type {(found: Package) => Promise<Installation>} */
async function installationOf({ folder, version }) {
  if (compilerOf(version) !== '7') return { version, program: path.join(folder, 'lib/tsc.js'), isNative: false }
  try {
    // The native program itself: stopping its Node launcher would leave it running.
    const locator = await import(url.pathToFileURL(path.join(folder, 'lib/getExePath.js')).href)
    return { version, program: locator.default({ fs, module, path, url }), isNative: true }
  } catch (error) {
    throw new SetupError(`TypeScript ${version} in ${folder} cannot run; install it again. ${reasonOf(error)}`)
  }
}

/**
 * The package `typescript`, or an alias such as `typescript-5.9`, as seen from the first folder that has one that fits.
 * Throws `SetupError`.
 * @param {Compiler | undefined} wanted
 * @param {readonly string[]} folders
 * @returns {Promise<Installation>}
 */
export async function findTypeScript(wanted, folders) {
  const choices = wanted ? [wanted] : compilers
  /** @type {Package[]} */
  const unfit = []
  for (const folder of folders) {
    for (const name of ['typescript', ...choices.map((choice) => `typescript-${choice}`)]) {
      for (const found of packageNamed(name, folder)) {
        if (choices.some((choice) => choice === compilerOf(found.version))) return installationOf(found)
        unfit.push(found)
      }
    }
  }
  const problem = unfit[0] ? `the one installed is ${unfit[0].version}` : 'none is installed here'
  const specifier = wanted && unfit[0] ? `typescript-${wanted}@npm:typescript@${wanted}` : `typescript@${wanted ?? 7}`
  throw new SetupError(
    `starshape needs TypeScript ${wanted ?? '7, 6 or 5.9'}, but ${problem}. Run: npm install --save-dev ${specifier}`,
  )
}
