// Implication between random refinements, against brute force. None that is false may be accepted.

import assert from 'node:assert/strict'
import { type TestContext, test } from 'node:test'
import fc from 'fast-check'
import { evaluate } from '../../scripts/lib/evaluate.js'
import { literalValue } from '../../scripts/lib/literal.js'

const prelude = `
import type { Assignable, Fail, Predicate } from 'starshape'
interface IsMultipleOf extends Predicate { claim: ['%', this['args'][0], this['args'][1], 0] }
type Verdict<From extends string, To extends string> =
  Assignable<From, To, { scope: { IsMultipleOf: IsMultipleOf } }> extends infer Answer
    ? Answer extends Fail ? Answer['code'] : Answer
    : never`

const seed = Number(process.env.SEED ?? 612)
const numRuns = process.env.FUZZ === 'long' ? 1000 : 60

/** An annotation's text, and its meaning for a value of `This`. */
interface Piece<Result> {
  text: string
  at: (value: number) => Result
}
type Test = Piece<boolean>

function apply<From, To>(name: string, run: (...args: From[]) => To, ...args: Piece<From>[]): Piece<To> {
  const text = `${name}[${args.map((arg) => arg.text).join(', ')}]`
  return { text, at: (value) => run(...args.map((arg) => arg.at(value))) }
}

const literal = (min: number, max: number): fc.Arbitrary<Piece<number>> =>
  fc.noBias(fc.integer({ min, max })).map((n) => ({ text: `Literal[${n}]`, at: () => n }))

const comparisons: [string, (a: number, b: number) => boolean][] = [
  ['Equals', (a, b) => a === b],
  ['IsLessThan', (a, b) => a < b],
  ['IsLessEq', (a, b) => a <= b],
  ['IsGreaterThan', (a, b) => a > b],
  ['IsGreaterEq', (a, b) => a >= b],
]
const properties: [string, (a: number) => boolean][] = [
  ['IsPositive', (a) => a > 0],
  ['IsNegative', (a) => a < 0],
  ['IsEven', (a) => Math.abs(a % 2) === 0],
  ['IsOdd', (a) => Math.abs(a % 2) === 1],
]

const halves = literal(-12, 12).map(({ at }) => ({ text: `${at(0) / 2}`, at: () => at(0) / 2 }))

const simple = (operand: fc.Arbitrary<Piece<number>>, bound = literal(-6, 6)): fc.Arbitrary<Test> =>
  fc.oneof(
    fc.tuple(fc.constantFrom(...comparisons), operand, bound).map(([[name, run], a, b]) => apply(name, run, a, b)),
    fc.tuple(fc.constantFrom(...properties), operand).map(([[name, run], a]) => apply(name, run, a)),
  )

const operate = (
  a: Piece<number>,
  sign: string,
  run: (a: number, b: number) => number,
  b: Piece<number>,
): Piece<number> => ({
  text: `${a.text} ${sign} ${b.text}`,
  at: (value) => run(a.at(value), b.at(value)),
})

/** Arithmetic on the subject, and a user's predicate. */
function rich(subject: Piece<number>): fc.Arbitrary<Test> {
  const operand = fc.oneof(
    fc.constant(subject),
    literal(-3, 3).map((n) => apply('Plus', (a: number, b: number) => a + b, subject, n)),
    literal(-3, 3).map((n) => apply('Times', (a: number, b: number) => a * b, n, subject)),
    literal(2, 4).map((n) => operate(subject, '//', (a, b) => Math.floor(a / b), n)),
    literal(2, 4).map((n) => operate(subject, '%', (a, b) => ((a % b) + b) % b, n)),
  )
  const multiple = fc
    .tuple(operand, literal(2, 6))
    .map(([a, b]) => apply('IsMultipleOf', (x: number, y: number) => x % y === 0, a, b))
  return fc.oneof(simple(operand), multiple)
}

function nested(leaf: fc.Arbitrary<Test>, depth: number): fc.Arbitrary<Test> {
  if (depth === 0) return leaf
  const inner = nested(leaf, depth - 1)
  return fc.oneof(
    leaf,
    inner.map((a) => apply('Not', (x: boolean) => !x, a)),
    fc.tuple(inner, inner).map(([a, b]) => apply('And', (x: boolean, y: boolean) => x && y, a, b)),
    fc.tuple(inner, inner).map(([a, b]) => apply('Or', (x: boolean, y: boolean) => x || y, a, b)),
  )
}

// Every literal is small, so beyond these ranges nothing new happens.
const range = (from: number, to: number, step = 1): number[] =>
  Array.from({ length: (to - from) / step + 1 }, (_, index) => from + index * step)

async function compare(context: TestContext, base: string, leaf: fc.Arbitrary<Test>, values: number[], least: number) {
  const cases = fc.sample(fc.tuple(nested(leaf, 2), nested(leaf, 1), nested(leaf, 2)), { seed, numRuns })
  const questions = cases.map(
    ([a, b, goal]) => `Verdict<'Annotated[${base}, ${a.text}, ${b.text}]', 'Annotated[${base}, ${goal.text}]'>`,
  )
  const verdicts = (await evaluate(questions, { prelude, seconds: 900 })).map(literalValue)

  let [holding, proved] = [0, 0]
  for (const [index, [a, b, goal]] of cases.entries()) {
    const [question, verdict] = [questions[index], verdicts[index]]
    const members = values.filter((value) => a.at(value) && b.at(value))
    if (verdict === 'contradiction') {
      assert.ok(members.length === 0 || !values.some(goal.at), question)
      continue
    }
    if (verdict === true) assert.ok(members.every(goal.at), question)
    else if (verdict === 'refuted') assert.ok(!members.some(goal.at), question)
    else assert.equal(verdict, 'unproved', question)
    if (members.every(goal.at)) holding++
    if (verdict === true) proved++
  }
  context.diagnostic(`${proved} of ${holding} true implications proved, among ${numRuns}`)
  assert.ok(holding > 0 && proved >= least * holding, `only ${proved} of ${holding} proved`)
}

const self: Piece<number> = { text: 'This', at: (value) => value }
const length: Piece<number> = { text: 'Length[This]', at: (value) => value }

test('ints', (context) => compare(context, 'int', simple(fc.constant(self)), range(-20, 20), 1))
test('lengths', (context) => compare(context, 'str', simple(fc.constant(length)), range(0, 20), 1))
test('floats', (context) => compare(context, 'float', simple(fc.constant(self), halves), range(-20, 20, 0.25), 0.9))
test('arithmetic and multiples', (context) => compare(context, 'int', rich(self), range(-150, 150), 0.8))
