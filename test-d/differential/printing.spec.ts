// Printing a type and reading the text again gives the same type.
//
// Callables are left out: they print as Pyright prints them, `(int) -> str`, which is no annotation.
// So is `Literal[True, False]`, which prints as `bool`.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { evaluate } from '../../scripts/lib/evaluate.js'
import { literalType, literalValue } from '../../scripts/lib/literal.js'

const prelude = `
import type { Annotated } from '~/test-d/annotations/fixture.js'
import type { Print } from '~/types/terms/print.js'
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
