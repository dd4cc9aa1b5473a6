// Llama on tfjs, as ordinary classes: rotary positions, grouped-query attention, a KV cache and SwiGLU.
// The configuration names its sizes, so each method is checked for all of them. Every `as` below names a size.

import '@tensorflow/tfjs-backend-cpu'
import * as core from '@tensorflow/tfjs-core'
import type { Arithmetic, Dim, Shaped, Tensor } from 'starshape/tfjs'

const tf = core as unknown as Shaped<typeof core, { strict: true }>
const size = { add: (a, b) => a + b, mul: (a, b) => a * b, floorDiv: (a, b) => Math.floor(a / b) } as Arithmetic

tf.enableProdMode()

interface Config {
  vocabulary: Dim<'V'>
  width: Dim<'D'>
  hidden: Dim<'M'>
  /** `R` heads share each of the `G` heads of keys and values. */
  heads: Dim<'G*R'>
  kvHeads: Dim<'G'>
  /** A head turns its features in `F` pairs. */
  headSize: Dim<'2*F'>
  layers: number
}

// These are known only at run time: the batch, the new tokens, and the past ones.
type B = Dim<'B'>
type T = Dim<'T'>
type P = Dim<'P'>

type Stream = Tensor<[B, T, Config['width']]>
type Heads<Count extends number, Length extends number> = Tensor<[B, Count, Length, Config['headSize']]>

class Linear<In extends number, Out extends number> {
  readonly weight: Tensor<[In, Out]>

  constructor(inputs: In, outputs: Out) {
    this.weight = tf.variable(tf.randomNormal([inputs, outputs], 0, 1 / Math.sqrt(inputs)))
  }

  forward(x: Tensor<[B, T, In]>): Tensor<[B, T, Out]> {
    return tf.matMul(x, this.weight)
  }
}

class RmsNorm {
  readonly gain

  constructor(config: Config) {
    this.gain = tf.variable(tf.ones([config.width]))
  }

  forward(x: Stream): Stream {
    const power = tf.mean(tf.square(x), -1, true)
    return tf.mul(tf.mul(x, tf.rsqrt(tf.add(power, 1e-5))), this.gain)
  }
}

class SwiGlu {
  readonly gate
  readonly up
  readonly down

  constructor({ width, hidden }: Config) {
    this.gate = new Linear(width, hidden)
    this.up = new Linear(width, hidden)
    this.down = new Linear(hidden, width)
  }

  forward(x: Stream): Stream {
    const gate = this.gate.forward(x)
    return this.down.forward(tf.mul(tf.mul(gate, tf.sigmoid(gate)), this.up.forward(x)))
  }
}

/** Where the new tokens stand: the angles that turn them, and what each of them may see. */
class Positions {
  readonly cos: Tensor<[T, Dim<'F'>]>
  readonly sin: Tensor<[T, Dim<'F'>]>
  readonly mask: Tensor<[T, Dim<'P + T'>]>

  constructor({ headSize }: Config, past: P, length: T) {
    const pairs = size.floorDiv(headSize, 2)
    const rates = tf.pow(10_000, tf.div(tf.range(0, pairs), -pairs))
    const places = tf.expandDims(tf.add(tf.range(0, length), past), 1)
    const angles = tf.mul(places, tf.expandDims(rates, 0))
    this.cos = tf.cos(angles)
    this.sin = tf.sin(angles)
    const seen = tf.expandDims(tf.range(0, size.add(past, length)), 0)
    this.mask = tf.mul(tf.cast(tf.greater(seen, places), 'float32'), -1e9)
  }

  rotate<Count extends number>(x: Heads<Count, T>): Heads<Count, T> {
    const [first, second] = tf.split(x, 2, -1)
    const turnedFirst = tf.sub(tf.mul(first, this.cos), tf.mul(second, this.sin))
    const turnedSecond = tf.add(tf.mul(first, this.sin), tf.mul(second, this.cos))
    return tf.concat([turnedFirst, turnedSecond], -1)
  }
}

/** The keys or the values of all tokens so far. */
class History {
  private stored: Heads<Config['kvHeads'], number>

  constructor(config: Config, batch: B) {
    this.stored = tf.zeros([batch, config.kvHeads, 0, config.headSize])
  }

  get length(): P {
    return this.stored.shape[2] as P
  }

  append(fresh: Heads<Config['kvHeads'], T>): Heads<Config['kvHeads'], Dim<'P + T'>> {
    const [batch, heads, , headSize] = fresh.shape
    const past = tf.reshape(this.stored, [batch, heads, this.length, headSize])
    const all = tf.concat([past, fresh], 2)
    this.stored = all
    return all
  }
}

