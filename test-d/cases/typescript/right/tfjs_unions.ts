// Unions and named sizes in tfjs's functions.
import type { Dim, Tensor } from 'starshape/tfjs'
import { is, shape } from '../expect.js'
import { tf } from '../setup.js'

declare const inner: 3 | 4, n: Dim<'N'>, count: number
declare const w: Tensor<[2, 1]> | Tensor<[1, 3]>

// A union of sizes must fit in every member.
tf.matMul(tf.zeros([2, inner]), tf.zeros([3, 5])) // E: 4 3
tf.reshape(tf.zeros([2, 3]), [2, inner]) // E: 8
shape<[2, 5]>()(tf.matMul(tf.zeros([2, inner]), tf.zeros([inner, 5])))

// Two unions may be one value, or two.
shape<[2, 1] | [1, 3] | [2, 3]>()(tf.mul(w, w))
export const pooled = (axis?: 1) => shape<[] | [2]>()(tf.zeros([2, 3]).sum(axis))

// A named size may be 0 or 1.
shape<[number]>()(tf.add(tf.zeros([n]), tf.zeros([count])))
shape<number[]>()(tf.squeeze(tf.zeros([n, 1])))
shape<[number, 3]>()(tf.broadcastTo(tf.zeros([3]), [n, 3]))
shape<[Dim<'N'>, 3]>()(tf.broadcastTo(tf.zeros([1]), [n, 3]))

// Backends differ in these data types.
is<'int32' | 'float32'>()(tf.floorDiv(tf.ones([2]), 2).dtype)
is<'int32' | 'float32'>()(tf.where([true], tf.ones([1], 'int32'), tf.ones([1])).dtype)
is<'int32' | 'float32'>()(tf.image.resizeNearestNeighbor(tf.ones([2, 2, 1], 'int32'), [4, 4]).dtype)
shape<[1, 1, 4, 6]>()(tf.depthToSpace(tf.ones([1, 4, 2, 3]), 2, 'NCHW'))
