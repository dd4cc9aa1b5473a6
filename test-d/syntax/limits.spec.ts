// Input at each limit of the parser is read, and input past it gets the error that names the limit.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { errorsOfModules } from './harness.js'

const list = (count: number, make: (index: number) => string, separator = ', '): string =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator)

const lines = (count: number, make: (index: number) => string): string => `${list(count, make, '\n')}\n`

interface Limit {
  /** What the error counts. */
  counts: string
  most: number
  /** How far past the limit to go, besides by one. */
  far: number
  source: (count: number) => string
}

const limits: Record<string, Limit> = {
  lines: { counts: 'lines in a source', most: 5000, far: 30_000, source: (count) => lines(count, () => 'x = 1') },
  'lines of a docstring': {
    counts: 'lines in a source',
    most: 5000,
    far: 30_000,
    source: (count) => `"""\n${lines(count - 2, () => 'a')}"""`,
  },
  characters: {
    counts: 'characters in a source',
    most: 520_000,
    far: 1_000_000,
    source: (count) =>
      `${lines(99, () => '#'.repeat(3999))}${lines(60, () => '#'.repeat(2049))}${'#'.repeat(count - 519_001)}\n`,
  },
  'a long string': {
    counts: 'characters in a line',
    most: 4000,
    far: 100_000,
    source: (count) => `"${'\\n'.repeat(1500)}${'a'.repeat(count - 3002)}"`,
  },
  'nested calls': {
    counts: 'levels of brackets',
    most: 32,
    far: 300,
    source: (count) => `${'f('.repeat(count)}x${')'.repeat(count)}`,
  },
  'nested targets': {
    counts: 'levels of brackets',
    most: 32,
    far: 300,
    source: (count) => `${'[\n '.repeat(count)}x${']'.repeat(count)} = y`,
  },
  'nested f-strings': {
    counts: 'levels of brackets',
    most: 32,
    far: 300,
    source: (count) => `${'f"{'.repeat(count)}x${'}"'.repeat(count)}`,
  },
  blocks: {
    counts: 'levels of blocks',
    most: 16,
    far: 300,
    source: (count) => `${lines(count, (depth) => `${' '.repeat(depth)}if x:`)}${' '.repeat(count)}pass`,
  },
  parameters: {
    counts: 'items in one pair of brackets',
    most: 256,
    far: 1500,
    source: (count) => `def f(\n${list(count, (index) => `  p${index}: int`, ',\n')}): pass`,
  },
  'items on one line': {
    counts: 'items in one pair of brackets',
    most: 256,
    far: 1300,
    source: (count) => `f(${list(count, () => '1')})`,
  },
  operands: {
    counts: 'tokens in one expression or statement',
    most: 256,
    far: 1900,
    source: (count) => list(count, () => 'a', '+'),
  },
  'chained methods': {
    counts: 'tokens in one expression or statement',
    most: 170,
    far: 1500,
    source: (count) => `(a${'\n .b()'.repeat(count)})`,
  },
  signs: { counts: 'levels of operators', most: 20, far: 500, source: (count) => `${'-'.repeat(count)}x` },
  'else branches': {
    counts: 'levels of operators',
    most: 20,
    far: 100,
    source: (count) => `(${'\n a if b else'.repeat(count)} c)`,
  },
  'elif branches': {
    counts: 'decorators or clauses in one statement',
    most: 256,
    far: 1500,
    source: (count) => `if a: pass\n${lines(count - 1, () => 'elif a: pass')}`,
  },
  members: {
    counts: 'statements in a class',
    most: 900,
    far: 1500,
    source: (count) => `class A:\n${lines(count, () => ' a: b')}`,
  },
  decorators: {
    counts: 'decorators or clauses in one statement',
    most: 256,
    far: 1500,
    source: (count) => `${lines(count, () => '@a')}def f(): pass`,
  },
  cases: {
    counts: 'decorators or clauses in one statement',
    most: 256,
    far: 1500,
    source: (count) => `match a:\n${lines(count, () => ' case 1: pass')}`,
  },
}

test('each limit holds, and is named when it is passed', async () => {
  const entries = Object.entries(limits)
  const sources = entries.flatMap(([, { most, far, source }]) => [most, most + 1, far].map(source))
  const results = await errorsOfModules(sources)
  entries.forEach(([name, { counts }], index) => {
    const [within, ...past] = results.slice(3 * index, 3 * index + 3)
    assert.deepEqual(within, [], name)
    for (const errors of past) {
      const named = errors.some(({ code, message }) => code === 'limit' && message.endsWith(counts))
      assert.ok(named, `${name}: ${JSON.stringify(errors.slice(0, 3))}`)
    }
  })
})

test('long runs of one character end in a tree', async () => {
  const runs = [...' \t.-*=:;@_09a#\\"(),'].map((character) => `x = 1${character.repeat(3900)}\ny = 2`)
  const sources = [...runs, `${' \t'.repeat(3000)}x`, `0x${'f'.repeat(3000)}`, `1${'_0'.repeat(1900)}`]
  assert.equal((await errorsOfModules(sources)).length, sources.length)
})

test('brackets that never close are each reported', async () => {
  const [errors] = await errorsOfModules([lines(60, (index) => `x${index} = (1`)])
  assert.deepEqual(
    errors.map(({ line, message }) => [line, message]),
    Array.from({ length: 60 }, (_, index) => [index + 1, 'The "(" is never closed']),
  )
})
