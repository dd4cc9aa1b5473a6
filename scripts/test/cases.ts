// Marked TypeScript programs. A line that ends in `// E` must have an error, and no other may. `// E: a b` also wants
// `a` and `b` in the message.

import { mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import {
  type Compiler,
  type CompilerDiagnostic,
  compileProject,
  formatDiagnostic,
  withProject,
} from '../lib/compiler.js'
import { type Files, projectFiles, readProjectFile, root } from '../lib/project.js'

const casesFolder = 'test-d/cases/typescript'

const sources = projectFiles(casesFolder, /\.ts$/)

/** Each folder is one program. The files beside the folders serve them all. */
export const casePrograms: string[] = [...new Set(sources.map(dirname))].filter((folder) => folder !== casesFolder)

export function mismatches(file: string, text: string, diagnostics: CompilerDiagnostic[]): string[] {
  return text.split('\n').flatMap((source, index) => {
    const found = diagnostics.filter((diagnostic) => diagnostic.file === file && diagnostic.line === index + 1)
    const marker = source.match(/\/\/ E(?:: (.*))?$/)
    if (marker === null) return found.map(formatDiagnostic)
    if (found.length === 0) return [`${file}:${index + 1}: expected an error`]
    const said = found.map(({ message }) => message).join('\n')
    const missing = (marker[1]?.split(' ') ?? []).filter((word) => !said.includes(word))
    return missing.map((word) => `${file}:${index + 1}: expected "${word}" in: ${said}`)
  })
}

/** Where a program's errors differ from its markers. */
export async function checkCases(program: string, compiler: Compiler): Promise<string[]> {
  const paths = sources.filter((path) => [program, casesFolder].includes(dirname(path)))
  const files: Files = Object.fromEntries(paths.map((path) => [path, readProjectFile(path)]))
  const { diagnostics } = await withProject(files, { lib: ['es2022', 'esnext.disposable', 'dom'] }, (folder) => {
    // A `/// <reference types>` finds only installed packages.
    const installed = join(folder, casesFolder, 'node_modules')
    mkdirSync(installed)
    symlinkSync(root, join(installed, 'starshape'), 'junction')
    return compileProject(folder, 'tsconfig.json', { compiler, seconds: 600 })
  })
  return [
    ...Object.entries(files).flatMap(([file, text]) => mismatches(file, text, diagnostics)),
    ...diagnostics.filter(({ file }) => !(file in files)).map(formatDiagnostic),
  ]
}
