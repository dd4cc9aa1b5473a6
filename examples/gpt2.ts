// GPT-2 on tfjs, generic in its batch B, length T, width D, heads H and vocabulary V.
// A layer takes its sizes, makes its weights, and gives back a function that holds them.

import '@tensorflow/tfjs-backend-cpu'
import * as core from '@tensorflow/tfjs-core'
import type { Arithmetic, Define, Shaped } from 'starshape/tfjs'

const tf = core as unknown as Shaped<typeof core, { strict: true }>
const def = ((_signature: string, body: unknown) => body) as Define<{ strict: true }>

tf.enableProdMode()

/** To TypeScript `3 * width` is any number. This product is a size. */
const { mul: times } = { mul: (a, b) => a * b } as Arithmetic

const linear = def('(inputs: I, outputs: O) -> Callable[[Tensor[B, T, I]], Tensor[B, T, O]]', (inputs, outputs) => {
  const weight = tf.variable(tf.randomNormal([inputs, outputs], 0, 0.02))
  const bias = tf.variable(tf.zeros([outputs]))
  return (x) => tf.add(tf.matMul(x, weight), bias)
})

const layerNorm = def('(width: D) -> Callable[[Tensor[*B, D]], Tensor[*B, D]]', (width) => {
  const gain = tf.variable(tf.ones([width]))
  const bias = tf.variable(tf.zeros([width]))
  return (x) => {
    const { mean, variance } = tf.moments(x, -1, true)
    const standard = tf.mul(tf.sub(x, mean), tf.rsqrt(tf.add(variance, 1e-5)))
    return tf.add(tf.mul(standard, gain), bias)
  }
})

const gelu = def('(x: Tensor[*S]) -> Tensor[*S]', (x) => {
  const cubic = tf.add(x, tf.mul(0.044715, tf.pow(x, 3)))
  return tf.mul(tf.mul(0.5, x), tf.add(1, tf.tanh(tf.mul(Math.sqrt(2 / Math.PI), cubic))))
})

/** Each position attends to itself and to those before it. */
const attend = def(
  '(q: Tensor[B, H, T, K], k: Tensor[B, H, T, K], v: Tensor[B, H, T, K]) -> Tensor[B, H, T, K]',
  (q, k, v) => {
    const [, , length, size] = q.shape
    const scores = tf.div(tf.matMul(q, k, false, true), Math.sqrt(size))
    const positions = tf.range(0, length)
    const isPast = tf.greaterEqual(tf.expandDims(positions, 1), tf.expandDims(positions, 0))
    return tf.matMul(tf.softmax(tf.where(isPast, scores, -1e9)), v)
  },
)

const splitHeads = def('(x: Tensor[B, T, H*K], heads: H) -> Tensor[B, H, T, K]', (x, heads) =>
  tf.transpose(tf.reshape(x, [x.shape[0], x.shape[1], heads, -1]), [0, 2, 1, 3]),
)

const attention = def('(width: H*K, heads: H) -> Callable[[Tensor[B, T, H*K]], Tensor[B, T, H*K]]', (width, heads) => {
  const project = linear(width, times(3, width))
  const output = linear(width, width)
  return (x) => {
    const [q, k, v] = tf.split(project(x), 3, -1)
    const mixed = attend(splitHeads(q, heads), splitHeads(k, heads), splitHeads(v, heads))
    return output(tf.reshape(tf.transpose(mixed, [0, 2, 1, 3]), x.shape))
  }
})

const mlp = def('(width: D) -> Callable[[Tensor[B, T, D]], Tensor[B, T, D]]', (width) => {
  const up = linear(width, times(4, width))
  const down = linear(times(4, width), width)
  return (x) => down(gelu(up(x)))
})

const block = def('(width: H*K, heads: H) -> Callable[[Tensor[B, T, H*K]], Tensor[B, T, H*K]]', (width, heads) => {
  const [norm1, norm2] = [layerNorm(width), layerNorm(width)]
  const [mix, think] = [attention(width, heads), mlp(width)]
  return (x) => {
    const mixed = tf.add(x, mix(norm1(x)))
    return tf.add(mixed, think(norm2(mixed)))
  }
})

const embedding = def(
  '(words: Tensor[V, D], context: int) -> Callable[[Tensor[int32, B, T]], Tensor[B, T, D]]',
  (words, context) => {
    const places = tf.variable(tf.randomNormal([context, words.shape[1]], 0, 0.01))
    return (ids) => tf.add(tf.gather(words, ids), tf.slice(places, 0, ids.shape[1]))
  },
)

const gpt2 = def(
  `(*, vocabulary: V, context: int, width: H*K, heads: H, layers: int)
    -> Callable[[Tensor[int32, B, T]], Tensor[B, T, V]]`,
  ({ vocabulary, context, width, heads, layers }) => {
    const words = tf.variable(tf.randomNormal([vocabulary, width], 0, 0.02))
    const embed = embedding(words, context)
    const blocks = Array.from({ length: layers }, () => block(width, heads))
    const norm = layerNorm(width)
    return (ids) => {
      let x = embed(ids)
      for (const next of blocks) x = next(x)
      return tf.matMul(norm(x), words, false, true)
    }
  },
)

/** The published model is only checked: its weights would take 500 MB. */
export function fullSize() {
  const model = gpt2({ vocabulary: 50257, context: 1024, width: 768, heads: 12, layers: 12 })
  return model(tf.zeros([8, 1024], 'int32'))
}

const tiny = gpt2({ vocabulary: 50, context: 16, width: 24, heads: 4, layers: 2 })
export const logits = tiny(tf.randomUniformInt([2, 7], 0, 50))
console.log(`logits [${logits.shape.join(', ')}]`)
