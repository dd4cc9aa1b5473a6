// Small rules that the overlays share. Those that Python's stubs need too are in shapes/arrays/checks.d.ts.

import type { AnyDim, AnyRun } from '../../arithmetic/brand.js'
import type { Compare } from '../../arithmetic/size.js'
import type { After, Equal } from '../../shapes/arrays/checks.js'
import type { ReplaceAxis } from '../../shapes/operations/edit.js'
import type { PrintItem, PrintShape } from '../../shapes/print.js'
import type { Fail } from '../../support/fail.js'
import type { Join, ListOfUnion } from '../../support/list.js'
import type { Refuse } from './guard.js'

/** The rank alone: every size is unknown. */
export type Blurred<Of> = ReplaceAxis<Of, number, number>

/** `Equal`, with a message that names both shapes. */
export type Identical<Left, Right, Verb extends string, Between extends string> = After<
  Left,
  After<Right, Equal<Left, Right, `${Verb} ${PrintShape<Left>} ${Between} ${PrintShape<Right>}`>>
>

export type IsNegative<Value> = Value extends number ? (`${Value}` extends `-${string}` ? true : false) : false

/** A Fail if the number is known to be too small. */
export type AtLeast<Value, Least extends number, Subject extends string> =
  Compare<Value, Least> extends 'less' ? Refuse<`${Subject} must be at least ${Least}, but is ${PrintItem<Value>}`> : []

export type PrintUnion<Texts, Separator extends string = ' or '> = Join<ListOfUnion<Texts>, Separator>

/** One of the Fails among some checks, if there is any. */
export type FirstFail<Checks> = [Extract<Checks, Fail>] extends [never] ? [] : Extract<Checks, Fail>

/** A named size as an unknown one, where a rule holds only for some of its values. */
export type Unnamed<Size> = Size extends AnyRun ? Size : Size extends AnyDim ? number : Size

export type { Checked } from '../../shapes/arrays/checks.js'
