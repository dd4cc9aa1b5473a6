// Multiples of an argument that is not known, as in `nn.Linear(width, 4 * width)` where a class is checked alone.
//
// Such a value may be anything, even `None`, so it stays as unknown as it was. It only carries a mark, which becomes part
// of a size where a rule needs an int. Two different multiples of one size differ whatever that is, but for 0.

import type { OpenSize } from '../../../shapes/items/open-size.js'
import type { PrintItem } from '../../../shapes/print.js'
import type { Absent } from '../../../support/absent.js'
import type { Eager } from '../../../support/eager.js'

interface MultipleFields<Of, Factor> {
  of: Of
  factor: Factor
}
/** `Of` is the name of a parameter, or a dotted path from one. `Factor` is a positive literal. */
export type Multiple<Of = any, Factor = any> = Eager<MultipleFields<Of, Factor>>

/** The mark of a term. */
export interface Marked<Mark = any> {
  multiple: Mark
}

/** To the shape rules it is an unknown size. */
export type SizeOfMultiple<Mark> = number & OpenSize<Mark>

/** The `Multiple` that a size is, or `Absent`. */
export type MultipleIn<Size> = '~open size' extends keyof Size
  ? Size extends OpenSize<infer Mark>
    ? Mark
    : Absent
  : Absent

export type AreUnequalMultiples<First, Second> = [MultipleIn<First>, MultipleIn<Second>] extends [
  Multiple<infer Of, infer Factor>,
  infer Other extends Multiple,
]
  ? Other['of'] extends Of
    ? Other['factor'] extends Factor
      ? false
      : true
    : false
  : false

/** As `PrintItem`, but it names a multiple. */
export type PrintWidth<Size> =
  MultipleIn<Size> extends Multiple<infer Of extends string, infer Factor extends number>
    ? Factor extends 1
      ? Of
      : `${Factor}*${Of}`
    : PrintItem<Size>
