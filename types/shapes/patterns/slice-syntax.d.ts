// Reads what Python writes between an array's brackets: `0, 1:-1:2, ..., None`.

import type { AnyDim, Dim } from '../../arithmetic/dim.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Pieces } from '../../support/text.js'
import type { Ellipsis } from './align.js'
import type { AllDigits, Trim, WithoutLeadingZeros } from './pattern.js'
import type { Open } from './span.js'

interface RangeFields<Start, Stop, Step> {
  start: Start
  stop: Stop
  step: Step
}
export type Range<Start = any, Stop = any, Step = any> = Eager<RangeFields<Start, Stop, Step>>

export type NewAxis = 'None'

/** A list of numbers, ranges, new axes and exactly one `Ellipsis`; or as text what is wrong. */
export type ParseIndex<Text> = Trim<Text> extends '()' ? [Ellipsis] : Entries<WithoutLastComma<Pieces<Text, ','>>, []>

type WithoutLastComma<Texts> = Texts extends [...infer Others extends [unknown, ...unknown[]], infer Last]
  ? Trim<Last> extends ''
    ? Others
    : Texts
  : Texts

// An index without an ellipsis has one at its end.
type Entries<Texts, Done extends unknown[]> = Texts extends [infer Text, ...infer Rest]
  ? Entry<Trim<Text>> extends infer Parsed
    ? Parsed extends Problem<infer Reason>
      ? Reason
      : [Parsed, Ellipsis] extends [Ellipsis, Done[number]]
        ? 'only one ellipsis is allowed'
        : Entries<Rest, [...Done, Parsed]>
    : never
  : Ellipsis extends Done[number]
    ? Done
    : [...Done, Ellipsis]

interface Problem<Reason> {
  reason: Reason
}

type Entry<Text> = Text extends '...' | 'Ellipsis'
  ? Ellipsis
  : Text extends 'None' | 'newaxis' | 'np.newaxis'
    ? NewAxis
    : Text extends `${string}:${string}`
      ? ToRange<Text, Pieces<Text, ':'>>
      : Text extends ''
        ? Problem<'an entry is empty'>
        : Integer<Text> extends number
          ? Integer<Text>
          : Problem<`"${Text & string}" is not a whole number, a slice, ... or None`>

type ToRange<Text extends string, Parts> = { [Key in keyof Parts]: Bound<Trim<Parts[Key]>> } extends
  | [infer Start extends number | Open, infer Stop extends number | Open]
  | [infer Start extends number | Open, infer Stop extends number | Open, number | Open]
  ? Step<Parts> extends 0
    ? Problem<`the step of "${Text}" is zero`>
    : Range<Start, Stop, Step<Parts> extends Open ? 1 : Step<Parts>>
  : Problem<`"${Text}" is not start:stop:step in whole numbers`>

type Step<Parts> = Parts extends [unknown, unknown, infer Text] ? Bound<Trim<Text>> : Open

type Bound<Text> = Text extends '' | 'None' ? Open : Integer<Text>

// A number, or `false`. Arithmetic on numbers is worked out.
type Integer<Text> = Plain<Text> extends infer Value extends number ? Value : Constant<Dim<Text & string>>

type Constant<Size> = Size extends AnyDim | Fail ? false : Size

type Plain<Text> = Text extends `-${infer Rest}`
  ? Signed<'-', Trim<Rest>>
  : Text extends `+${infer Rest}`
    ? Signed<'', Trim<Rest>>
    : Signed<'', Text>

// Python allows leading zeros only in zero. A bound is clamped anyway, so a huge one may be made smaller.
type Signed<Sign extends string, Digits> =
  AllDigits<Digits> extends false
    ? false
    : WithoutLeadingZeros<Digits> extends '0'
      ? 0
      : Digits extends `0${string}`
        ? false
        : `${Sign}${Capped<Digits>}` extends `${infer Value extends number}`
          ? Value
          : false

type Capped<Digits> = Digits extends `${Four}${Four}${Four}${Four}${string}` ? '9007199254740990' : Digits & string

type Four = `${any}${any}${any}${any}`
