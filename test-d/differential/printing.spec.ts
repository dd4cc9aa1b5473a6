// Printing a type and reading the text again gives the same type.
//
// Callables are left out: they print as Pyright prints them, `(int) -> str`, which is no annotation.
// So is `Literal[True, False]`, which prints as `bool`, and a Map of an open run over an alias, whose name is gone.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { diagnose } from '../../scripts/check/diagnose.js'
import { evaluate } from '../../scripts/lib/evaluate.js'
import { literalType, literalValue } from '../../scripts/lib/literal.js'

const prelude = `
import type { Annotated } from '~/test-d/annotations/fixture.js'
import type { Print } from '~/types/terms/print/print.js'
import type { Same } from '~/types/terms/same.js'
type Trip<Text extends string> = Annotated<Text> extends { problems: []; term: infer Term }
  ? Print<Term> extends infer Printed extends string
    ? [Printed, Annotated<Printed>['problems']['length'], Same<Term, Annotated<Printed>['term']>]
    : never
  : 'refused'`

const seed = Number(process.env.SEED ?? 646)
const oneOf = (...texts: string[]): fc.Arbitrary<string> => fc.constantFrom(...texts)
const list = (item: fc.Arbitrary<string>, minLength: number): fc.Arbitrary<string> =>
  fc.array(item, { minLength, maxLength: 3 }).map((items) => items.join(', ') || '()')
const within = (names: string[], inside: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc.tuple(oneOf(...names), inside).map(([name, text]) => `${name}[${text}]`)

const value = oneOf('0', '7', '-12', 'True', 'None', '"a"', `"it's"`, `'say "a"'`, '"a\\\\b"', 'b"x"', '""')
const size = oneOf('0', '3', 'N', 'M', ':', '"Batch"', '2*N + 1', 'N*M', 'N // 2', '(N + M) % 3', 'N - (M - 1)')
const axis = fc.oneof(size, size, oneOf('*S', 'Ndim[2]', 'Ndim[D + 1]', 'S.drop(D)', 'S.replace(D, N)'))
const shape = fc
  .tuple(
    oneOf('', '', 'float32, '),
    fc.oneof(
      list(axis, 0),
      list(axis, 1).map((axes) => `..., ${axes}`),
    ),
  )
  .map((parts) => parts.join(''))

const { type } = fc.letrec<{ type: string; item: string }>((tie) => ({
  type: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    oneOf('int', 'str', 'bytes', 'None', 'Any', 'T', 'U', 'Ts[0]', 'Ts[-1]', 'Tensor[()]'),
    within(['Literal'], list(value, 1)),
    within(['Tensor'], shape),
    within(['list', 'set', 'Optional', 'OrText', 'Pair'], tie('type')),
    within(['type'], oneOf('int', 'T', 'int | str', 'list[int]')),
    within(['Union'], list(tie('type'), 2)),
    within(['tuple', 'Grid', 'Keyed'], list(tie('item'), 0)),
    tie('type').map((item) => `tuple[${item}, ...]`),
    list(tie('item'), 1).map((items) => `Map[list, ${items}]`),
    list(tie('item'), 1).map((items) => `Entry[int, ${items}, str]`),
  ),
  item: fc.oneof(
    tie('type'),
    tie('type'),
    oneOf('*Ts', 'Unpack[Us]', '*Ts[1:]', '*Us[:-1]', '*tuple[int, ...]', '*Map[set, *Ts]'),
  ),
}))

test('a printed type reads as the same type', async () => {
  const texts = fc.sample(type, { seed, numRuns: 250 })
  const trips = await evaluate(
    texts.map((text) => `Trip<${literalType(text)}>`),
    { prelude },
  )
  const broken = trips.flatMap((trip, index) => {
    const found = literalValue(trip)
    return Array.isArray(found) && found[1] === 0 && found[2] === true ? [] : [`${texts[index]} gave ${trip}`]
  })
  assert.deepEqual(broken, [])
})

const library = `
T = TypeVar("T")
class Grid[*Axes]: ...
type Keyed[*Rest] = tuple[int, *Rest]
class Entry[K, *Middle, V]: ...
OrText = Union[T, str]
Pair = tuple[T, T]
N = DimensionVar("N")
M = DimensionVar("M")
S = ShapeVar("S")
`

/** Each type as that of a parameter, within a function where its variables are rigid. */
const program = (texts: string[], use: (index: number) => string): string =>
  library + texts.map((text, index) => `def f${index}[T, U, D: int, *Ts, *Us](x: ${text}): ${use(index)}\n`).join('')

async function notes(text: string): Promise<string[]> {
  const [{ diagnostics, failure } = { failure: 'no verdict' }] = await diagnose([{ text, options: {} }])
  assert.ok(diagnostics, failure)
  const lines = text.split('\n')
  assert.deepEqual(
    diagnostics
      .filter(({ severity }) => severity !== 'note')
      .map(({ line, message }) => `${lines[line - 1]}: ${message}`),
    [],
  )
  return diagnostics.map(({ message }) => message)
}

test('a type that Check reveals can be asserted, and is revealed alike again', async () => {
  const grid = within(['Grid', 'NDArray'], list(axis, 0))
  const texts = fc.sample(fc.oneof(type, type, grid), { seed, numRuns: 60 })
  const printed = await notes(program(texts, () => 'reveal_type(x)'))
  assert.equal(printed.length, texts.length)
  await notes(program(texts, (index) => `assert_type(x, ${printed[index]})`))
  assert.deepEqual(await notes(program(printed, () => 'reveal_type(x)')), printed)
})
