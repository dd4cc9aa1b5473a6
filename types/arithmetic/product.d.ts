// Products of atoms, as sorted lists. An atom is a name, or the text of a quotient or remainder in parentheses.

import type { CompareAtoms } from './order.js'

export type MultiplyProducts<A extends unknown[], B extends unknown[], Done extends unknown[] = []> = A extends [
  infer Left,
  ...infer Lefts,
]
  ? B extends [infer Right, ...infer Rights]
    ? CompareAtoms<Left, Right> extends 'greater'
      ? MultiplyProducts<A, Rights, [...Done, Right]>
      : MultiplyProducts<Lefts, B, [...Done, Left]>
    : [...Done, ...A]
  : [...Done, ...B]

/** `A` without the atoms of `B`, or `false` if it lacks one of them. */
export type DivideProducts<A, B, Done extends unknown[] = []> = B extends [infer Right, ...infer Rights]
  ? A extends [infer Left, ...infer Lefts]
    ? Left extends Right
      ? DivideProducts<Lefts, Rights, Done>
      : DivideProducts<Lefts, B, [...Done, Left]>
    : false
  : A extends unknown[]
    ? [...Done, ...A]
    : never

export type CommonAtoms<A, B, Done extends unknown[] = []> = A extends [infer Atom, ...infer Atoms]
  ? DivideProducts<B, [Atom]> extends infer Others extends unknown[]
    ? CommonAtoms<Atoms, Others, [...Done, Atom]>
    : CommonAtoms<Atoms, B, Done>
  : Done
