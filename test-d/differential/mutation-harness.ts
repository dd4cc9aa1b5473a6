// Plants slips in an example, one at a time, and checks that each is a compile error on its own line.

import assert from 'node:assert/strict'
import { type Compiler, compile, formatDiagnostic } from '../../scripts/lib/compiler.js'
import { readProjectFile } from '../../scripts/lib/project.js'

export interface Slip {
  /** Text that stands once in the example, within one line. */
  right: string
  wrong: string
  /** What the error must say. */
  says: RegExp
}

/** The example must stand alone, importing only packages. It is compiled once with all its mutants. */
export async function assertSlipsCaught(example: string, slips: Slip[]): Promise<void> {
  const source = readProjectFile(example)
  const mutants = slips.map(({ right, wrong }, index) => {
    const [before, after, ...others] = source.split(right)
    assert.ok(after !== undefined && others.length === 0, `${example} must hold this once: ${right}`)
    return { file: `mutant-${index}.ts`, text: before + wrong + after, line: before.split('\n').length }
  })
  const files = Object.fromEntries([['original.ts', source], ...mutants.map(({ file, text }) => [file, text])])
  const { diagnostics } = await compile(files, {
    compiler: process.env.COMPILER as Compiler,
    compilerOptions: { types: ['node'] },
  })

  const errorsIn = (name: string) => diagnostics.filter(({ file }) => file === name)
  assert.deepEqual(errorsIn('original.ts').map(formatDiagnostic), [])
  const missed = mutants.flatMap(({ file, line }, index) => {
    const { wrong, says } = slips[index]
    const caught = errorsIn(file).some((error) => error.line === line && says.test(error.message))
    return caught ? [] : [`line ${line}, ${wrong}: ${errorsIn(file).map(formatDiagnostic).join('; ') || 'no error'}`]
  })
  assert.deepEqual(missed, [])
}
