// Named sizes and rigid runs for the tests of shapes.

import type { Dim, NamedSize } from '../../types/arithmetic/dim.js'

export type B = Dim<'B'>
export type T = Dim<'T'>
export type D = Dim<'D'>

/** What `*S` and `*R` are inside the body of a function `f`. */
export type S = NamedSize<'*S@f'>
export type R = NamedSize<'*R@f'>
