// What a differential test cannot see: named and unknown sizes, and how shaped arrays meet plain ones.

import { expectTypeOf } from 'expect-type'
import type * as numpy from 'numpy-ts'
import type { Dim, NamedSize } from '../../index.js'
import type { Define, Fn, NDArray, Shaped } from '../../numpy-ts.js'

declare const np: Shaped<typeof numpy>
declare const plain: numpy.NDArray
declare const index: number

type N = Dim<'N'>
type D = Dim<'D'>
declare const data: NDArray<[N, D]>
const x = np.ones([2, 3])

// Named sizes.
expectTypeOf(data.T.matmul(data).shape).toEqualTypeOf<[D, D]>()
expectTypeOf(np.hstack([data, np.ones([data.shape[0], 1])]).shape).toEqualTypeOf<[N, Dim<'D + 1'>]>()
expectTypeOf(np.arange(data.shape[0]).shape).toEqualTypeOf<[N]>()
expectTypeOf(np.pad(data, 1).shape).toEqualTypeOf<[Dim<'N + 2'>, Dim<'D + 2'>]>()
expectTypeOf(data.diff().shape).toEqualTypeOf<[N, Dim<'D - 1'>]>()
expectTypeOf(data.flatten().shape).toEqualTypeOf<[Dim<'N*D'>]>()
expectTypeOf(np.linalg.svd(data).s.shape).toEqualTypeOf<[number]>()

// A rigid run is any number of axes, none too.
declare const batch: NDArray<[NamedSize<'*B@f'>]>
expectTypeOf(batch.expand_dims(-1).sum(-1)).extract<number>().toEqualTypeOf<number>()

// Sizes and indices that are not literals.
expectTypeOf(np.zeros([index, 3]).shape).toEqualTypeOf<[number, 3]>()
expectTypeOf(np.array([[index]] as number[][]).shape).toEqualTypeOf<[number, number]>()
expectTypeOf(x.slice(`${index}`).shape).toEqualTypeOf<[3]>()
expectTypeOf(x.slice(':', `${index}:`).shape).toEqualTypeOf<[2, number]>()
expectTypeOf(x.slice(String(index)).shape).toEqualTypeOf<number[]>()
expectTypeOf(x.row(index).shape).toEqualTypeOf<[3]>()
expectTypeOf(x.sum(index).shape).toEqualTypeOf<[number]>()

// JS values, and arrays without methods.
expectTypeOf(np.sum(x, undefined, true)).toEqualTypeOf<number>()
expectTypeOf(x.all()).toEqualTypeOf<boolean>()
expectTypeOf(np.max(x, 0).shape).toEqualTypeOf<[3]>()
expectTypeOf(np.max(x, 0)).not.toHaveProperty('flatten')
expectTypeOf(np.asarray(np.max(x, 0)).flatten().shape).toEqualTypeOf<[3]>()

// A shaped array goes where the library's class does, and a plain one comes in with unknown sizes.
export const asPlain: numpy.NDArray = x
export const asCore: numpy.NDArrayCore = np.max(x, 0)
export const vaguer: NDArray<[number, 3]> = x
expectTypeOf(np.matmul(plain, x).shape).toEqualTypeOf<[...number[], 3]>()
expectTypeOf(np.reshape(plain, [-1, 4]).shape).toEqualTypeOf<[number, 4]>()
const summed = np.sum(plain, 0)
expectTypeOf<Exclude<typeof summed, number>['shape']>().toEqualTypeOf<number[]>()
expectTypeOf<Extract<typeof summed, number>>().toEqualTypeOf<number>()

// What is not covered gives an unknown shape: never its input's, and never that of the variable.
expectTypeOf(np.view(x).shape).toEqualTypeOf<number[]>()
expectTypeOf(np.linalg.tensorinv(x).shape).toEqualTypeOf<number[]>()
expectTypeOf(np.sqrt(plain).shape).toEqualTypeOf<number[]>()
expectTypeOf(np.array_equal(x, x)).toEqualTypeOf<boolean>()

// A function that is generic in the shape can still use what keeps it.
export const gaussian = <Shape extends number[]>(values: NDArray<Shape>): NDArray<Shape> =>
  values.square().negative().exp()

// One that is generic in a size keeps that size, and is checked in the others.
export const widened = <Rows extends number>(rows: NDArray<[Rows, 3]>): NDArray<[Rows, 8]> => {
  const product = rows.subtract(rows.mean(0)).matmul(np.ones([3, 4]))
  return np.concatenate([product, np.zeros([rows.shape[0], 4])], 1)
}

