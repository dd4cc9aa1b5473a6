// An operation on named sizes, unknown sizes and runs must agree with the same operation on the numbers they stand for.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { evaluate } from '../../scripts/lib/evaluate.js'

/** Primes, far enough apart that no two different expressions below meet by chance. */
const values: Record<string, number> = { B: 101, T: 211, D: 307 }
const runs = [[], [13], [17, 19]]

/** A size as the symbolic call writes it, and as the literal call does. */
type Item = [symbolic: string, literal: (run: number[]) => number[]]

function calculate(expression: string, run: number[]): number {
  const elements = run.reduce((product, size) => product * size, 1)
  const numeric = expression.replace(/prod@\[\*S@f\]/g, `${elements}`).replace(/[A-Z]/g, (name) => `${values[name]}`)
  const tokens = numeric.match(/\d+|\/\/|\S/g) ?? []
  const operand = (): number => {
    const token = tokens.shift()
    if (token === '-') return -operand()
    if (token !== '(') return Number(token)
    const inner = sum()
    tokens.shift()
    return inner
  }
  const product = (): number => {
    let value = operand()
    while (tokens[0] === '*' || tokens[0] === '//') {
      value = tokens.shift() === '*' ? value * operand() : Math.floor(value / operand())
    }
    return value
  }
  const sum = (): number => {
    let value = product()
    while (tokens.length > 0 && tokens[0] !== ')') value += tokens.shift() === '+' ? product() : -product()
    return value
  }
  return sum()
}

const known: Item[] = ['1', '1', '2', '6', 'B', 'T', 'D', '6*D', 'B*T', '2*T + 2'].map((text) => [
  `Dim<'${text}'>`,
  () => [calculate(text, [])],
])
const unknown: Item[] = [1, 2, 6].map((size) => ['number', () => [size]])
const unions: Item[] = [
  ['1 | 6', () => [1]],
  ['1 | 6', () => [6]],
]
const rigid: Item = ["NamedSize<'*S@f'>", (run) => run]
const gap: Item = ['...number[]', (run) => run]

type Call = (print: (shape: Item[]) => string) => string

function calls(sizes: Item[], run?: Item): fc.Arbitrary<Call> {
  const size = fc.constantFrom(...sizes)
  const plain = fc.array(size, { minLength: 1, maxLength: 4 })
  const shape = fc
    .tuple(plain, fc.nat(1))
    .map(([items, at]) => (run ? [...items.slice(0, at), run, ...items.slice(at)] : items))
  const axis = fc.constantFrom(0, 1, -1, -1, -2, -3)
  const index = fc.constantFrom('0', '1:', ':-1', '::2', '::-3', '-1:', '1:-1', ':4', '-2::-1', 'None', ':')
  const one = known[0]
  const draws = fc.record({ a: shape, extra: size, i: axis, j: axis, x: index, y: index, pick: fc.nat(1000) })
  return draws.map(({ a, extra, i, j, x, y, pick }): Call => {
    const init = a.slice(0, -1)
    const last = a[a.length - 1]
    const lastSize = last === run ? extra : last
    const forms: Call[] = [
      (p) => `Broadcast<${p(a)}, ${p([extra, one])}>`,
      (p) => `Broadcast<${p([...init, one])}, ${p(a)}>`,
      (p) => `MatMul<${p(a)}, ${p([lastSize, extra])}>`,
      (p) => `MatMul<${p([...a, extra])}, ${p([...init, extra, extra])}>`,
      (p) => `Reshape<${p(a)}, [-1, 2]>`,
      (p) => `Reshape<${p(a)}, [...${p([lastSize])}, -1]>`,
      (p) => `Transpose<${p(a)}>`,
      (p) => `SwapAxes<${p(a)}, ${i}, ${j}>`,
      (p) => `MoveAxis<${p(a)}, ${i}, ${j}>`,
      (p) => `Reduce<${p(a)}, [${i}, ${j}], ${pick % 2 === 0}>`,
      (p) => `Concat<[${p(a)}, ${p([...init, extra])}], ${i}>`,
      (p) => `Stack<[${p(a)}, ${p(a)}], ${i}>`,
      (p) => `Split<${p(a)}, 2, ${i}>`,
      (p) => `Split<${p(a)}, [${j}], ${i}>`,
      (p) => `ExpandDims<${p(a)}, [${i}, ${j}]>`,
      (p) => `Squeeze<${p(a)}>`,
      (p) => `Squeeze<${p(a)}, ${i}>`,
      (p) => `Tile<${p(a)}, ${p([extra, known[2]])}>`,
      (p) => `Slice<${p(a)}, '${x}, ..., ${y}'>`,
      (p) => `Einsum<'...ij,jk->k...i', [${p(a)}, ${p([lastSize, extra])}]>`,
      (p) => `Rearrange<'a ... (h d) -> (h a) ... d', ${p(a)}, { h: 2 }>`,
      (p) => `Rearrange<'... d -> d (...)', ${p(a)}>`,
      (p) => `[Size<${p(a)}>]`,
    ]
    return forms[pick % forms.length]
  })
}

