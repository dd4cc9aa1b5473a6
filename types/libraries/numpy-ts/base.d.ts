// The library's own classes, which the shaped ones extend.
//
// Under `moduleResolution: nodenext` numpy-ts's declarations do not resolve, and its classes are `any`. The
// overlay spells out every signature itself, so it only needs a stand-in for the members that involve no shape.

import type * as Library from 'numpy-ts'

/** Whether the library's declarations resolved. Every key is a key of `any`. */
export type IsResolved = 'no such member' extends keyof Library.NDArray ? false : true

export type DType = `float${16 | 32 | 64}` | `complex${64 | 128}` | `${'int' | 'uint'}${8 | 16 | 32 | 64}` | 'bool'

interface StandIn extends Iterable<unknown> {
  readonly [index: number]: unknown
  readonly storage: unknown
  readonly base: unknown
  readonly ndim: number
  readonly size: number
  readonly dtype: string
  readonly data: ArrayBufferView & (ArrayLike<number> | ArrayLike<bigint>)
  readonly strides: readonly number[]
  readonly flags: Record<'C_CONTIGUOUS' | 'F_CONTIGUOUS' | 'OWNDATA', boolean>
  readonly itemsize: number
  readonly nbytes: number
  fill(value: number | bigint): void
  get(indices: number[]): Element
  set(indices: number[], value: Element): void
  iget(index: number): Element
  iset(index: number, value: Element): void
  item(...indices: number[]): Element
  copy(): this
  astype(dtype: DType, copy?: boolean): this
  toArray(): unknown
  tolist(): unknown
  tobytes(): ArrayBuffer
  dispose(): void
}

type Element = number | bigint | { re: number; im: number }

type LibraryCore = IsResolved extends true ? Library.NDArrayCore : StandIn

type LibraryArray = IsResolved extends true ? Library.NDArray : StandIn

// The library declares that `slice` returns `this`, which would keep the shape. `any` lets it be declared anew.

export interface CoreBase extends LibraryCore {
  slice: any
}

export interface ArrayBase extends LibraryArray {
  slice: any
}
