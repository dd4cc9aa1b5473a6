// `Check` against real Pyright, on generated programs about TypeVarTuple, ParamSpec and tuples.
//
// SEED and PROGRAMS choose other programs, and COMPILER another TypeScript.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import type { Compiler } from '../../../scripts/lib/compiler.js'
import { readProjectFile } from '../../../scripts/lib/project.js'
import { classify, differences } from './differences.js'
import { generate } from './generator.js'
import { compare, hasTypes, isRefused, type Line, summary, typesDiffer, verdictsDiffer } from './harness.js'

const programs = generate(Number(process.env.PROGRAMS ?? 312), Number(process.env.SEED ?? 646))
const examples = differences.map(({ example }) => `from typing import Any, Callable, Literal, Protocol\n${example}`)
const compared = await compare([...programs.map(({ source }) => source), ...examples], process.env.COMPILER as Compiler)

const lines = compared.slice(0, programs.length).flat()
const questions = new Set(programs.flatMap((program, index) => program.questions.map((at) => compared[index][at - 1])))

const differs = (line: Line): boolean => verdictsDiffer(line) || typesDiffer(line)

const describe = (line: Line): string =>
  `${line.source}\nline ${line.number}\n  Pyright: ${summary(line.pyright)}\n  Check: ${summary(line.ours)}\n`

const share = (part: number, whole: number): string => `${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`

test('about a third of the questions are invalid, and nothing else is', (context) => {
  const invalid = [...questions].filter(({ pyright }) => isRefused(pyright)).length
  context.diagnostic(`${programs.length} programs; Pyright refuses ${share(invalid, questions.size)}`)
  assert.ok(Math.abs(invalid / questions.size - 1 / 3) < 0.05)
  const refused = lines.filter((line) => !questions.has(line) && (isRefused(line.pyright) || isRefused(line.ours)))
  assert.equal(refused.map(describe).join('\n'), '')
})

test('at least 98% of the verdicts agree', (context) => {
  const agreed = [...questions].filter((line) => !verdictsDiffer(line)).length
  context.diagnostic(`verdicts: ${share(agreed, questions.size)}`)
  assert.ok(agreed >= 0.98 * questions.size)
})

test('at least 94% of the revealed types are the same text', (context) => {
  const revealed = lines.filter(hasTypes)
  const agreed = revealed.filter((line) => !typesDiffer(line)).length
  context.diagnostic(`revealed types: ${share(agreed, revealed.length)}`)
  assert.ok(revealed.length > programs.length && agreed >= 0.94 * revealed.length)
})

test('every difference is of a known kind', (context) => {
  const different = lines.filter(differs)
  for (const { name } of differences) {
    const found = different.filter((line) => classify(line) === name)
    context.diagnostic(
      `${name}: ${found.filter(verdictsDiffer).length} verdicts, ${found.filter(typesDiffer).length} types`,
    )
  }
  const unknown = different.filter((line) => classify(line) === undefined)
  assert.equal(unknown.map(describe).join('\n'), '')
})

test('each known kind still differs, and the manual explains it', () => {
  const manual = readProjectFile('docs/pyright.md')
  for (const [index, { name }] of differences.entries()) {
    const example = compared[programs.length + index]
    assert.deepEqual(example.filter(differs).map(classify), [name], describe(example[example.length - 1]))
    assert.ok(manual.includes(`# ${name}: `), `docs/pyright.md has no example of "${name}"`)
  }
})
