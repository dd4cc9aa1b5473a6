// The recipe of docs/your-library.md, as examples/jax-js.ts follows it, against what jax-js really returns.

import { test } from 'node:test'
import { defaultDevice, init, numpy } from '@jax-js/jax'
import { assertMistakes } from '../libraries/mistakes.js'
import { choices, Draw } from './draw.js'
import { assertFaithful, compareWithLibrary, type Library } from './library-harness.js'

const jax: Library = {
  prelude: "import { type Exact, np } from '~/examples/jax-js.js'",
  scope: { np: numpy },
  describe: (value) => `Exact<[${(value as numpy.Array).shape.join(', ')}]>`,
  refusals: /named twice/,
}

const json = JSON.stringify
const zeros = (shape: number[]): string => `np.zeros(${json(shape)})`

const call = (d: Draw, name: string, array: string, argument: unknown): string =>
  d.oneIn(2) ? `${array}.${name}(${argument})` : `np.${name}(${array}, ${argument})`

/** Each is given a shape `s` and an array `x` of it. */
const kinds: ((d: Draw, s: number[], x: string) => string)[] = [
  (_d, _s, x) => `np.exp(${x})`,
  (d, s, x) => call(d, 'add', x, zeros(d.stretchable(s))),
  (d, s, x) => `np.matmul(${x}, ${zeros([s[s.length - 1] + +d.oneIn(4), d.size()])})`,
  (d, s, x) => call(d, 'sum', x, d.axis(s.length)),
  (d, _, x) => call(d, 'reshape', x, json([d.size(), -1])),
  (d, s, x) => call(d, 'transpose', x, json(d.order(s.length))),
  (d, s, x) => `np.${d.pick(['concatenate', 'stack'])}([${x}, ${zeros(d.near(s))}], ${d.axis(s.length)})`,
  (d, s, x) => `np.expandDims(${x}, ${d.axis(s.length + 1)})`,
]

test('random calls have the shapes that their types say', async (context) => {
  await init('cpu')
  defaultDevice('cpu')
  const calls = choices(80, 1).map((numbers, index) => {
    const draw = new Draw(numbers)
    const shape = [...draw.shape(0, 2), 2 + draw.below(3)]
    return kinds[index % kinds.length](draw, shape, zeros(shape))
  })
  context.diagnostic(assertFaithful(await compareWithLibrary(calls, jax)))
})

test('a shaped array fits the class, and a method without a rule does not keep its shape', () =>
  assertMistakes(
    `${jax.prelude}
    const x = np.zeros([2, 3])
    const plain: import('@jax-js/jax').numpy.Array = np.tanh(x.ref.sum(0))
    const kept: [2, 3] = x.ref.shape`,
    [
      ['const ^flat: [2, 3] = x.flatten().shape', "'number[]' is not assignable"],
      ['np.matmul(x, ^x)', 'the inner sizes 3 and 2 differ'],
      ['x.reshape(^[4, 2])', 'cannot reshape [2, 3] to [4, 2]'],
      ['np.exp(^{ shape: [2] })', 'x must be Tensor'],
    ],
    {},
  ))
