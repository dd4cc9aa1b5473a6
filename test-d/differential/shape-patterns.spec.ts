// Mutated patterns for Slice, Einsum and Rearrange: each must give a shape or a sentence, and nothing else.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { evaluate } from '../../scripts/lib/evaluate.js'
import { literalType, literalValue } from '../../scripts/lib/literal.js'

const numRuns = process.env.FUZZ === 'long' ? 20_000 : 600

const fragments = [
  ...'abijhw_ZÄ0123456789-+.,:;()[]<>*"\'`\\$ \t\n…',
  ...['...', '->', 'None', '  ', '😀', '1e3', '0x1', '99999999999999999999', 'constructor', '('.repeat(40)],
]

/** One of the patterns with up to three stretches of it replaced. */
function mutants(patterns: string[]): fc.Arbitrary<string> {
  const edit = fc.record({ at: fc.nat(), cut: fc.nat(2), text: fc.constantFrom('', '', ' ', ...fragments) })
  return fc
    .tuple(fc.constantFrom(...patterns), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([pattern, edits]) => {
      const characters = [...pattern]
      for (const { at, cut, text } of edits) characters.splice(at % (characters.length + 1), cut, text)
      return characters.join('')
    })
}

/** Gives the shapes of the mutants that are still valid. */
async function fuzz(patterns: string[], call: (pattern: string) => string, seed: number): Promise<number[][]> {
  const calls = fc.sample(mutants(patterns), { seed, numRuns, unbiased: true }).map(literalType).map(call)
  const answers = await evaluate(calls, { prelude: "import type { Einsum, Rearrange, Slice } from 'starshape'" })
  const shapes = answers.flatMap((printed, index) => {
    if (/^Fail<"(pattern|shape)", "(?:[^"\\]|\\.){20,}">$/.test(printed)) return []
    assert.match(printed, /^\[(\d+(, \d+)*)?\]$/, `${calls[index]} is ${printed}`)
    return [literalValue(printed) as number[]]
  })
  assert.ok(shapes.length >= 5 && shapes.length < calls.length / 2, `${shapes.length} mutants are valid`)
  return shapes
}

const elements = (shape: number[]): number => shape.reduce((product, size) => product * size, 1)

test('a slice never gains elements', async () => {
  const patterns = ['0, 1:-1:2, ..., None', '::-1, -2', '..., 3:', 'None, :4, +1']
  for (const shape of await fuzz(patterns, (index) => `Slice<[5, 6, 7], ${index}>`, 1)) {
    assert.ok(elements(shape) <= 210)
  }
})

test('an einsum gives only sizes that it was given', async () => {
  const patterns = ['bij,bjk->bik', '...ij, ...jk', 'aij, ajw -> w', 'a...,a..h->']
  for (const shape of await fuzz(patterns, (terms) => `Einsum<${terms}, [[2, 3, 4], [2, 4, 5]]>`, 2)) {
    assert.ok(shape.every((size) => size >= 2 && size <= 5))
  }
})

test('a rearrangement keeps every element', async () => {
  const patterns = ['b (h w) c -> b h w c', '... (h w) c -> (... c) w () h', 'b (1 w h) ... -> (h b) 1 ... w']
  for (const shape of await fuzz(patterns, (recipe) => `Rearrange<${recipe}, [2, 12, 5], { h: 4 }>`, 3)) {
    assert.equal(elements(shape), 120)
  }
})
