// Finds the Python files that the user named, and reads each with its options.

import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { UsageError, userPath } from '../lib/cli.js'
import { BadFile, decode, linesOf } from './decode.js'

export const dialects = ['extended', 'spec', 'draft-2021', 'draft-2020'] as const

export interface Source {
  text: string
  options: Record<string, unknown>
}

const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

const isSkipped = (name: string): boolean => /^(?:\..*|node_modules|__pycache__|site-packages)$/.test(name)

function filesUnder(folder: string): string[] {
  return readdirSync(userPath(folder), { withFileTypes: true })
    .filter(({ name }) => !isSkipped(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) return filesUnder(path)
      return /\.pyi?$/i.test(entry.name) ? [path] : []
    })
    .sort()
}

function filesAt(path: string): string[] {
  let files: string[]
  try {
    files = statSync(userPath(path)).isDirectory() ? filesUnder(path) : [path]
  } catch (error) {
    const isMissing = reasonOf(error).startsWith('ENOENT')
    throw new UsageError(isMissing ? `No such file or folder: ${path}` : `Cannot read ${path}: ${reasonOf(error)}`)
  }
  if (files.length === 0) throw new UsageError(`No .py or .pyi files in ${path}`)
  return files
}

/** Each file once, spelt as the user spelt it. */
export const findFiles = (paths: string[]): string[] => [
  ...new Map(paths.flatMap(filesAt).map((path) => [userPath(path), path])).values(),
]

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const choice = (...choices: string[]) => ({
  wanted: `one of ${choices.join(', ')}`,
  accepts: (value: unknown): boolean => choices.some((candidate) => candidate === value),
})

/** What JSON can say of `Options`. The compiler would object too, but not in terms of the user's file. */
const optionRules = new Map([
  ['dialect', choice(...dialects)],
  ['ambiguity', choice('eager', 'lazy', 'error')],
  ['scope', { wanted: 'an object', accepts: isRecord }],
  [
    'modules',
    {
      wanted: 'an object of source texts',
      accepts: (value: unknown) => isRecord(value) && Object.values(value).every((text) => typeof text === 'string'),
    },
  ],
])

function optionsOn(line: string, number: number): object {
  const json = line.match(/^\s*#\s*options:\s*(\{.*)$/s)?.[1]
  if (json === undefined) return {}
  let options: object
  try {
    options = JSON.parse(json)
  } catch (error) {
    throw new BadFile(number, `the options are not JSON: ${reasonOf(error)}`)
  }
  for (const [name, value] of Object.entries(options)) {
    const rule = optionRules.get(name)
    if (!rule) throw new BadFile(number, `there is no option '${name}', only ${[...optionRules.keys()].join(', ')}`)
    if (!rule.accepts(value)) throw new BadFile(number, `the option '${name}' must be ${rule.wanted}`)
  }
  return options
}

/** A text with its `# options:` lines laid over the defaults. Throws `BadFile`. */
export function sourceOf(text: string, defaults: Source['options']): Source {
  const stated = linesOf(text).map((line, index) => optionsOn(line, index + 1))
  return { text, options: Object.assign({}, defaults, ...stated.filter((options) => Object.keys(options).length > 0)) }
}

/** Throws `BadFile`. */
export function readSource(path: string, defaults: Source['options']): Source {
  let bytes: Buffer
  try {
    bytes = readFileSync(userPath(path))
  } catch (error) {
    throw new BadFile(1, `cannot read the file: ${reasonOf(error)}`)
  }
  return sourceOf(decode(bytes), defaults)
}
