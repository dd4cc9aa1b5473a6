// The puzzles of docs/puzzles, and what the compiler says of attempts at them.

import { basename } from 'node:path'
import { type CompilerDiagnostic, compile } from '../lib/compiler.js'
import { type Files, projectFiles, readProjectFile } from '../lib/project.js'
import { type Failure, failuresOf, hintFor, idOf, readPuzzle } from './format.js'

export const puzzlePaths = (): string[] => projectFiles('docs/puzzles', /^docs\/puzzles\/\d\d-[^/]*\.ts$/)

export const solutionOf = (path: string): string => readProjectFile(`docs/puzzles/solutions/${basename(path)}`)

export const hintOf = (path: string): string | undefined =>
  hintFor(idOf(path), readProjectFile('docs/puzzles/hints.md'))

const firstSemanticCode = 2000

async function errorsIn(attempts: Files): Promise<CompilerDiagnostic[]> {
  const judge = readProjectFile('docs/puzzles/solved.ts')
  // A solution is one folder further down, and looks for the judge above it.
  const files = { ...attempts, 'solved.ts': judge, 'attempts/solved.ts': "export * from '../solved.js'" }
  const { diagnostics } = await compile(files, { seconds: 300 })
  // A syntax error anywhere keeps the compiler from checking types, so the others would look solved.
  const unreadable = diagnostics.filter(({ code }) => code < firstSemanticCode)
  const readable = Object.entries(attempts).filter(([name]) => !unreadable.some(({ file }) => file === name))
  if (readable.length === Object.keys(attempts).length) return diagnostics
  return [...unreadable, ...(await errorsIn(Object.fromEntries(readable)))]
}

/** The failures of each text, from one run of the compiler. */
export async function judge(texts: readonly string[]): Promise<Failure[][]> {
  const nameOf = (index: number): string => `attempts/${index}.ts`
  const errors = await errorsIn(Object.fromEntries(texts.map((text, index) => [nameOf(index), text])))
  return texts.map((text, index) => {
    const attempt = readPuzzle('', text)
    if (!attempt) return [{ line: 1, message: 'The comments above and below the answer are gone. Put them back.' }]
    const complaints = errors.filter(({ file }) => file === nameOf(index))
    return failuresOf(attempt, complaints)
  })
}
