// The library's own declarations, as far as they can be had.
//
// Under `moduleResolution: nodenext` they do not resolve, and its classes are `any`. The overlay spells out every
// signature itself, so it only needs a stand-in for the members that involve no shape.

// `numpy-ts/node` has the same declarations as `numpy-ts`, whose name `auto` takes over.
import type * as Library from 'numpy-ts/node'

/** Whether the library's declarations resolved. Every key is a key of `any`. */
export type IsResolved = 'no such member' extends keyof Library.NDArray ? false : true

/** Tells 1.4 from 1.7, whose classes are generic in the data type. */
export type ByVersion<Old, New, Either> = IsResolved extends false
  ? Either
  : string extends Library.NDArray['dtype']
    ? Old
    : New

export type Complex = IsResolved extends true ? Library.Complex : { re: number; im: number }

type Element = number | bigint | Complex

interface StandIn {
  readonly [index: number]: unknown
  readonly storage: unknown
  readonly base: unknown
  readonly ndim: number
  readonly size: number
  readonly data: ArrayBufferView & (ArrayLike<number> | ArrayLike<bigint>)
  readonly strides: readonly number[]
  readonly flags: Record<'C_CONTIGUOUS' | 'F_CONTIGUOUS' | 'OWNDATA', boolean>
  readonly itemsize: number
  readonly nbytes: number
  fill(value: number | bigint): void
  set(indices: number[], value: Element): void
  iset(index: number, value: Element): void
  put(indices: number[], values: unknown): void
  copy(): this
  toArray(): unknown
  tolist(): unknown
  tobytes(): ArrayBuffer
  dispose(): void
}

export type LibraryCore = IsResolved extends true ? Library.NDArrayCore : StandIn

export type LibraryArray = IsResolved extends true ? Library.NDArray : StandIn
