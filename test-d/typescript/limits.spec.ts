// The TypeScript face at the sizes that it promises, and past them.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { times } from '../../scripts/lib/benchmark.js'
import { tryEvaluate } from '../../scripts/lib/evaluate.js'

const list = (length: number, item: (index: number) => unknown = (index) => index) => times(length, item).join(', ')
const nest = (depth: number, inner: string, wrap: (inner: string, index: number) => string) =>
  times(depth, (index) => index).reduce(wrap, inner)

const chained = `(${list(64, (i) => `a${i}: Tensor[N${i}, N${i + 1}]`)}) -> Tensor[N0, N64]`
const links = (length: number) => list(length, (i) => `t(${i + 2}, ${i + 3})`)
const batch = list(30, (i) => i + 2)
const deepList = nest(19, 'T', (inner) => `list[${inner}]`)

/** A value, and how its type prints. */
const cases: [name: string, value: string, printed: string][] = [
  ['64 parameters', `of<Fn<'${chained}'>>()(${links(64)})`, 'Tensor<[2, 66]>'],
  ['64 parameters through a decorator', `retry(of<Fn<'${chained}'>>())(${links(64)})`, 'Tensor<[2, 66]>'],
  [
    '64 parameters in a body',
    `def('${chained}', (...a) => zeros(a[0].shape[0], a[63].shape[1]))(${links(64)})`,
    'Tensor<[2, 66]>',
  ],
  ['63 lists under Map', `map((...a) => a.length, ${list(63, (i) => `[${i}]`)})[0]`, '63'],
  ['rank 32', `matmul(t(${batch}, 2, 3), t(${batch}, 3, 4))`, `Tensor<[${batch}, 2, 4]>`],
  ['100 elements', `of<Match<'[*Front, 50, *Back, Last]', [${list(100)}]>>().Last`, '99'],
  ['25 nested calls', nest(25, 't(2, 3)', (inner, i) => `matmul(${inner}, t(${i + 3}, ${i + 4}))`), 'Tensor<[2, 28]>'],
  ['25 nested callbacks', nest(25, '[1]', (inner) => `map((n) => n + 1, ${inner})`), 'number[]'],
  ['25 decorators', `${nest(25, 'matmul', (inner) => `retry(${inner})`)}(t(2, 3), t(3, 4))`, 'Tensor<[2, 4]>'],
  [
    '20 levels of brackets in a parameter',
    `of<Fn<'(x: ${deepList}) -> T'>>()(of<string${'[]'.repeat(19)}>())`,
    'string',
  ],
  ['20 levels of brackets in a result', `of<Fn<'(x: T) -> ${deepList}'>>()('a')`, `string${'[]'.repeat(19)}`],
  ['five variadics that cannot match', `of<Match<'[*A, *B, *C, *D, str, *E]', [${list(32)}]>>().code`, '"match"'],
  ['300 levels of brackets', `of<Type<'${nest(300, 'int', (inner) => `list[${inner}]`)}'>>().code`, '"limit"'],
  ['1,100 elements', `of<Match<'[*Front, Last]', [${list(1100)}]>>().code`, '"limit"'],
]

const prelude = `
import type { Fn, Match, Type } from 'starshape'
import { def, map, matmul, of, t, zeros } from '~/test-d/typescript/fixture.js'
declare const retry: Fn<'(f: Callable[P, R]) -> Callable[P, R]'>
${cases.map(([, value], index) => `const value${index} = ${value}`).join('\n')}`

for (const compiler of ['7', '5.9'] as const) {
  test(`TypeScript ${compiler}`, async (t) => {
    const answers = await tryEvaluate(
      times(cases.length, (index) => `typeof value${index}`),
      { prelude, compiler },
    )
    for (const [index, [name, , printed]] of cases.entries()) {
      await t.test(name, () => assert.deepEqual(answers[index], { printed }))
    }
  })
}
