/// <reference types="starshape/tfjs/auto" />
// Gradients, metrics and the specialised functions: their messages, their callbacks, and arguments that are not known.
import * as tf from '@tensorflow/tfjs'
import type { Dim, Tensor } from 'starshape/tfjs'
import { shape } from '../expect.js'

declare const n: number, flag: boolean, sizes: number[], plain: tf.Tensor, rows: tf.Tensor2D, loose: any
declare const named: Tensor<[Dim<'B'>, Dim<'T'>, 6]>
const [vector, matrix, volume] = [tf.zeros([8]), tf.zeros([8, 3]), tf.zeros([2, 4, 4, 4, 3])]

// A callback has the shape that is declared for it, or for the gradient.
const slope: (w: Tensor<[8, 3]>) => Tensor<[8, 3]> = tf.grad((w) => {
  shape<[8, 3]>()(w)
  return w.matMul(w).sum() // E: inner 3 8
})
const slopes: (at: [Tensor<[8, 3]>, Tensor<[8]>]) => tf.Tensor[] = tf.grads((w, b) => w.add(b).sum()) // E: broadcast
tf.grad<Tensor<[8]>>((w) => w.reshape([3, 3])) // E: 8 elements
shape<[8]>()(tf.valueAndGrad<tf.Tensor1D, tf.Scalar>((w) => w.sum())(vector).grad)
shape<[8]>()(tf.grad((w) => w.square())(vector, vector))
tf.grad((w: Tensor<[8]>) => w.square())(vector, matrix) // E: weigh [8, 3] [8]
export const ordinary: (x: tf.Tensor) => tf.Tensor = tf.grad((x) => x.square())

tf.metrics.binaryCrossentropy(vector, tf.zeros([8, 1])) // E: labels [8] [8, 1]
tf.conv3d(volume, tf.zeros([2, 2, 2, 4, 5]), 1, 'same') // E: takes 4 channels has 3
tf.maxPool3d(matrix, 2, 2, 'valid') // E: 4 or 5 axes
tf.avgPool3d(volume, 2, 2, 'valid', undefined, 'NCDHW') // E: only 'NDHWC'
tf.spectral.fft(vector) // E: complex64
tf.gatherND(matrix, tf.zeros([5, 3], 'int32')) // E: more axes than [8, 3]
tf.scatterND([[1], [2]], tf.zeros([2, 4]), [8, 3]) // E: updates [2, 3] [2, 4]
matrix.stridedSlice([0, 0], [1, 1], [1, 0]) // E: step zero
tf.batchToSpaceND(matrix, [3], [[0, 0]]) // E: batch, 8, divide 3
tf.linalg.qr(tf.zeros([2, 4, 3])) // E: square
tf.image.transform(tf.zeros([2, 4, 4, 3]), tf.zeros([2, 9])) // E: transforms 8]
await tf.booleanMaskAsync(matrix, tf.zeros([3], 'bool')) // E: mask 3 8

shape<[2, 3]>()(tf.signal.stft(vector, 4, 4, undefined, (length) => tf.ones([length])))
const [cells] = tf.multiRNNCell([(x, c, h) => tf.basicLSTMCell(1, rows, vector, x, c, h)], rows, [rows], [rows])
shape<[number, number]>()(cells[0])

shape<[Dim<'B'>, Dim<'T'>, 4]>()(named.rfft())
shape<[Dim<'B'>, Dim<'T'>]>()(tf.metrics.meanSquaredError(named, named))
shape<[Dim<'B'>, 3]>()(tf.stridedSlice(named, [0, -1, 0], [0, 0, 6], [1, 1, 2], 1, 1, 0, 0, 2))
shape<[number, 3]>()(tf.stridedSlice(matrix, [n], [8]))
shape<[number, 3]>()(tf.stridedSlice(matrix, [2], [4], [1], n))
shape<[number, number]>()(tf.stridedSlice(matrix, sizes, sizes))
shape<number[]>()(tf.stridedSlice(matrix, [0], [1], [1], 0, 0, 0, 0, n))
shape<[number, 4]>()(tf.signal.frame(vector, 4, 2, flag))
shape<[number, number]>()(tf.signal.stft(vector, n, n))
shape<[2, number, number, number, 3]>()(tf.maxPool3d(volume, n, n, loose))
shape<[number, number]>()(tf.spaceToBatchND(matrix, sizes, loose))
shape<number[]>()(tf.gatherND(matrix, rows))
shape<[8, 3]>()(tf.scatterND(rows, plain, [8, 3]))
shape<[8, 3]>()(tf.tensorScatterUpdate(matrix, plain, plain))
shape<[8, 3]>()(tf.sparseToDense(plain, plain, [8, 3]))
shape<[number, number]>()(tf.linalg.qr(rows)[0])
shape<[number, 2]>()(await tf.whereAsync(rows))
shape<[...number[], number, number, number, 5]>()(tf.conv3d(plain, tf.zeros([2, 2, 2, 3, 5]), 1, 'same'))
shape<[number, number]>()(tf.searchSorted(plain, plain))
shape<[5, ...number[]]>()(tf.unsortedSegmentSum(plain, plain, 5))

// Each takes tensors of which nothing is known.
export const unknown: tf.Tensor[] = [
  ...[tf.fft(plain), tf.irfft(plain), tf.rfft(plain, n), tf.signal.frame(loose, n, n), tf.signal.hannWindow(n)],
  ...[tf.dilation2d(plain, plain, n, 'same'), tf.maxPoolWithArgmax(plain, n, n, n).result, tf.image.threshold(plain)],
  ...[tf.conv3dTranspose(plain, plain, loose, n, 'same'), tf.image.transform(plain, plain), ...tf.linalg.qr(plain)],
  ...[tf.bincount(plain, plain, n), tf.denseBincount(plain, loose, n), tf.broadcastArgs(plain, sizes)],
  ...[await tf.inTopKAsync(plain, plain, n), await tf.booleanMaskAsync(plain, plain, n), ...tf.meshgrid(plain, loose)],
  ...[tf.math.confusionMatrix(plain, plain, n), tf.movingAverage(plain, plain, n), tf.batchToSpaceND(plain, [2], loose)],
  ...[tf.metrics.categoricalCrossentropy(plain, rows), tf.metrics.sparseCategoricalAccuracy(plain, rows)],
  ...[tf.metrics.categoricalAccuracy(plain, plain), tf.metrics.precision(rows, plain), tf.raggedRange(plain, n, n).rtDenseValues],
  ...[tf.sparse.sparseSegmentSum(plain, plain, plain), tf.sparse.sparseReshape(plain, plain, sizes).outputShape],
  ...[tf.raggedTensorToTensor(plain, plain, 0, [plain], loose), ...tf.basicLSTMCell(n, plain, plain, plain, plain, plain)],
  ...[...tf.linalg.gramSchmidt([] as tf.Tensor1D[]), tf.string.stringSplit(plain, plain).values],
]
