/// <reference types="starshape/tfjs/auto" />
// Loaded models, with the signature that a cast gives them.
import * as tf from '@tensorflow/tfjs'
import type { GraphModel, LayersModel } from 'starshape/tfjs'
import { shape } from '../expect.js'

declare const several: tf.Tensor[], plain: tf.Tensor, named: tf.NamedTensorMap
const [images, ids] = [tf.zeros([8, 4, 4, 3]), tf.zeros([8, 5], 'int32')]

const digits = (await tf.loadLayersModel('a.json')) as LayersModel<'(x: Tensor[B, 4, 4, 3]) -> Tensor[B, 10]'>
shape<[8, 10]>()(digits.predict(images, { batchSize: 4 }))
shape<[8, 10]>()(digits.predictOnBatch([images]))
shape<[number, 10]>()(digits.predict(plain))
shape<[number, 10]>()(digits.predict(several))
digits.predict(tf.zeros([4, 4, 3])) // E: add a batch axis
await digits.fit(images, tf.zeros([8, 10]))
await digits.fit(images, tf.zeros([8, 9])) // E: gives [batch, 10] [8, 9]
await digits.fit(images, tf.zeros([7])) // E: 8 samples 7
export const asPlain: tf.LayersModel = digits

// It is a layer of a larger model too.
const input = tf.input({ shape: [4, 4, 3] })
shape<[8, 10]>()(tf.model({ inputs: input, outputs: digits.apply(input) }).predict(images))
digits.apply(tf.input({ shape: [4, 4, 1] })) // E: 1 is not 3
shape<[number, 2]>()(tf.sequential({ layers: [digits, tf.layers.dense({ units: 2 })] }).predict(images))

type Captioner = '(image: Tensor[B, 4, 4, 3], ids: Tensor[B, T]) -> tuple[Tensor[B, T, 9], Tensor[B, 1]]'
const captioner = (await tf.loadLayersModel('b.json')) as LayersModel<Captioner>
shape<[8, 5, 9]>()(captioner.predict([images, ids])[0])
captioner.predict([images, tf.zeros([7, 5])]) // E: B 8 7
captioner.predict(images) // E: ids

const encoder = (await tf.loadGraphModel('c.json')) as GraphModel<'(ids: Tensor[int32, B, T]) -> Tensor[B, T, 64]'>
shape<[8, 5, 64]>()(encoder.predict(ids))
shape<[8, 5, 64]>()(await encoder.predictAsync(ids))
shape<[8, 5, 64]>()(encoder.execute(ids))
shape<[8, 5, 64]>()(await encoder.executeAsync(ids))
shape<[number, number, 64]>()(encoder.predict(named))
shape<[8, 5, 64]>()(encoder.execute({ input_ids: ids }))
encoder.execute(ids, ['a', 'b']) as tf.Tensor[]
encoder.predict(tf.zeros([8, 5])) // E: int32 float32
await encoder.executeAsync(tf.zeros([5], 'int32')) // E: add a batch axis
export const asGraph: tf.GraphModel = encoder

type Detector = '(inputs: {image: Tensor[1, H, W, 3]}) -> {boxes: Tensor[1, 100, 4], scores: Tensor[1, 100]}'
const detector = (await tf.loadGraphModel('d.json')) as GraphModel<Detector>
shape<[1, 100, 4]>()(detector.predict({ image: tf.zeros([1, 9, 9, 3]) }).boxes)
shape<[1, 100]>()(detector.predict(tf.zeros([1, 9, 9, 3])).scores)
detector.predict({ image: images }) // E: inputs.image 8 not 1
detector.predict({ picture: images }) // E: image

const misspelt = (await tf.loadLayersModel('e.json')) as LayersModel<'(x: Tensor[B, 4]) -> Tensr[B]'>
misspelt.predict(images) // E: Tensr

export const atOnce = tf.loadGraphModelSync({}) as GraphModel<'(x: Tensor[B]) -> Tensor[B]'>
