// When one array may be assigned to another: what is unknown of either fits, and what both know must agree.

import type { Shape } from './shape.js'

/**
 * A type argument by which to compare arrays. Its own arguments are tried first, and `void` then makes the compiler
 * go on to the members, where what is unknown is `any`. That fits both ways, yet is no subtype, so a union of arrays
 * never loses its vaguer member.
 */
export interface Fit<out Of extends Shape, out DType, AnyType, out _Retry = void> {
  // Comparing two templates also keeps the compiler from deciding by the arguments of an alias around this.
  rank(count: `${Of['length'] & number}`): void
  sizes: number extends Of['length'] ? any : { readonly [Axis in keyof Of]: Loose<Of[Axis], number> }
  first: number[] extends Of ? any : First<Of, []>
  last: number[] extends Of ? any : Last<Of, []>
  dtype: Loose<DType, AnyType>
}

type Loose<Value, Unknown> = [Unknown] extends [Value] ? any : Value

// A shape of unknown rank may still know the sizes at its ends.
type First<Of, Done extends unknown[]> = Done['length'] extends 4
  ? Done
  : Of extends readonly [infer Size, ...infer Rest]
    ? First<Rest, [...Done, Loose<Size, number>]>
    : First<Of, [...Done, Missing<Of>]>

type Last<Of, Done extends unknown[]> = Done['length'] extends 4
  ? Done
  : Of extends readonly [...infer Rest, infer Size]
    ? Last<Rest, [...Done, Loose<Size, number>]>
    : Last<Of, [...Done, Missing<Of>]>

type Missing<Of> = Of extends readonly [] ? 'no axis' : any
