// The shortcuts of the TypeScript face, against the full reader, the solver and the full rules for a body.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import fc from 'fast-check'
import { evaluate } from '../../scripts/lib/evaluate.js'

const signatures = [
  ['a: Tensor[..., I, J], b: Tensor[..., J, K]', 'Tensor[..., I, K]'],
  ['a: Tensor[...], b: Tensor[...]', 'Tensor[..., 1]'],
  ['a: Tensor[*S, N], b: Tensor[N, *T]', 'Tensor[*S, *T]'],
  ['a: Tensor[*A, N, *B], b: Tensor[*C, N]', 'Tensor[*B, N, *A, :]'],
  ['a: Tensor[*S, :], b: Tensor[1, *S]', 'Tensor[*S, *S]'],
  ['a: Tensor[*S, H*K], b: Tensor[H, *T]', 'Tensor[*S, K - 1]'],
  ['a: Tensor[float32, *S, N], b: Tensor[*T, N + 5]', 'N // 2'],
  ['a: Tensor[*S, N], b: Tensor[*T, M]', 'Callable[[Tensor[*B, N], M], Tensor[*B, *S, M*N]]'],
  ['a: Tensor[*S, N], b: Tensor[*T, N]', 'Callable[[Tensor[B, N], Tensor[B, K]], Tensor[K, N - 2]]'],
  ['a: Tensor[*S, N], b: Tensor[*T, M]', 'Callable[[Tensor[B, M]], Tensor[B*N]]'],
  ['a: Tensor[*S, N], b: Tensor[*T, M]', 'tuple[Tensor[*S, N - M], M, int]'],
]

const size = fc.constantFrom('0', '1', '1', '2', '2', '7', '7', '7', '14', '-3', 'number', "Dim<'N'>", 'Even', 'Run')
const shape = fc.oneof(
  { weight: 12, arbitrary: fc.array(size, { minLength: 1, maxLength: 3 }).map((sizes) => `[${sizes}]`) },
  {
    weight: 1,
    arbitrary: fc.constantFrom('[]', 'number[]', '[7, ...number[]]', 'readonly [2, 7]', '[2 | 7, 7]', 'any'),
  },
)
const call = fc.record({ signature: fc.nat(signatures.length - 1), a: shape, b: shape })

// A keyword parameter rules the shortcut out.
const declarations = signatures.map(
  ([parameters, result], index) => `
    declare const short${index}: Fn<'(${parameters}) -> ${result}'>
    declare const full${index}: Fn<'(${parameters}, *, unused: str = ...) -> ${result}'>`,
)

test('a call that takes the shortcut has the result that the solver gives', async () => {
  const calls = fc.sample(call, { seed: 1000, numRuns: 400 })
  const questions = calls.flatMap(({ signature, a, b }) =>
    ['short', 'full'].map((form) => `Meaning<ReturnType<typeof ${form}${signature}<[Tensor<${a}>, Tensor<${b}>]>>>`),
  )
  const prelude = `import type { Dim, Fn, NamedSize, Tensor } from 'starshape'
    type Meaning<Result> = Result extends { '~reported': true; message: infer Why } ? Why
      : '~signature' extends keyof Result ? Result['~signature'] : Result
    type Even = 2 & { even: true }
    type Run = NamedSize<'*B@1'>${declarations.join('')}`
  const answers = await evaluate(questions, { prelude })
  assert.ok(answers.filter((answer) => answer.startsWith('Tensor<[')).length >= 80, 'too few of the calls pass')
  assert.ok(answers.filter((answer) => answer.includes('Callable')).length >= 40, 'too few give a function')
  for (const [index, asked] of calls.entries())
    assert.deepEqual([asked, answers[2 * index]], [asked, answers[2 * index + 1]])
})

const often = (usual: string[], odd: string[]) =>
  fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...odd) })

const axis = often(
  ['N', 'N', 'M', 'α', '*S', '3', 'N*M', '3*M', '2*N + 1', ':', 'Width'],
  [
    '...',
    '*N',
    'S',
    'float32',
    'floating',
    'int',
    'number',
    'in',
    '-1',
    '03',
    '1.5',
    '"B"',
    'N M',
    '',
    'Size[S]',
    'N - N',
    'N*N',
    '0*N',
    'N*3',
    '2*3',
    'Width*N',
  ],
)
const tensor = fc
  .tuple(
    often([''], ['float32, ', 'int32 | bool, ', '..., ', 'Kind, ']),
    fc.array(axis, { minLength: 1, maxLength: 3 }),
  )
  .map(([first, axes]) => `Tensor[${first}${axes.join(', ')}]`)
