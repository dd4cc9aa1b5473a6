// What the command-line scripts share: arguments, usage errors and exit codes.

import { resolve } from 'node:path'
import { type ParseArgsConfig, parseArgs } from 'node:util'

/** The user's mistake, reported in a line with exit code 2. */
export class UsageError extends Error {}

type Flags = NonNullable<ParseArgsConfig['options']>
type Arguments<Options extends Flags> = ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>>

/** Without a `--`, npm keeps the flags for itself, and the script would quietly run without them. */
function rejectSwallowedFlags(options: Flags): void {
  const flag = Object.keys(options).find((name) => process.env[`npm_config_${name}`] === 'true')
  if (flag) throw new UsageError(`npm took --${flag} for itself: put -- before the options`)
}

/** Runs a script: reads its flags, answers `--help`, and exits with the code that `body` gives. */
export async function main<const Options extends Flags>(
  usage: string,
  options: Options,
  body: (args: Arguments<Options>) => Promise<number>,
): Promise<void> {
  // A reader such as `head` may leave early.
  process.stdout.on('error', () => process.exit(1))
  if (process.argv.includes('--help') || process.argv.includes('-h')) return console.log(usage)
  try {
    rejectSwallowedFlags(options)
    process.exitCode = await body(parseArgs({ options, allowPositionals: true }))
  } catch (error) {
    const isBadFlag = error instanceof TypeError && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS')
    if (!(error instanceof UsageError || isBadFlag)) throw error
    console.error(`${error.message.replace(/\. To specify a positional.*/s, '')}\n\n${usage}`)
    process.exitCode = 2
  }
}

export function oneOf<const Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value)
  if (choice === undefined) throw new UsageError(`--${flag} must be one of ${choices.join(', ')}, not '${value}'`)
  return choice
}

/** npm runs scripts in the package's root, but the user's paths start where they typed the command. */
export const userPath = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path)

export const indent = (text: string): string => text.trimEnd().replace(/^(?=.)/gm, '    ')

export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en-US')} ${noun}${amount === 1 ? '' : 's'}`
