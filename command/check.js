// The command: prints what `Check` says of Python files, or scores it against their markers.

import { readFileSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { packageFolder } from './ask.js'
import { main, oneOf, UsageError } from './cli.js'
import { compilers, findTypeScript } from './compiler/installed.js'
import { Progress } from './progress.js'
import { checkProject } from './project.js'
import { describeRun, reportDiagnostics, reportScores } from './report.js'
import { dialects } from './source.js'

/** @type {(name: string) => string} */
const usageOf = (name) => `Usage: ${name} [OPTION…] PATH…

Checks Python files, and the .py and .pyi files under folders.

  --dialect D    extended (default), spec, draft-2021 or draft-2020
  --path DIR     also search this folder for imports; may be given again
  --format F     text (default) or json
  --markers      score each file against its # E, # E?, # E[tag], # W and # R: comments
  --compiler V   TypeScript 7, 6 or 5.9 (default: the one that is installed)
  --timeout S    seconds for one compiler run (default 120)
  --stats        show each compiler run's instantiations, time and memory
  --version      show the version of starshape
  --help         show this

A line '# options: {…}' in a file gives further options as JSON.
Exits with 0 if all is well, 1 for an error or a mismatch, and 2 for a wrong command or no TypeScript.`

const flags = /** @type {const} */ ({
  dialect: { type: 'string', default: 'extended' },
  path: { type: 'string', multiple: true },
  format: { type: 'string', default: 'text' },
  markers: { type: 'boolean' },
  compiler: { type: 'string' },
  timeout: { type: 'string', default: '120' },
  stats: { type: 'boolean' },
  version: { type: 'boolean' },
})

/** @type {(value: string) => number} */
function secondsOf(value) {
  const seconds = Number(value)
  if (seconds > 0 && seconds <= 86_400) return seconds
  throw new UsageError(`--timeout must be a number of seconds, up to 86400, not '${value}'`)
}

/** @type {(path: string) => string} */
function folderOf(path) {
  try {
    if (statSync(path).isDirectory()) return resolve(path)
  } catch {
    // Whatever the reason, there is no folder to search.
  }
  throw new UsageError(`--path must name a folder, not '${path}'`)
}

/**
 * @param {string} name How the user calls the command.
 * @param {string} home The first place to look for TypeScript.
 * @returns {Promise<void>}
 */
export const check = (name, home) =>
  main(usageOf(name), flags, async ({ values, positionals }) => {
    if (values.version) {
      console.log(JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8')).version)
      return 0
    }
    const dialect = oneOf('dialect', values.dialect, dialects)
    const format = oneOf('format', values.format, ['text', 'json'])
    const compiler = values.compiler === undefined ? undefined : oneOf('compiler', values.compiler, compilers)
    const limits = { seconds: secondsOf(values.timeout), measured: values.stats ?? false }
    const importPaths = (values.path ?? []).map(folderOf)
    if (positionals.length === 0) throw new UsageError('Name at least one file or folder')
    const typescript = await findTypeScript(compiler, [home, packageFolder])

    const progress = new Progress(process.stderr)
    const findings = await checkProject(
      { paths: positionals, importPaths, dialect, onProgress: (done, total) => progress.update(done, total) },
      {
        typescript,
        limits,
        onCompiled(compilation) {
          if (!values.stats) return
          progress.clear()
          console.error(describeRun(compilation))
        },
      },
    ).finally(() => progress.stop())

    const report = values.markers ? reportScores(findings) : reportDiagnostics(findings, process.stdout.isTTY === true)
    console.log(format === 'json' ? JSON.stringify(report.json, null, 2) : report.text)
    return report.isClean ? 0 : 1
  })
