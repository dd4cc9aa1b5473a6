// Runs Pyright, which the Python face is measured against.
import { join } from 'node:path'
import { run } from './process.js'
import { type Files, root, withFolder } from './project.js'

export interface PyrightFinding {
  file: string
  severity: 'error' | 'warning' | 'information'
  message: string
  /** Lines count from 0. */
  range: { start: { line: number } }
}

export interface PyrightRun {
  findings: PyrightFinding[]
  /** The whole run, by the clock. */
  seconds: number
}

/** Pyright's standard rules, for a fixed version of Python, whichever one the machine has. */
const settings = { pythonVersion: '3.13', typeCheckingMode: 'standard' }

/** Checks the given Python files in one run. */
export const runPyright = (files: Files): Promise<PyrightRun> =>
  withFolder({ ...files, 'pyrightconfig.json': JSON.stringify(settings) }, async (folder) => {
    const program = join(root, 'node_modules/pyright/index.js')
    const { status, stdout, output, seconds } = await run([process.execPath, program, '--outputjson'], { cwd: folder })
    // It exits with 1 for errors in the files, and with more for a failure of its own.
    if (status !== 0 && status !== 1) throw new Error(`Pyright failed: ${output.slice(0, 500)}`)
    return { findings: JSON.parse(stdout).generalDiagnostics, seconds }
  })
