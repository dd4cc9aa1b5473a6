// Runs a TypeScript compiler, capped in time and memory, and reads what it reports.

import { run } from './process.js'

/** @import { Installation } from './installed.js' */
/** @import { Command } from './process.js' */

/**
 * @typedef {object} Limits
 * @property {number} [seconds] Default 120.
 * @property {number} [megabytes] Default 3,000.
 * @property {number} [spareMegabytes] TypeScript 7 collects no garbage until it holds this much, which saves time.
 * @property {boolean} [parallel] Lets TypeScript 7 use all cores. Its instantiation counts are then not exact.
 * @property {boolean} [measured] Without this the compiler's own figures are 0, and it ends sooner. Default true.
 */

/**
 * @typedef {object} CompilerDiagnostic
 * @property {string} file From the folder of the run, or '' if no file is to blame.
 * @property {number} line
 * @property {number} column
 * @property {number} code
 * @property {string} message With its elaboration on further lines.
 */

/**
 * @typedef {object} Compilation
 * @property {CompilerDiagnostic[]} diagnostics
 * @property {number} instantiations
 * @property {number} checkSeconds
 * @property {number} seconds The whole run, by the clock.
 * @property {number} megabytes
 */

/** The compiler ran out of time or memory, or crashed. */
export class Unfinished extends Error {}

/** @type {(installation: Installation, megabytes: number, parallel: boolean) => Command} */
function cappedCommand({ program, isNative }, megabytes, parallel) {
  if (!isNative) return [process.execPath, `--max-old-space-size=${megabytes}`, program]
  /** @type {Command} */
  const native = parallel ? [program] : [program, '--singleThreaded']
  // Go has no hard limit of its own, and only Linux enforces this one.
  if (process.platform !== 'linux') return native
  return ['/bin/sh', '-c', 'ulimit -d "$0" 2>/dev/null; exec "$@"', String(megabytes * 1024), ...native]
}

/** @type {(output: string) => CompilerDiagnostic[]} */
function readDiagnostics(output) {
  const pattern = /^(?:(\S[^\n]*?)\((\d+),(\d+)\): )?error TS(\d+): ([^\n]*(?:\n {2}[^\n]*)*)/gm
  return [...output.replaceAll('\r\n', '\n').matchAll(pattern)].map(
    ([, file = '', line = 0, column = 0, code, message = '']) => ({
      file,
      line: Number(line),
      column: Number(column),
      code: Number(code),
      message,
    }),
  )
}

/** @type {(diagnostic: CompilerDiagnostic) => string} */
export const formatDiagnostic = ({ file, line, column, code, message }) =>
  `${file && `${file}:${line}:${column}: `}TS${code}: ${message}`

/**
 * Compiles a tsconfig file. Throws `Unfinished`.
 * @param {Installation} installation
 * @param {string} folder
 * @param {string} config
 * @param {Limits} [limits]
 * @returns {Promise<Compilation>}
 */
export async function runCompiler(installation, folder, config, limits = {}) {
  const { seconds = 120, megabytes = 3000, spareMegabytes, parallel = false, measured = true } = limits
  const flags = ['--project', config, '--pretty', 'false', ...(measured ? ['--extendedDiagnostics'] : [])]
  /** @type {Record<string, string>} */
  const env = { GOMEMLIMIT: `${Math.floor(spareMegabytes ?? megabytes * 0.8)}MiB` }
  if (spareMegabytes) env.GOGC = 'off'
  // TypeScript 7 catches SIGTERM, and finishes the file first.
  const exit = await run([...cappedCommand(installation, megabytes, parallel), ...flags], {
    cwd: folder,
    seconds,
    env,
    killSignal: 'SIGKILL',
  })
  const name = `TypeScript ${installation.version}`
  if (exit.timedOut) throw new Unfinished(`${name} did not finish in ${seconds} s`)

  /** @type {(label: string) => number} */
  const figure = (label) => Number(exit.stdout.match(new RegExp(`^${label}: +([\\d.]+)`, 'm'))?.[1] ?? 0)
  const diagnostics = readDiagnostics(exit.stdout)
  if (exit.status !== 0 && diagnostics.length === 0) {
    if (/out of memory|cannot allocate/i.test(exit.output))
      throw new Unfinished(`${name} needed more than ${megabytes} MB`)
    const reason = exit.output.match(/^(?:\w*Error|panic|fatal error).*/m)?.[0] ?? exit.output.trim().slice(0, 200)
    throw new Unfinished(`${name} crashed: ${reason || 'the system stopped it'}`)
  }
  return {
    diagnostics,
    instantiations: figure('Instantiations'),
    checkSeconds: figure('Check time'),
    seconds: exit.seconds,
    megabytes: Math.round(figure('Memory used') / 1024),
  }
}
