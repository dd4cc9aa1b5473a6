/// <reference types="starshape/tfjs/auto" />
// What an annotated model is known to be after each kind of statement.
import * as tf from '@tensorflow/tfjs'
import type { Sequential } from 'starshape/tfjs'
import { shape } from '../expect.js'

declare const flag: boolean
const images = tf.zeros([8, 12, 12, 1])

const model: Sequential = tf.sequential()
model.add(tf.layers.conv2d({ inputShape: [12, 12, 1], filters: 4, kernelSize: 3 }))
if (flag) model.add(tf.layers.dropout({ rate: 0.5 }))
shape<[8, 10, 10, 4]>()(model.predict(images))
for (let depth = 0; depth < 2; depth++) model.add(tf.layers.maxPooling2d({}))
shape<[8, number, number, number]>()(model.predict(images))
if (flag) model.add(tf.layers.flatten())
else model.add(tf.layers.globalMaxPooling2d({}))
model.add(tf.layers.dense({ units: 3 }))
shape<[8, 3]>()(model.predict(images))
if (flag) model.add(tf.layers.dense({ units: 5 }))
else model.add(tf.layers.dense({ units: 6 }))
shape<[8, number]>()(model.predict(images))
model.pop()
shape<number[]>()(model.predict(images))
export const plain: tf.Sequential = model

// A loop whose layers leave the shape as it is loses nothing.
const deep: Sequential = tf.sequential()
deep.add(tf.layers.dense({ inputDim: 4, units: 16 }))
for (const rate of [0.1, 0.2]) {
  deep.add(tf.layers.dense({ units: 16 }))
  deep.add(tf.layers.dropout({ rate }))
}
shape<[8, 16]>()(deep.predict(tf.zeros([8, 4])))
shape<[8, 16]>()(tf.tidy(() => deep.predict(tf.zeros([8, 4]))))

// The layers of a loop may be the first.
const stacked: Sequential = tf.sequential()
for (const units of [8, 6]) stacked.add(tf.layers.dense({ inputShape: [4], units }))
stacked.add(tf.layers.dense({ units: 2 }))
shape<[...number[], 2]>()(stacked.predict(tf.zeros([8, 4])))

// A refused layer is one error.
deep.add(tf.layers.conv1d({ filters: 2, kernelSize: 2 })) // E: conv1d [batch, length, channels] 16]
deep.add(tf.layers.flatten())
deep.predict(tf.zeros([8, 5])) // E: takes [batch, 4] [8, 5]

// A parameter may hold layers already.
export function addHead(base: Sequential) {
  base.add(tf.layers.dense({ units: 2 }))
  shape<[...number[], 2]>()(base.predict(images))
}

// The loss is remembered, also by the caller of a function that builds the model.
function build() {
  const built: Sequential = tf.sequential()
  built.add(tf.layers.dense({ inputShape: [4], units: 3, activation: 'softmax' }))
  built.compile({ optimizer: 'adam', loss: 'sparseCategoricalCrossentropy' })
  return built
}
const rows = tf.zeros([8, 4])
const classifier: ReturnType<typeof build> = build()
await build().fit(rows, tf.zeros([8]))
await classifier.fit(rows, tf.zeros([8, 1]))
await classifier.fit(rows, tf.zeros([8, 3])) // E: sparse [batch, 1]
await classifier.fit(rows, tf.zeros([8], 'int32')) // E: float32 int32
classifier.compile({ optimizer: 'adam', loss: tf.losses.softmaxCrossEntropy })
await classifier.fit(rows, tf.zeros([8, 3]))
await classifier.fit(rows, tf.zeros([8])) // E: oneHot
if (flag) classifier.compile({ optimizer: 'adam', loss: 'sparseCategoricalCrossentropy' })
await classifier.fit(rows, tf.zeros([8]))
classifier.add(tf.layers.dense({ units: 1 }))
classifier.compile({ optimizer: 'adam', loss: 'categoricalCrossentropy' })
await classifier.fit(rows, tf.zeros([8])) // E: binaryCrossentropy

export class Policy {
  private readonly network: Sequential = tf.sequential()
  constructor() {
    this.network.add(tf.layers.dense({ inputShape: [4], units: 2 }))
    this.network.add(tf.layers.gru({ units: 2 })) // E: gru time
  }
}
