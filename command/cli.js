// Arguments, usage errors and exit codes.

import { parseArgs } from 'node:util'

/** The user's mistake, reported with the usage and exit code 2. */
export class UsageError extends Error {}

/** Something that the command needs is missing. It is reported in a line, with exit code 2. */
export class SetupError extends Error {}

/** @typedef {NonNullable<import('node:util').ParseArgsConfig['options']>} Flags */

/**
 * Without a `--`, `npm run` keeps the flags for itself, and the script would quietly run without them.
 * @param {Flags} options
 * @returns {void}
 */
function rejectSwallowedFlags(options) {
  const flag = Object.keys(options).find((name) => process.env[`npm_config_${name}`] === 'true')
  if (flag) throw new UsageError(`npm took --${flag} for itself: put -- before the options`)
}

/**
 * Runs a program: reads its flags, answers `--help`, and exits with the code that `body` gives.
 * @template {Flags} const Options
 * @param {string} usage
 * @param {Options} options
 * @param {(args: ReturnType<typeof parseArgs<{ options: Options, allowPositionals: true }>>) => Promise<number>} body
 * @returns {Promise<void>}
 */
export async function main(usage, options, body) {
  // A reader such as `head` may leave early.
  process.stdout.on('error', () => process.exit(1))
  if (process.argv.includes('--help') || process.argv.includes('-h')) return console.log(usage)
  try {
    rejectSwallowedFlags(options)
    process.exitCode = await body(parseArgs({ options, allowPositionals: true }))
  } catch (error) {
    const isBadFlag = error instanceof TypeError && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS')
    if (!(error instanceof UsageError || error instanceof SetupError || isBadFlag)) throw error
    const message = error.message.replace(/\. To specify a positional.*/s, '')
    console.error(error instanceof SetupError ? message : `${message}\n\n${usage}`)
    process.exitCode = 2
  }
}

/**
 * @template {string} const Choice
 * @param {string} flag
 * @param {string} value
 * @param {readonly Choice[]} choices
 * @returns {Choice}
 */
export function oneOf(flag, value, choices) {
  const choice = choices.find((candidate) => candidate === value)
  if (choice === undefined) throw new UsageError(`--${flag} must be one of ${choices.join(', ')}, not '${value}'`)
  return choice
}

/** @type {(amount: number, noun: string) => string} */
export const count = (amount, noun) =>
  `${String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${noun}${amount === 1 ? '' : 's'}`

/** @type {(error: unknown) => string} */
export const reasonOf = (error) => (error instanceof Error ? error.message : String(error))
