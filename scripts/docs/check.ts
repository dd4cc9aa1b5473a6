// Checks every example in the docs and the doc comments, and that each public type has one.

import { describeMismatches } from '../../command/markers.js'
import { dialects, sourceOf } from '../../command/source.js'
import { diagnose } from '../check/diagnose.js'
import type { Compiler } from '../lib/compiler.js'
import { type Export, exportsOf } from '../lib/exports.js'
import { entryPoints, type Files } from '../lib/project.js'
import { type Example, examplesIn } from './extract.js'
import { checkTypeScript } from './typescript.js'

type Exports = Map<string, Export[]>

/** Later modules win: the package, then the entry that the file belongs to, then the file itself. */
function implicitImports(file: string, exports: Exports): Map<string, string> {
  const entries = Object.values(entryPoints()).filter((entry) => file.includes(entry.replace('.d.ts', '')))
  return new Map(
    ['index.d.ts', ...entries, file].flatMap((module) =>
      (exports.get(module) ?? []).map(({ name }) => [name, `~/${module.replace(/\.d\.ts$/, '.js')}`] as const),
    ),
  )
}

async function checkPython(examples: Example[], compiler: Compiler): Promise<string[][]> {
  const sources = examples.map(({ code, words }) => {
    const dialect = dialects.find((name) => words.includes(name)) ?? 'extended'
    // The padding would count towards the checker's limit on lines.
    return sourceOf(code.replace(/^\n+/, ''), { dialect })
  })
  const verdicts = await diagnose(sources, { compiler })
  return examples.map(({ file, code }, index) => {
    const offset = code.search(/[^\n]|$/)
    const { diagnostics, failure } = verdicts[index] ?? {}
    if (!diagnostics) return [`${file}:${offset}: ${failure}`]
    return describeMismatches(file, code.slice(offset), diagnostics, offset)
  })
}

function missingExamples(files: string[], exports: Exports): string[][] {
  const problems = Object.values(entryPoints())
    .flatMap((entry) => exports.get(entry) ?? [])
    .filter(({ file, hasExample }) => files.includes(file) && !hasExample)
    .map(({ file, name }) => `${file}: the public type ${name} has no @example`)
  return [...new Set(problems)].map((problem) => [problem])
}

/** A list of problems for each example, empty if it holds. `files` maps paths in the checkout to their text. */
export async function checkDocs(files: Files, compiler: Compiler = '7'): Promise<string[][]> {
  const paths = Object.keys(files)
  const exports = exportsOf([...Object.values(entryPoints()), ...paths.filter((path) => path.endsWith('.d.ts'))])
  const examples = Object.entries(files).flatMap(([path, text]) => examplesIn(path, text))
  const written = (language: Example['language']): Example[] =>
    examples.filter((example) => example.language === language)
  return [
    ...(await checkTypeScript(written('ts'), ({ file }) => implicitImports(file, exports), compiler)),
    ...(await checkPython(written('python'), compiler)),
    ...missingExamples(paths, exports),
  ]
}
