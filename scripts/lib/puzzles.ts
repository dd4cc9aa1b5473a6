// The puzzles of docs/puzzles, and what the compiler says of each.

import { basename } from 'node:path'
import { type CompilerDiagnostic, compileFiles } from './compiler.js'
import { projectFiles, readProjectFile } from './project.js'

export interface Puzzle {
  /** As in `01-a-first-shape`. */
  name: string
  path: string
  solution: string
}

export const puzzles = (): Puzzle[] =>
  projectFiles('docs/puzzles', /^docs\/puzzles\/\d\d-[^/]*\.ts$/).map((path) => ({
    name: basename(path, '.ts'),
    path,
    solution: `docs/puzzles/solutions/${basename(path)}`,
  }))

/** The comment that opens a puzzle. */
export const taskOf = ({ path }: Puzzle): string =>
  readProjectFile(path)
    .split(/\r?\n\r?\n/)[0]
    .replace(/^\/\/ /gm, '')

export function hintOf({ name }: Puzzle): string | undefined {
  const sections = readProjectFile('docs/puzzles/hints.md').split(/^## /m)
  return sections
    .find((section) => section.startsWith(name))
    ?.slice(name.length)
    .trim()
}

/** The errors of each file, from one run of the compiler. */
export async function errorsIn(paths: string[]): Promise<CompilerDiagnostic[][]> {
  const { diagnostics } = await compileFiles(paths)
  // A syntax error anywhere keeps the compiler from checking types, so the others would look solved.
  const unreadable = new Set(diagnostics.filter(({ code }) => code < 2000).map(({ file }) => file))
  const readable = paths.filter((path) => !unreadable.has(path))
  const further = readable.length > 0 && readable.length < paths.length ? await errorsIn(readable) : []
  const all = [...diagnostics.filter(({ file }) => further.length === 0 || unreadable.has(file)), ...further.flat()]
  return paths.map((path) => all.filter(({ file }) => file === path))
}
