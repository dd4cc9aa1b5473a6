/// <reference types="starshape/tfjs/auto" />
// Layers code as people write it, with no annotation of ours. None of it is an error, and no shape is wrong.
import * as tf from '@tensorflow/tfjs'
import { is, shape } from '../expect.js'

declare const n: number, flag: boolean, sizes: number[], loose: any, plain: tf.Tensor, either: tf.Tensor | tf.Tensor[]
const rows = tf.zeros([8, 4])

// Casts, and a variable that is given each layer's output in turn.
export function textModel(vocabulary: number, length: number): tf.LayersModel {
  const input = tf.input({ shape: [20], dtype: 'int32', name: 'ids' })
  let x = input
  x = tf.layers.embedding({ inputDim: vocabulary, outputDim: 8, inputLength: length }).apply(x) as tf.SymbolicTensor
  x = tf.layers.bidirectional({ layer: tf.layers.lstm({ units: 4 }) as tf.RNN }).apply(x) as tf.SymbolicTensor
  const [sequence, h, c] = tf.layers.lstm({ units: 4, returnState: true }).apply(x) as tf.SymbolicTensor[]
  const model = tf.model({ inputs: [input], outputs: [sequence, h, c] })
  model.predict(tf.zeros([2, 20])) as tf.Tensor[]
  return model
}

const features = tf.input({ shape: [4] })
const [exact, vague] = [tf.layers.dense({ units: 6 }).apply(features), tf.layers.dense({ units: n }).apply(features)]
let top = exact
top = vague
shape<number[]>()(tf.model({ inputs: features, outputs: top }).predict(rows))
shape<[8, number]>()(tf.model({ inputs: features, outputs: flag ? exact : vague }).predict(rows))
shape<[8, number]>()(tf.model({ inputs: features, outputs: flag ? exact : features }).predict(rows))
shape<[8, number, 4]>()(tf.model({ inputs: features, outputs: tf.layers.repeatVector({ n }).apply(features) }).predict(rows))
shape<number[]>()(
  tf.model({ inputs: features, outputs: flag ? exact : tf.layers.repeatVector({ n }).apply(features) }).predict(rows),
)

// A custom layer gives an unknown shape, and the layers after it say what they can.
class Doubling extends tf.layers.Layer {
  static className = 'Doubling'
  private readonly inner = tf.layers.dense({ units: 3 })
  call(inputs: tf.Tensor | tf.Tensor[]): tf.Tensor {
    return this.inner.apply(inputs) as tf.Tensor
  }
}
tf.serialization.registerClass(Doubling)
const first = tf.layers.dense({ inputShape: [4], units: 2 })
shape<number[]>()(tf.sequential({ layers: [first, new Doubling()] }).predict(rows))
shape<[...number[], 5]>()(tf.sequential({ layers: [first, new Doubling(), tf.layers.dense({ units: 5 })] }).predict(rows))
const source = tf.input({ shape: [4] })
tf.layers.dense({ units: 1 }).apply(new Doubling().apply(source)) as tf.SymbolicTensor
;(flag ? new Doubling() : tf.layers.dense({ units: 1 })).apply(source) as tf.SymbolicTensor

// Lists that are made at run time.
const hidden = sizes.map((units) => tf.layers.dense({ units }))
shape<[...number[], 3]>()(tf.sequential({ layers: [first, ...hidden, tf.layers.dense({ units: 3 })] }).predict(rows))
shape<number[]>()(tf.sequential({ layers: hidden, name: 'deep' }).predict(rows))
const all: tf.layers.Layer[] = [first, tf.layers.dropout({ rate: 0.1 })]
tf.sequential({ layers: all }).add(tf.layers.flatten())
const begun = tf.sequential({ layers: [tf.layers.inputLayer({ inputShape: [4] })] })
begun.add(tf.layers.dense({ units: 2 }))
await begun.fit(rows, tf.zeros([8, 2]))
declare const branches: tf.SymbolicTensor[], args: tf.SequentialArgs
tf.model({ inputs: branches, outputs: tf.layers.concatenate().apply(branches) })
tf.sequential(args).predict(rows) as tf.Tensor2D