interface KvCache {
  keys: History
  values: History
}

class Attention {
  readonly query
  readonly key
  readonly value
  readonly output

  constructor(readonly config: Config) {
    const { width, heads, kvHeads, headSize } = config
    this.query = new Linear(width, size.mul(heads, headSize))
    this.key = new Linear(width, size.mul(kvHeads, headSize))
    this.value = new Linear(width, size.mul(kvHeads, headSize))
    this.output = new Linear(size.mul(heads, headSize), width)
  }

  forward(x: Stream, positions: Positions, cache: KvCache): Stream {
    const { heads, kvHeads, headSize } = this.config
    const [batch, length] = x.shape
    const q = tf.transpose(tf.reshape(this.query.forward(x), [batch, length, heads, headSize]), [0, 2, 1, 3])
    const k = tf.transpose(tf.reshape(this.key.forward(x), [batch, length, kvHeads, headSize]), [0, 2, 1, 3])
    const v = tf.transpose(tf.reshape(this.value.forward(x), [batch, length, kvHeads, headSize]), [0, 2, 1, 3])
    const keys = cache.keys.append(positions.rotate(k))
    const values = cache.values.append(v)

    // The heads of one group stand one below the other, so that they all meet their keys in one product.
    const grouped = tf.reshape(positions.rotate(q), [batch, kvHeads, -1, headSize])
    const products = tf.div(tf.matMul(grouped, keys, false, true), Math.sqrt(headSize))
    const scores = tf.reshape(products, [batch, heads, length, -1])
    const weights = tf.softmax(tf.add(scores, positions.mask))
    const mixed = tf.matMul(tf.reshape(weights, products.shape), values)
    const joined = tf.reshape(tf.transpose(tf.reshape(mixed, q.shape), [0, 2, 1, 3]), [batch, length, -1])
    return this.output.forward(joined)
  }
}

class Block {
  readonly attentionNorm
  readonly attention
  readonly feedForwardNorm
  readonly feedForward

  constructor(config: Config) {
    this.attentionNorm = new RmsNorm(config)
    this.attention = new Attention(config)
    this.feedForwardNorm = new RmsNorm(config)
    this.feedForward = new SwiGlu(config)
  }

  forward(x: Stream, positions: Positions, cache: KvCache): Stream {
    const mixed = tf.add(x, this.attention.forward(this.attentionNorm.forward(x), positions, cache))
    return tf.add(mixed, this.feedForward.forward(this.feedForwardNorm.forward(mixed)))
  }
}

export class Llama {
  readonly embedding
  readonly blocks
  readonly norm
  readonly head

  constructor(readonly config: Config) {
    this.embedding = tf.variable(tf.randomNormal([config.vocabulary, config.width]))
    this.blocks = Array.from({ length: config.layers }, () => new Block(config))
    this.norm = new RmsNorm(config)
    this.head = new Linear(config.width, config.vocabulary)
  }

  /** Gives a function that reads the next tokens of each sequence, and remembers those before them. */
  start(batch: number): (tokens: number[][]) => Tensor<[B, T, Config['vocabulary']]> {
    const rows = batch as B
    const caches = this.blocks.map(() => ({
      keys: new History(this.config, rows),
      values: new History(this.config, rows),
    }))
    return (tokens) => {
      const length = tokens[0].length as T
      const positions = new Positions(this.config, caches[0].keys.length, length)
      let x: Stream = tf.gather(this.embedding, tf.tensor2d(tokens, [rows, length], 'int32'))
      for (const [index, block] of this.blocks.entries()) x = block.forward(x, positions, caches[index])
      return this.head.forward(this.norm.forward(x))
    }
  }
}

export const tiny = new Llama({
  vocabulary: 50 as Dim<'V'>,
  width: 24 as Dim<'D'>,
  hidden: 40 as Dim<'M'>,
  heads: 6 as Dim<'G*R'>,
  kvHeads: 2 as Dim<'G'>,
  headSize: 8 as Dim<'2*F'>,
  layers: 2,
})

const read = tiny.start(1)
const text = [3, 14, 15]
for (let fresh = [...text]; text.length < 8; text.push(...fresh)) {
  const logits = read([fresh])
  fresh = tf.argMax(logits, -1).arraySync()[0].slice(-1)
}
console.log(`tokens ${text.join(' ')}`)
