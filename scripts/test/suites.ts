// The parts of `npm test`: which files each one covers, and how it judges them.

import { readdirSync } from 'node:fs'
import { type Compilation, type Compiler, compileFiles, compileProject, formatDiagnostic } from '../lib/compiler.js'
import { run, script } from '../lib/process.js'
import { entryPoints, projectFiles, readProjectFile, root } from '../lib/project.js'
import { casePrograms, checkCases } from './cases.js'

export interface Tally {
  passed: number
  failed: number
  /** What went wrong. */
  report: string
}

export interface Suite {
  name: string
  files: string[]
  /** The most files in one job. Default: all. */
  batch?: number
  /** Runs only when a filter names the suite or its file. */
  onRequest?: boolean
  run: (files: string[], compiler: Compiler) => Promise<Tally>
}

interface Problem {
  file: string
  text: string
}

/** Each file is one test. A problem in any other file fails that one too. */
function byFile(files: string[], problems: Problem[]): Tally {
  const failing = new Set(problems.map(({ file }) => file))
  return {
    passed: files.filter((file) => !failing.has(file)).length,
    failed: failing.size,
    report: problems.map(({ text }) => text).join('\n'),
  }
}

const problemsIn = ({ diagnostics }: Compilation): Problem[] =>
  diagnostics.map((diagnostic) => ({ file: diagnostic.file, text: formatDiagnostic(diagnostic) }))

const asOneTest = (passed: boolean, report: string): Tally => ({ passed: +passed, failed: +!passed, report })

async function lint(files: string[]): Promise<Tally> {
  const biome = 'node_modules/@biomejs/biome/bin/biome'
  const { status, output } = await run([process.execPath, biome, 'check', '--error-on-warnings', ...files])
  return asOneTest(status === 0, output)
}

async function checkDeclarations(files: string[], compiler: Compiler): Promise<Tally> {
  const compilation = await compileFiles(files, { compiler, compilerOptions: { skipLibCheck: false } })
  // The array libraries' own declarations are not ours to mend.
  const problems = problemsIn(compilation).filter(({ file }) => !file.includes('node_modules/'))
  return asOneTest(problems.length === 0, byFile(files, problems).report)
}

async function checkProject([config = '']: string[], compiler: Compiler): Promise<Tally> {
  const problems = problemsIn(await compileProject(root, config, { compiler }))
  return asOneTest(problems.length === 0, byFile([], problems).report)
}

async function expectType(files: string[], compiler: Compiler): Promise<Tally> {
  return byFile(files, problemsIn(await compileFiles(files, { compiler, seconds: 600 })))
}

async function markedCases([program = '']: string[], compiler: Compiler): Promise<Tally> {
  const problems = await checkCases(program, compiler)
  return asOneTest(problems.length === 0, problems.join('\n'))
}

async function tsd(files: string[]): Promise<Tally> {
  const { status, stdout, output } = await run(script('scripts/test/tsd.ts', ...files), { seconds: 600 })
  return status === 0 ? byFile(files, JSON.parse(stdout)) : asOneTest(false, output)
}

async function nodeTest(files: string[]): Promise<Tally> {
  const { status, timedOut, output } = await run(script('--test-reporter=spec', ...files), { seconds: 1200 })
  const total = (word: string): number => Number(output.match(new RegExp(`ℹ ${word} (\\d+)`))?.[1] ?? 0)
  const passed = total('pass')
  return {
    passed,
    failed: Math.max(total('fail') + total('cancelled'), status === 0 && passed > 0 ? 0 : 1),
    report: timedOut ? `${output}\nOut of time` : output.replace(/.*✖ failing tests:\n/s, ''),
  }
}

async function docs(files: string[], compiler: Compiler): Promise<Tally> {
  // Loaded late, since it brings a whole compiler with it.
  const { checkDocs } = await import('../docs/check.js')
  const results = await checkDocs(Object.fromEntries(files.map((file) => [file, readProjectFile(file)])), compiler)
  const failed = results.filter((problems) => problems.length > 0).length
  return { passed: results.length - failed, failed, report: results.flat().join('\n') }
}

const declarations = [...Object.values(entryPoints()), ...projectFiles('types', /\.d\.ts$/)]
const pages = [...readdirSync(root).filter((name) => name === 'README.md'), ...projectFiles('docs', /\.md$/)]

/** The long jobs come first, so that the cores finish together. */
export const suites: Suite[] = [
  { name: 'tsd', files: projectFiles('test-d', /\.test-d\.ts$/), run: tsd },
  // TypeScript 5.9 has not the memory for all of these at once.
  { name: 'expect-type', files: projectFiles('test-d', /\.test\.ts$/), batch: 12, run: expectType },
  { name: 'declarations', files: declarations, run: checkDeclarations },
  { name: 'docs', files: [...pages, ...declarations], run: docs },
  { name: 'spec', files: projectFiles('test-d', /\.spec\.ts$/), batch: 1, run: nodeTest },
  { name: 'slow', files: projectFiles('test-d', /\.slow\.ts$/), batch: 1, onRequest: true, run: nodeTest },
  { name: 'cases', files: casePrograms, batch: 1, run: markedCases },
  {
    name: 'programs',
    files: ['scripts', 'examples', 'playground'].map((folder) => `${folder}/tsconfig.json`),
    batch: 1,
    run: checkProject,
  },
  { name: 'lint', files: ['.'], run: lint },
]
