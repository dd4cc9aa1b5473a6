// Size arithmetic against BigInt: literals, named sizes after substitution, solving, and random text.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { evaluate } from '../../scripts/lib/evaluate.js'
import { literalType, literalValue } from '../../scripts/lib/literal.js'

const prelude = `
import type { Add, Compare, Dim, Fail, FloorDiv, Mod, Mul, Sub } from 'starshape'
import type { AnyDim, SizeText } from '~/types/arithmetic/dim.js'
import type { SolveSize } from '~/types/arithmetic/solve.js'
type Show<Size> = Size extends Fail ? [Size['code']] : Size extends AnyDim ? SizeText<Size> : Size`

const seed = Number(process.env.SEED ?? 646)
const draw = <Value>(arbitrary: fc.Arbitrary<Value>, numRuns: number): Value[] =>
  fc.sample(arbitrary, { seed, numRuns })
const show = async (sizes: string[]): Promise<unknown[]> =>
  (
    await evaluate(
      sizes.map((size) => `Show<${size}>`),
      { prelude },
    )
  ).map(literalValue)

const modulo = (a: bigint, b: bigint): bigint => ((a % b) + b) % b
const operations = {
  '+': { type: 'Add', run: (a: bigint, b: bigint) => a + b },
  '-': { type: 'Sub', run: (a: bigint, b: bigint) => a - b },
  '*': { type: 'Mul', run: (a: bigint, b: bigint) => a * b },
  '//': { type: 'FloorDiv', run: (a: bigint, b: bigint) => (a - modulo(a, b)) / b },
  '%': { type: 'Mod', run: modulo },
}
type Sign = keyof typeof operations
const sign = fc.constantFrom(...(Object.keys(operations) as Sign[]))
const limit = 2n ** 53n

// Every length equally often, and many nines and zeros, which is where carries go wrong.
const whole = fc
  .tuple(fc.boolean(), fc.array(fc.constantFrom(...'00012345678999'), { minLength: 1, maxLength: 16, size: 'max' }))
  .map(([negative, digits]) => (BigInt(digits.join('')) % limit) * (negative ? -1n : 1n))

test('literals agree with BigInt', async () => {
  const cases = draw(fc.tuple(whole, sign, whole), 1200)
  const results = await show(cases.map(([a, sign, b]) => `${operations[sign].type}<${a}, ${b}>`))
  cases.forEach(([a, sign, b], index) => {
    const exact = b === 0n && (sign === '//' || sign === '%') ? undefined : operations[sign].run(a, b)
    const expected =
      exact === undefined ? ['division-by-zero'] : exact >= limit || -exact >= limit ? ['overflow'] : Number(exact)
    assert.deepEqual(results[index], expected, `${a} ${sign} ${b}`)
  })
})

test('comparison agrees with JavaScript', async () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true })
  const number = fc.oneof(
    whole.map(Number),
    finite,
    fc.integer({ min: -999, max: 999 }).map((n) => n / 8),
  )
  const cases = draw(fc.tuple(number, number), 300)
  const results = await show(cases.map(([a, b]) => `Compare<${a}, ${b}>`))
  cases.forEach(([a, b], index) => {
    assert.equal(results[index], a < b ? 'less' : a > b ? 'greater' : 'equal', `${a} and ${b}`)
  })
})

type Tree = string | [Tree, Sign, Tree]
const leaf = fc.constantFrom('B', 'N', 'N', 'T', '1', '2', '2', '3', '4', '6', '-1', '-2')
const tree = (depth: number): fc.Arbitrary<Tree> =>
  depth === 0 ? leaf : fc.oneof(leaf, { weight: 4, arbitrary: fc.tuple(tree(depth - 1), sign, tree(depth - 1)) })

const asText = (tree: Tree): string =>
  typeof tree === 'string' ? tree : `(${asText(tree[0])} ${tree[1]} ${asText(tree[2])})`
const asType = (tree: Tree): string =>
  typeof tree === 'string' ? `Dim<'${tree}'>` : `${operations[tree[1]].type}<${asType(tree[0])}, ${asType(tree[2])}>`