// Signatures take and give the library's class.
declare const def: Define
declare const gram: Fn<'(x: NDArray[N, D]) -> NDArray[D, D]'>
expectTypeOf(gram(x).shape).toEqualTypeOf<[3, 3]>()
expectTypeOf(gram(plain).shape).toEqualTypeOf<[number, number]>()

const softmax = def('(x: NDArray[*B, D]) -> NDArray[*B, D]', (scores) => {
  const raised = scores.subtract(scores.max(-1, true)).exp()
  return raised.divide(raised.sum(-1, true))
})
expectTypeOf(softmax(x).shape).toEqualTypeOf<[2, 3]>()

const blend = def('(a: NDArray[..., D], b: NDArray[..., D]) -> NDArray[..., D]', (a, b) => np.maximum(b, a))
expectTypeOf(blend(np.ones([4, 1, 3]), x).shape).toEqualTypeOf<[4, 2, 3]>()

const heads = def('(x: NDArray[*B, T, H*D], h: H) -> NDArray[*B, H, T, D]', (tokens, h) => {
  const [...sizes] = np.max(tokens, -1).shape
  return tokens.reshape(...sizes, h, -1).swapaxes(-2, -3)
})
expectTypeOf(heads(np.ones([8, 10, 768]), 12).shape).toEqualTypeOf<[8, 12, 10, 64]>()

declare const project: Fn<'(x: NDArray[N, 3]) -> NDArray[N, 4]'>
export const projected = <Rows extends number>(rows: NDArray<[Rows, 3]>): NDArray<[Rows, 4]> => project(rows)

// Statistics and grids.
expectTypeOf(np.cov(data.T).shape).toEqualTypeOf<[D, D]>()
expectTypeOf(np.corrcoef(data, undefined, false).shape).toEqualTypeOf<[D, D]>()
expectTypeOf(np.cov(plain).shape).toEqualTypeOf<number[]>()
expectTypeOf(np.average(data, 0, np.ones([data.shape[0]])).shape).toEqualTypeOf<[D]>()
expectTypeOf(np.histogram(data, 'sturges')[0].shape).toEqualTypeOf<[number]>()
expectTypeOf(np.unique(x).shape).toEqualTypeOf<[number]>()
expectTypeOf(np.unique(data, false, false, false, 0).shape).toEqualTypeOf<[number, D]>()
expectTypeOf(np.unique(x, false, false, true).counts.shape).toEqualTypeOf<[number]>()
expectTypeOf(np.unique(x, true).counts).toEqualTypeOf<undefined>()
expectTypeOf(np.nonzero(x)[0].shape).toEqualTypeOf<[number]>()
expectTypeOf(np.meshgrid(data.sum(1), data.sum(0))[1].shape).toEqualTypeOf<[D, N]>()
expectTypeOf(np.meshgrid(data.sum(1), data.sum(0), { sparse: true })[0].shape).toEqualTypeOf<[number, number]>()
expectTypeOf(np.meshgrid(...[x].map((each) => each.sum(0)))[0].shape).toEqualTypeOf<number[]>()
expectTypeOf(np.atleast_2d(plain).shape).toEqualTypeOf<number[]>()
expectTypeOf(np.broadcast_arrays(data, data.sum(0))[1].shape).toEqualTypeOf<[N, D]>()

// An operand typed `any` may be an array, and so may add axes.
declare const untyped: any
expectTypeOf(x.add(untyped).shape).toEqualTypeOf<[...number[], 2, 3]>()
expectTypeOf(np.greater(x, untyped).shape).toEqualTypeOf<[...number[], 2, 3]>()
export const scaled = <Factor extends number>(factor: Factor): NDArray<[2, 3]> => x.multiply(factor)

// Lists of unknown length, spread into a call, and empty data.
declare const sizes: number[], arrays: NDArray<[3]>[]
const drawn = np.random.randn(...sizes)
expectTypeOf<Exclude<typeof drawn, number>['shape']>().toEqualTypeOf<number[]>()
expectTypeOf<Extract<typeof drawn, number>>().toEqualTypeOf<number>()
expectTypeOf([np.atleast_2d(...arrays)].flat()[0].shape).toEqualTypeOf<number[]>()
expectTypeOf(np.array([]).dtype).toEqualTypeOf<'float64'>()
expectTypeOf(np.sum(x, undefined, false, { dtype: 'float32' })).toEqualTypeOf<number>()
