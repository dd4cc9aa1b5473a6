// Arithmetic on sizes, for values.

import type { Add, FloorDiv, Mod, Mul, Sub } from './size.js'

/**
 * The type of an object that computes with sizes. To TypeScript `heads * width` is any number, and `mul` gives the
 * product as a size. A cast may leave out the operations that you do not use.
 *
 * @example
 * const size = { add: (a, b) => a + b, mul: (a, b) => a * b } as Arithmetic
 * declare const heads: Dim<'H'>, width: Dim<'K'>
 * const joined = size.mul(3, size.mul(heads, width))
 * //=> Dim<'3*H*K'>
 */
export interface Arithmetic {
  add<A extends number, B extends number>(a: A, b: B): Add<A, B>
  sub<A extends number, B extends number>(a: A, b: B): Sub<A, B>
  mul<A extends number, B extends number>(a: A, b: B): Mul<A, B>
  /** `Math.floor(a / b)`. */
  floorDiv<A extends number, B extends number>(a: A, b: B): FloorDiv<A, B>
  /** `a % b`, for sizes that are not negative. */
  mod<A extends number, B extends number>(a: A, b: B): Mod<A, B>
}
