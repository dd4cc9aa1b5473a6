// Checks the shape operations against a file of recorded answers.

import { existsSync, readFileSync } from 'node:fs'
import { count, main, oneOf, UsageError, userPath } from './lib/cli.js'
import { type Compiler, compilers } from './lib/compiler.js'
import { tryEvaluate } from './lib/evaluate.js'
import { literalValue } from './lib/literal.js'

const usage = `Usage: npm run shape-cases -- [--compiler V]… FILE.jsonl

Each line of the file is a case: {"op": "Tile", "type": "Tile<[2], [3]>", "expect": [6]}.
"expect" is "fail" where the operation must give a Fail.

  --compiler V   7, 6 or 5.9; may be repeated (default: 7 and 5.9)`

interface Case {
  line: number
  op: string
  type: string
  expect: unknown
}

function parseCase(text: string, line: number): Case {
  try {
    const { op, type, expect } = JSON.parse(text)
    if (/^[A-Z]\w*$/.test(op) && type.startsWith(`${op}<`) && expect !== undefined) return { line, op, type, expect }
  } catch {
    // Reported below, like any other line that is no case.
  }
  throw new UsageError(`Line ${line} is not a case`)
}

function readCases(path: string): Case[] {
  if (!existsSync(path)) throw new UsageError(`No such file: ${path}`)
  const lines = readFileSync(path, 'utf8').split('\n')
  const cases = lines.flatMap((text, index) => (text.trim() === '' ? [] : [parseCase(text, index + 1)]))
  if (cases.length === 0) throw new UsageError(`No cases in ${path}`)
  return cases
}

const agrees = (printed: string, expect: unknown): boolean =>
  expect === 'fail'
    ? /^Fail<"[^"]+", "(?:[^"\\]|\\.)+">$/.test(printed)
    : JSON.stringify(literalValue(printed)) === JSON.stringify(expect)

/** Prints each disagreement and a total. Gives whether all agree. */
async function check(cases: Case[], compiler: Compiler): Promise<boolean> {
  const prelude = `import type { ${[...new Set(cases.map(({ op }) => op))].join(', ')} } from 'starshape'`
  const types = cases.map(({ type }) => type)
  const answers = await tryEvaluate(types, { prelude, compiler, seconds: 300 })
  const wrong = cases.flatMap(({ line, type, expect }, index) => {
    const { printed, error } = answers[index]
    if (printed !== undefined && agrees(printed, expect)) return []
    return [`line ${line}: ${type}\n    expected ${JSON.stringify(expect)}, got ${printed ?? error}`]
  })
  for (const report of wrong) console.log(report)
  const agreeing = (cases.length - wrong.length).toLocaleString('en-US')
  console.log(`TypeScript ${compiler}: ${agreeing} of ${count(cases.length, 'case')} agree`)
  return wrong.length === 0
}

await main(usage, { compiler: { type: 'string', multiple: true } }, async ({ values, positionals }) => {
  if (positionals.length !== 1) throw new UsageError('Give one file of cases')
  const chosen = (values.compiler ?? ['7', '5.9']).map((version) => oneOf('compiler', version, compilers))
  const cases = readCases(userPath(positionals[0]))
  let allAgree = true
  for (const compiler of chosen) allAgree = (await check(cases, compiler)) && allAgree
  return allAgree ? 0 : 1
})