/** The printed symbolic shape as a pattern that the printed literal shape must match. */
function substitute(printed: string, run: number[]): RegExp {
  const pattern = printed
    .replace(/Dim<"\*S@f">/g, run.join(' '))
    .replace(/Dim<"([^"]*)">/g, (_, expression) => `${calculate(expression, run)}`)
    .replace(/\.\.\.number\[\]/g, 'gap')
    .replace(/number\[\]/g, '[gap]')
    .replace(/\d+(?: \| \d+)+|number|gap|\d+|[[\], ]/g, (token) => {
      if (token === 'gap') return '(\\d+;)*'
      if (token === 'number') return '\\d+;'
      if (/\d/.test(token)) return `(${token.replaceAll(' ', '')});`
      return token === '[' || token === ']' ? `\\${token}` : ''
    })
  return new RegExp(`^(${pattern})$`)
}

const prelude = `import type { NamedSize } from '~/types/arithmetic/dim.js'
import type { Broadcast, Concat, Dim, Einsum, ExpandDims, MatMul, MoveAxis, Rearrange, Reduce, Reshape, Size,
  Slice, Split, Squeeze, Stack, SwapAxes, Tile, Transpose } from 'starshape'`

interface Outcome {
  call: string
  symbolic: string
  literal: string
  run: number[]
}

async function outcomes(arbitrary: fc.Arbitrary<Call>, seed: number): Promise<Outcome[]> {
  const drawn = fc.sample(arbitrary, { seed, numRuns: 500, unbiased: true })
  const runOf = (index: number): number[] => runs[index % runs.length]
  const types = drawn.flatMap((call, index) => [
    call((shape) => `[${shape.map(([symbolic]) => symbolic).join(', ')}]`),
    call((shape) => `[${shape.flatMap(([, literal]) => literal(runOf(index))).join(', ')}]`),
  ])
  const printed = await evaluate(types, { prelude })
  return drawn.map((_, index) => ({
    call: types[2 * index],
    symbolic: printed[2 * index],
    literal: printed[2 * index + 1],
    run: runOf(index),
  }))
}

const failed = (printed: string): boolean => printed.includes('Fail<')

function assertSameShapes(all: Outcome[]): void {
  const answered = all.filter(({ symbolic, literal }) => !failed(symbolic) && !failed(literal))
  assert.ok(answered.length > all.length / 3, `only ${answered.length} calls give a shape`)
  for (const { call, symbolic, literal, run } of answered) {
    const compact = literal.replace(/\d+/g, '$&;').replace(/[, ]/g, '')
    assert.match(compact, substitute(symbolic, run), `${call} is ${symbolic}, but with numbers ${literal}`)
  }
}

function assertNone(all: Outcome[], isWrong: (outcome: Outcome) => boolean): void {
  assert.deepEqual(all.filter(isWrong), [])
}

test('named sizes give what their numbers give, and fail when those fail', async () => {
  const all = await outcomes(calls(known), 1)
  assertSameShapes(all)
  assertNone(all, ({ symbolic, literal }) => failed(symbolic) !== failed(literal))
})

test('an answer for a rigid run holds at every length', async () => {
  const all = await outcomes(calls(known, rigid), 2)
  assertSameShapes(all)
  assertNone(all, ({ symbolic, literal }) => !failed(symbolic) && failed(literal))
})

test('unknown sizes and unions give no wrong shape and no false alarm', async () => {
  const all = await outcomes(calls([...known.slice(0, 4), ...unknown, ...unions]), 3)
  assertSameShapes(all)
  assertNone(
    all,
    ({ symbolic, literal }) => symbolic.startsWith('Fail<') && !symbolic.includes('> |') && !failed(literal),
  )
})

test('an unknown rank gives no wrong shape and no false alarm', async () => {
  const all = await outcomes(calls(known, gap), 4)
  assertSameShapes(all)
  assertNone(all, ({ symbolic, literal }) => failed(symbolic) && !failed(literal))
})
