// Trains a recurrent net to repeat, at each step of a text, the token before. It takes texts of any length.

import * as library from '@tensorflow/tfjs'
import type { Shaped } from 'starshape/tfjs'

const tf = library as unknown as Shaped<typeof library, { strict: true }>
tf.enableProdMode()

const TOKENS = 4
const seeded = (seed: number) => tf.initializers.glorotUniform({ seed })

const ids = tf.input({ shape: [null], dtype: 'int32' })
const vectors = tf.layers.embedding({ inputDim: TOKENS, outputDim: 4, embeddingsInitializer: seeded(1) }).apply(ids)
const memory = tf.layers.simpleRNN({
  units: 12,
  returnSequences: true,
  kernelInitializer: seeded(2),
  recurrentInitializer: seeded(3),
})
const choice = tf.layers.dense({ units: TOKENS, activation: 'softmax', kernelInitializer: seeded(4) })
const model = tf.model({ inputs: ids, outputs: choice.apply(memory.apply(vectors)) })
model.compile({ optimizer: tf.train.adam(0.05), loss: 'categoricalCrossentropy' })

// The targets are the texts, one step late.
const texts = tf.randomUniformInt([32, 7], 0, TOKENS, 5)
const late = tf.pad(texts.slice([0, 0], [-1, 6]), [
  [0, 0],
  [1, 0],
])
await model.fit(texts, tf.oneHot(late, TOKENS), { epochs: 30, shuffle: false, verbose: 0 })

// The length that the model left free comes from the argument: this is [1, 8, 4].
const longer = tf.tensor2d([[3, 1, 2, 2, 0, 3, 1, 0]], undefined, 'int32')
export const scores = model.predict(longer)
export const echo = scores.argMax(-1).squeeze([0]).arraySync()
console.log(`${longer.dataSync().join(' ')} -> ${echo.join(' ')}`)