/** Python's value of a well-formed expression, or `undefined` if it divides by zero. */
function valueAt(text: string, names: Record<string, bigint>): bigint | undefined {
  const tokens: string[] = text.match(/\w+|\/\/|\S/g) ?? []
  const chain = (signs: string[], operand: () => bigint) => (): bigint => {
    let value = operand()
    while (signs.includes(tokens[0] ?? '')) value = operations[tokens.shift() as Sign].run(value, operand())
    return value
  }
  const factor = (): bigint => {
    const token = tokens.shift() ?? ''
    if (token === '-' || token === '+') return token === '-' ? -factor() : factor()
    if (token !== '(') return names[token] ?? BigInt(token)
    const value = sum()
    tokens.shift()
    return value
  }
  const sum = chain(['+', '-'], chain(['*', '//', '%'], factor))
  try {
    return sum()
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

const size = fc.bigInt({ min: 0n, max: 40n })
const assignments = draw(fc.record({ B: size, N: size, T: size }), 25)

function assertSameValues(text: string, result: unknown): void {
  for (const names of assignments) {
    const expected = valueAt(text, names)
    if (expected === undefined) continue
    assert.ok(!Array.isArray(result), `${text} failed with ${result}`)
    assert.equal(valueAt(String(result), names), expected, `${text} became ${result}`)
  }
}

test('named sizes agree with literals after substitution, and their text is canonical', async () => {
  const trees = draw(tree(3), 250)
  const results = await show(trees.flatMap((tree) => [`Dim<'${asText(tree)}'>`, asType(tree)]))
  trees.forEach((tree, index) => {
    assertSameValues(asText(tree), results[2 * index])
    assert.deepEqual(results[2 * index + 1], results[2 * index], asText(tree))
  })
  const texts = results.filter((result) => typeof result === 'string')
  assert.deepEqual(await show(texts.map((text) => `Dim<'${text}'>`)), texts)
})

test('a solution is right, and none is missed', async () => {
  const withN = tree(2).map((tree) => asText(tree).replace(/[BT]/g, 'N'))
  const cases = draw(fc.tuple(withN, fc.bigInt({ min: 0n, max: 30n })), 200)
  const results = await evaluate(
    cases.map(([text, value]) => `Show<SolveSize<Dim<'${text}'>, 'N', ${value}>>`),
    { prelude },
  )
  cases.forEach(([text, value], index) => {
    const result = literalValue(results[index] ?? '')
    const roots = Array.from({ length: 200 }, (_, n) => n).filter((n) => valueAt(text, { N: BigInt(n) }) === value)
    if (Array.isArray(result)) assert.deepEqual(roots, [], `${text} = ${value}`)
    else if (typeof result === 'number')
      assert.ok(
        roots.every((root) => root === result),
        `${text} = ${value}`,
      )
    else assert.equal(results[index], 'number')
  })
})

/** Whether text is an expression: operands collapse to `x` until one is left. */
function isWellFormed(text: string): boolean {
  let shape = text
    .replace(/\w+/g, (word) => (/^(0|[1-9]\d*|[A-Z]\w*)$/.test(word) ? 'x' : '?'))
    .replace(/\/\//g, '%')
    .replace(/\s/g, '')
  for (let before = ''; before !== shape; ) {
    before = shape
    shape = shape.replace(/\([+-]*x\)|x[-+*%][+-]*x/, 'x')
  }
  return /^[+-]*x$/.test(shape)
}

test('any text is a size or our own error', async () => {
  const piece = fc.constantFrom(...'NNNTT1220(())+-**% ', '//', '/', '**', '.', '[', '"', '\\', '\n', ',')
  const noise = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''))
  const damaged = fc
    .tuple(tree(2).map(asText), fc.nat(20), piece)
    .map(([text, at, piece]) => text.slice(0, at) + piece + text.slice(at + 1))
  const texts = draw(fc.oneof(noise, damaged), 500)
  const results = await show(texts.map((text) => `Dim<${literalType(text)}>`))
  texts.forEach((text, index) => {
    const result = results[index]
    assert.notEqual(result, undefined, text)
    if (!isWellFormed(text)) assert.match(String(result), /^(syntax|division-by-zero)$/, text)
    else if (text.match(/[A-Z]\w+/)) assert.notDeepEqual(result, ['syntax'], text)
    else assertSameValues(text, result)
  })
})

test('long and deep text is a size or a limit', async () => {
  const nested = (depth: number): string => `${'('.repeat(depth)}N${')'.repeat(depth)}`
  const texts = [
    nested(120),
    nested(200),
    `${'-'.repeat(248)}N`,
    `N${' + N'.repeat(120)}`,
    `N${'+1'.repeat(3000)}`,
    `N${' // 2'.repeat(40)}`,
    '9'.repeat(400),
  ]
  assert.deepEqual(await show(texts.map((text) => `Dim<'${text}'>`)), [
    'N',
    ['limit'],
    'N',
    '121*N',
    ['limit'],
    `N // ${2 ** 40}`,
    ['overflow'],
  ])
})