const annotation = fc.oneof(
  { weight: 4, arbitrary: tensor },
  {
    weight: 1,
    arbitrary: often(
      ['N', 'int', 'N*M', 'None', 'float = 0.5', 'bool = True'],
      [
        'T',
        'int = -1',
        'N = 2',
        'int = 1e-7',
        'int = 1e+21',
        'int = 010',
        'int = x',
        'str = ...',
        '...',
        'N | None',
        'Tensor',
        'list[N]',
        'string',
      ],
    ),
  },
)
const layer = fc
  .tuple(fc.array(annotation, { minLength: 1, maxLength: 2 }), annotation)
  .map(([parameters, result]) => `Callable[[${parameters.join(', ')}], ${result}]`)
const tuple = fc.array(annotation, { maxLength: 3 }).map((items) => `tuple[${items.join(', ')}]`)
const signature = fc
  .tuple(
    fc.array(fc.tuple(often([''], ['*', '*, ', '*, ', '__', '1', '\n  ', '# ']), annotation), {
      minLength: 1,
      maxLength: 3,
    }),
    often([''], [', /', ',', ',\n', ', x0: int', ', *', ',,']),
    fc.oneof(annotation, layer, tuple),
  )
  .map(
    ([parameters, end, result]) =>
      `(${parameters.map(([mark, type], index) => `${mark}x${index}: ${type}`).join(', ')}${end}) -> ${result}`,
  )

/** Asks the prelude's `Verdict` of each text, and gives those that took the shortcut. */
async function takenAlike(texts: string[], prelude: string): Promise<string[]> {
  const answers = await evaluate(
    texts.map((text) => `Verdict<${JSON.stringify(text)}>`),
    { prelude },
  )
  assert.deepEqual(
    texts.filter((_, index) => !/same|left/.test(answers[index] ?? '')),
    [],
  )
  const taken = texts.filter((_, index) => answers[index]?.includes('same'))
  assert.ok(taken.length >= 30, 'too few take the shortcut')
  return taken
}

test('a signature that takes the shortcut has the term that the full reader gives', async () => {
  const texts = fc.sample(signature, { seed: 1000, numRuns: 900 })
  const prelude = `
    import type { ReadOptions } from '~/types/options.js'
    import type { AllBound, ReadLoosely } from '~/types/typescript/read.js'
    import type { ReadPlainly } from '~/types/typescript/shortcuts/read.js'
    type Given = ReadOptions<{ scope: { Width: 768; Kind: 'int32' } }>
    type Same<A, B> = [A, B] extends [B, A] ? 'same' : 'different'
    type Verdict<Text, Short = ReadPlainly<Text, Given>> = Short extends { kind: 'callable' }
      ? AllBound<ReadLoosely<Text, Given>, Text, never> extends { callable: infer Full } ? Same<Short, Full> : 'refused'
      : 'left'`
  const taken = await takenAlike(texts, prelude)
  for (const form of ['Callable[', 'tuple[', '*, ', ' = '])
    assert.ok(taken.filter((text) => text.includes(form)).length >= 3, `too few with ${form} take the shortcut`)
})

test('a body that takes the shortcut receives and gives what the full rules say', async () => {
  const texts = fc.sample(signature, { seed: 2000, numRuns: 400 })
  const prelude = `
    import type { Absent } from '~/types/support/absent.js'
    import type { Callable } from '~/types/terms/callable.js'
    import type { ParameterTuple } from '~/types/terms/native/parameters.js'
    import type { ToNative } from '~/types/terms/native/to.js'
    import type { Rigidly } from '~/types/typescript/define/rigid.js'
    import type { SettingsOf } from '~/types/typescript/open-scope.js'
    import type { ReadSignature } from '~/types/typescript/read.js'
    import type { Contract, PlainContract } from '~/types/typescript/shortcuts/define.js'
    type Same<A, B> = [A, B] extends [B, A] ? 'same' : 'different'
    type Full<Rigid extends Callable> = Contract<ParameterTuple<Rigid['parameters'], 'received', Absent>, ToNative<Rigid['returns'], 'offered'>>
    type Verdict<Text, Read = ReadSignature<Text, SettingsOf<{}>>> = Read extends { callable: infer Free extends Callable; variables: infer All }
      ? PlainContract<Free, '12345'> extends Absent ? 'left' : Same<PlainContract<Free, '12345'>, Full<Rigidly<Free, All, '12345'>>>
      : 'left'`
  await takenAlike(texts, prelude)
})