// Arguments that are not certain.
declare const padding: 'same' | 'valid', strides: 2 | undefined, config: Parameters<typeof tf.layers.conv2d>[0]
const images = tf.zeros([2, 8, 8, 3])
shape<[2, number, number, 4]>()(tf.layers.conv2d({ filters: 4, kernelSize: 3, padding }).apply(images))
shape<[2, number, number, 4]>()(tf.layers.conv2d({ filters: 4, kernelSize: 3, strides }).apply(images))
shape<[2, number, number, number]>()(tf.layers.conv2d(config).apply(images))
shape<[2, number, number, number]>()(tf.layers.conv2d(loose).apply(images))
shape<[2, 8, 8, number]>()(tf.layers.dense({ units: flag ? 3 : 4 }).apply(images))
shape<[2, ...number[], 4]>()(tf.layers.gru({ units: 4, returnSequences: flag }).apply(tf.zeros([2, 5, 3])))
shape<number[]>()(tf.layers.reshape({ targetShape: sizes }).apply(plain).slice(0))
tf.layers.dense({ units: n }).apply(loose) as tf.SymbolicTensor
tf.layers.dense({ units: n }).apply(either) as tf.Tensor2D
;(flag ? tf.layers.dense({ units: 3 }) : tf.layers.dense({ units: 4 })).apply(rows) as tf.Tensor
const wide = { filters: 4, kernelSize: 3, inputShape: [8, 8, 3], comment: 'more than a layer takes' }
shape<[2, ...number[]]>()(tf.sequential({ layers: [tf.layers.dropout({ ...wide, rate: 0.5 })] }).predict(images))

// Models go wherever the library wants its own classes, and the other way round.
class Agent {
  private network: tf.Sequential = tf.sequential({ layers: [first] })
  private readonly target = tf.sequential()
  async learn(states: tf.Tensor2D, values: tf.Tensor, options: tf.ModelFitArgs) {
    this.target.add(tf.layers.dense({ inputDim: n, units: 2 }))
    this.target.compile({ optimizer: tf.train.adam(), loss: tf.losses.meanSquaredError, metrics: ['mse'] })
    this.target.setWeights(this.network.getWeights())
    await this.target.fit(states, values, options)
    await this.target.fit({ states }, { values }, { callbacks: { onEpochEnd: (epoch, logs) => console.log(epoch + logs!.loss) } })
    await this.target.fit(loose, loose, { validationData: [states, values], callbacks: tf.callbacks.earlyStopping() })
    const [loss] = this.target.evaluate(states, values) as tf.Scalar[]
    return tf.tidy(() => (this.target.predict(states) as tf.Tensor).argMax(-1).add(loss))
  }
}
export const agent = new Agent()
let current = tf.model({ inputs: source, outputs: tf.layers.dense({ units: 2 }).apply(source) })
current = await tf.loadLayersModel('model.json')
const base = await tf.loadLayersModel('model.json')
const cut = tf.model({ inputs: base.inputs, outputs: base.getLayer('features').output })
tf.sequential({ layers: [cut, tf.layers.flatten(), tf.layers.dense({ units: n })] }).predict(images)
export const models: tf.LayersModel[] = [current, cut, tf.sequential()]
export const predictions = [rows, rows].map((batch) => current.predict(batch))
is<boolean>()(current instanceof tf.LayersModel && first instanceof tf.layers.Layer)
tf.layers.lstm({ units: 2, stateful: true }).resetStates(plain)
tf.layers.lstmCell({ units: 2 }).apply([plain, plain, plain]) as tf.Tensor[]

// Types that are taken from the functions, and functions that are chosen at run time.
export const kept: ReturnType<typeof tf.layers.dense>[] = [first, tf.layers.dense({ units: 9 })]
export const anyModel: ReturnType<typeof tf.model> = tf.sequential({ layers: [first] })
export const anySequential: ReturnType<typeof tf.sequential> = tf.sequential({ layers: [first] })
tf.sequential().add(tf.layers[flag ? 'lstm' : 'gru']({ units: 3, inputShape: [5, 3] }))
shape<[8, number]>()([{ units: 2 }, { units: 3 }].map(tf.layers.dense)[0].apply(rows))

// The library's own checks of the arguments stay.
tf.layers.dense({ units: 2, activaton: 'relu' }) // E: activation
tf.layers.dense({}) // E: units
tf.layers.dense() // E: 1 arguments
tf.sequential({ layers: [rows] }) // E: Layer
await current.fit(rows, tf.zeros([8, 2]), { epoch: 1 }) // E: epochs

// The user's own type parameters.
export function project<N extends number, Units extends number>(x: import('starshape/tfjs').Tensor<[N, 4]>, units: Units) {
  return tf.layers.dense({ units }).apply(x)
}
shape<[8, 7]>()(project(rows, 7))
export const through = <T extends tf.Tensor>(x: T): T => tf.layers.dropout({ rate: 0.5 }).apply(x) as T
export const twice = <T extends tf.Tensor>(x: T) => first.apply(first.apply(x)).dataSync()
export const values = <T extends tf.Tensor>(x: T) => current.predict([x]).dataSync()
export const onto = <S extends tf.SymbolicTensor>(x: S) => tf.layers.flatten().apply(x) as tf.SymbolicTensor
export function append<L extends tf.layers.Layer, C extends { units: number }>(layer: L, options: C) {
  const model = tf.sequential({ layers: [first, layer, tf.layers.dense(options)] })
  model.add(layer)
  return <T extends tf.Tensor>(x: T) => model.predict(x) as tf.Tensor2D
}
