// Shapes for ten functions of jax-js, by the recipe of docs/your-library.md.

import { numpy } from '@jax-js/jax'
import type { Fn, Method, TypeFn } from 'starshape'

type Options = { scope: { Tensor: ExactOf } }

interface ExactOf extends TypeFn {
  result: this['args'][0] extends infer Shape extends readonly number[] ? Exact<[...Shape]> : never
}

interface Methods {
  add: Method<'(self: Tensor[*A], other: Tensor[*B]) -> Tensor[*Broadcast[A, B]]', Options>
  sum: Method<'(self: Tensor[*S], axis: A = None) -> Tensor[*Reduce[S, A]]', Options>
  reshape: Method<'(self: Tensor[*S], shape: T) -> Tensor[*Reshape[S, T]]', Options>
  transpose: Method<'(self: Tensor[*S], perm: P = None) -> Tensor[*Transpose[S, P]]', Options>
}

/** A method that returns `this` would keep the shape, so each that has no rule gives an unknown one. */
type Unshaped = {
  [Name in keyof numpy.Array as numpy.Array[Name] extends (...args: never) => numpy.Array ? Name : never]: (
    ...args: Parameters<Extract<numpy.Array[Name], (...args: never) => unknown>>
  ) => Exact<number[]>
}

// @ts-expect-error: the bases share names, and the first wins. The class itself brings its private fields.
export interface Exact<out Shape extends number[]> extends Methods, Unshaped, numpy.Array {
  readonly shape: Shape
}

interface Functions {
  zeros: Fn<'(shape: tuple[*S]) -> Tensor[*S]', Options>
  exp: Fn<'(x: Tensor[*S]) -> Tensor[*S]', Options>
  add: Fn<'(x: Tensor[*A], y: Tensor[*B]) -> Tensor[*Broadcast[A, B]]', Options>
  matmul: Fn<'(x: Tensor[*A], y: Tensor[*B]) -> Tensor[*MatMul[A, B]]', Options>
  sum: Fn<'(a: Tensor[*S], axis: A = None) -> Tensor[*Reduce[S, A]]', Options>
  reshape: Fn<'(x: Tensor[*S], shape: T) -> Tensor[*Reshape[S, T]]', Options>
  transpose: Fn<'(x: Tensor[*S], perm: P = None) -> Tensor[*Transpose[S, P]]', Options>
  concatenate: Fn<'(xs: Xs, axis: A = 0) -> Tensor[*Concat[Xs, A]]', Options>
  stack: Fn<'(xs: Xs, axis: A = 0) -> Tensor[*Stack[Xs, A]]', Options>
  expandDims: Fn<'(a: Tensor[*S], axis: A) -> Tensor[*ExpandDims[S, A]]', Options>
}

export const np = numpy as unknown as Functions & Omit<typeof numpy, keyof Functions>
