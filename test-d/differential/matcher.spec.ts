// The sequence matcher against a search of every split, under all three strategies.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { evaluate } from '../../scripts/lib/evaluate.js'
import { literalValue } from '../../scripts/lib/literal.js'

type Item = { kind: 'literal' | 'repeat'; value: number } | { kind: 'variable' | 'variadic'; name: string }
type Bindings = Record<string, number | number[]>

const value = fc.integer({ min: 1, max: 3 })
const item: fc.Arbitrary<Item> = fc.oneof(
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('literal' as const), value }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('repeat' as const), value }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('variable' as const), name: fc.constantFrom('X', 'Y') }) },
  { weight: 5, arbitrary: fc.record({ kind: fc.constant('variadic' as const), name: fc.constantFrom('A', 'B', 'C') }) },
)
const problem = fc.record({
  pattern: fc.array(item, { minLength: 1, maxLength: 5 }),
  subject: fc.array(value, { maxLength: 7, size: 'max' }),
})

function spell(part: Item) {
  if ('name' in part) return part.kind === 'variadic' ? `*${part.name}` : part.name
  return part.kind === 'repeat' ? `*tuple[Literal[${part.value}], ...]` : `Literal[${part.value}]`
}

/** Every solution, the most eager first. */
function* solutions([part, ...pattern]: Item[], subject: number[], bound: Bindings): Generator<Bindings> {
  if (!part) {
    if (subject.length === 0) yield bound
    return
  }
  const single = part.kind === 'literal' || part.kind === 'variable'
  for (let count = subject.length; count >= 0; count--) {
    if (single && count !== 1) continue
    const [taken, left] = [subject.slice(0, count), subject.slice(count)]
    if ('value' in part) {
      if (taken.every((each) => each === part.value)) yield* solutions(pattern, left, bound)
    } else if (String(bound[part.name] ?? taken) === String(taken)) {
      yield* solutions(pattern, left, { ...bound, [part.name]: single ? taken[0] : taken })
    }
  }
}

function expected(all: Bindings[], strategy: string) {
  if (all.length === 0) return 'match'
  if (strategy === 'lazy') return all.at(-1)
  const distinct = new Set(all.map((each) => JSON.stringify(each)))
  return strategy === 'error' && distinct.size > 1 ? 'ambiguous' : all[0]
}

for (const [index, strategy] of ['eager', 'lazy', 'error'].entries()) {
  test(`Match finds the ${strategy} split that brute force finds`, async () => {
    const problems = fc.sample(problem, { seed: 646 + index, numRuns: 200 })
    const questions = problems.map(
      ({ pattern, subject }) =>
        `Match<'[${pattern.map(spell).join(', ')}]', [${subject}], { ambiguity: '${strategy}' }>`,
    )
    const answers = await evaluate(questions, { prelude: "import type { Match } from 'starshape'" })
    const actual = answers.map((answer) => answer.match(/^Fail<"([^"]+)"/)?.[1] ?? literalValue(answer))
    const wanted = problems.map(({ pattern, subject }) => expected([...solutions(pattern, subject, {})], strategy))
    assert.ok(wanted.filter((each) => typeof each === 'object').length >= 40, 'too few of the problems can be solved')
    for (const [at, question] of questions.entries()) assert.deepEqual([question, actual[at]], [question, wanted[at]])
  })
}
