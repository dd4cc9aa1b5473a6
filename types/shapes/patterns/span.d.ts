// How many elements Python's `start:stop:step` takes from an axis.

import type { AnyDim, SizeText } from '../../arithmetic/dim.js'
import type { Add, FloorDiv, Sub } from '../../arithmetic/size.js'

/** A bound that is left out. */
export type Open = 'open'

/** The bounds are sizes of either sign, or `Open`. The step is a literal other than 0. */
export type Span<Size, Start, Stop, Step extends number = 1> = Size extends unknown
  ? `${Step}` extends `-${infer Stride extends number}`
    ? Forwards<Size, Mirror<Start>, Mirror<Stop>, Stride>
    : Forwards<Size, Start, Stop, Step>
  : never

// Walking backwards from `i` is walking forwards from `-1 - i` over the reversed axis.
type Mirror<Bound> = Bound extends Open ? Open : Sub<-1, Bound>

type Forwards<Size, Start, Stop, Stride> = Stepped<
  [Size, Trimmed<Start, Stop>] extends [AnyDim, infer Count extends number]
    ? Sub<Size, Count>
    : Distance<Size, Start extends Open ? 0 : Position<Size, Start>, Stop extends Open ? Size : Position<Size, Stop>>,
  Stride
>

/**
 * How many elements literal bounds such as `1:-1` take off the two ends, or `false` for other bounds. A named size is
 * taken to have that many: where it has not, the difference is negative, and the call that fills it in is refused.
 */
type Trimmed<Start, Stop> = Start extends Open
  ? Trimmed<0, Stop>
  : `${Start & number}` extends `${infer Front extends bigint}`
    ? `${Front}` extends `-${string}`
      ? false
      : Stop extends Open
        ? Start
        : `${Stop & number}` extends `-${infer Back extends number}`
          ? Add<Start, Back>
          : false
    : false

// A bound, counted from the front and clamped to the axis.
type Position<Size, Bound> = Bound extends AnyDim
  ? Least<Bound, Size>
  : `${Bound & number}` extends `-${infer Count extends number}`
    ? Sub<Size, Least<Count, Size>>
    : Least<Bound, Size>

type Distance<Size, From, To> = From extends 0
  ? To
  : To extends 0
    ? 0
    : number extends From | To
      ? number
      : To extends Size
        ? Sub<To, From>
        : Sub<To, Least<From, To>>

type Stepped<Length, Stride> = Stride extends 1 ? Length : Add<FloorDiv<Sub<Length, 1>, Stride>, 1>

/** The smaller of two sizes, or `number` if that cannot be told. */
type Least<Left, Right> = Left extends 0
  ? 0
  : number extends Left | Right
    ? number
    : NotNegative<Sub<Right, Left>> extends true
      ? Left
      : NotNegative<Sub<Left, Right>> extends true
        ? Right
        : number

// A named size is taken to be 1 at least, so `T - 1` is not negative but `T - 2` may be.
type NotNegative<Size> = Size extends AnyDim
  ? IsPositive<Add<Size, 1>> extends true
    ? true
    : false
  : `${Size & number}` extends `-${string}`
    ? false
    : true

type IsPositive<Size> = SizeText<Size> extends `${string}${'-' | '//' | '%'}${string}` ? false : true
