// Reads a Python file, and the options that it states.

import { readFileSync } from 'node:fs'
import { reasonOf } from './cli.js'
import { BadFile, decode, linesOf } from './decode.js'

export const dialects = /** @type {const} */ (['extended', 'spec', 'draft-2021', 'draft-2020'])

/** @typedef {{ text: string, options: Record<string, unknown> }} Source */

/** @typedef {{ wanted: string, accepts: (value: unknown) => boolean }} OptionRule */

/**
 * @param {unknown} value
 * @returns {value is object}
 */
const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value)

/** @type {(...choices: string[]) => OptionRule} */
const choice = (...choices) => ({
  wanted: `one of ${choices.join(', ')}`,
  accepts: (value) => choices.some((candidate) => candidate === value),
})

/**
 * What JSON can say of `Options`. The compiler would object too, but not in terms of the user's file.
 * @type {Record<string, OptionRule>}
 */
const optionRules = {
  dialect: choice(...dialects),
  ambiguity: choice('eager', 'lazy', 'error'),
  scope: { wanted: 'an object', accepts: isRecord },
  modules: {
    wanted: 'an object of source texts',
    accepts: (value) => isRecord(value) && Object.values(value).every((text) => typeof text === 'string'),
  },
}

/** @type {(line: string, number: number) => [string, unknown][]} */
function optionsOn(line, number) {
  const json = line.match(/^\s*#\s*options:\s*(\{.*)$/s)?.[1]
  if (json === undefined) return []
  let options
  try {
    options = Object.entries(JSON.parse(json))
  } catch (error) {
    throw new BadFile(number, `the options are not JSON: ${reasonOf(error)}`)
  }
  for (const [name, value] of options) {
    const rule = Object.hasOwn(optionRules, name) && optionRules[name]
    if (!rule) throw new BadFile(number, `there is no option '${name}', only ${Object.keys(optionRules).join(', ')}`)
    if (!rule.accepts(value)) throw new BadFile(number, `the option '${name}' must be ${rule.wanted}`)
  }
  return options
}

/**
 * A text with its `# options:` lines laid over the defaults. Throws `BadFile`.
 * @type {(text: string, defaults: Source['options']) => Source}
 */
export function sourceOf(text, defaults) {
  const stated = linesOf(text).flatMap((line, index) => optionsOn(line, index + 1))
  return { text, options: { ...defaults, ...Object.fromEntries(stated) } }
}

/**
 * Throws `BadFile`.
 * @type {(path: string) => string}
 */
export function readText(path) {
  let bytes
  try {
    bytes = readFileSync(path)
  } catch (error) {
    throw new BadFile(1, `cannot read the file: ${reasonOf(error)}`)
  }
  return decode(bytes)
}

/** Matches each string and each comment of a source whose lines end in `\n`. */
export const stringOrComment = /("""|''')(?:\\.|[^\\])*?\1|(["'])(?:\\.|[^\\\n])*?\2|#[^\n]*/gs
