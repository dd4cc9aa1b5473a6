// The data type that each kind of NumPy function gives. What is unknown stays so.

import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { ComplexFloating, Inexact, Integer, Numeric, SignedInteger, Strong, UnsignedInteger } from './names.js'
import type { Promote, PromoteAll } from './promote.js'

export type DataTypeFail<Message extends string> = Eager<Fail<'dtype', Message>>

type InexactGroup = 'floating' | 'complexfloating' | 'inexact'

/** `sqrt`, `exp`, `sin`: the narrowest float that holds a whole number. */
export type FloatOf<Type> = Type extends InexactGroup ? Type : Promote<Strong<Type>, 'float16'>

/** `mean`, `median` and true division: whole numbers give `float64`. */
export type MeanOf<Type> = Type extends Inexact | InexactGroup ? Type : Type extends Numeric ? 'float64' : string

/** `sum`, `prod`, `cumsum`, `trace`: whole numbers are added in 64 bits. */
export type SumOf<Type> = Type extends 'bool' | SignedInteger | 'signedinteger'
  ? 'int64'
  : Type extends UnsignedInteger | 'unsignedinteger'
    ? 'uint64'
    : Type

/** `abs`, `real`, `imag`: a complex number gives its parts' type. */
export type RealOf<Type> = Type extends keyof Parts ? Parts[Type] : Type

interface Parts {
  complex64: 'float32'
  complex128: 'float64'
  clongdouble: 'longdouble'
  complexfloating: 'floating'
  inexact: 'floating'
}

/** `fft`: floats keep their precision. */
export type ComplexOf<Type> = Type extends InexactGroup ? 'complexfloating' : Promote<MeanOf<Type>, 'complex64'>

/** `//`, `%`, `**` and the shifts have no loop for `bool`. */
export type WithoutBool<Type> = Type extends 'bool' ? 'int8' : Type

/** The data type, or a Fail if it is sure to be among the `Refused`. */
export type Except<Type, Refused, Operation extends string> = [Type] extends [Refused]
  ? DataTypeFail<`${Operation} is not defined for ${Type & string}`>
  : Exclude<Type, Refused>

// Each operand looks for its own float, so `int8` with `uint8` gives `float16`.
type FloatOfBoth<Left, Right> =
  PromoteAll<[Left, Right]> extends infer Both
    ? [Left | Right] extends ['bool' | Integer]
      ? Promote<FloatOf<Left>, FloatOf<Right>>
      : FloatOf<Both>
    : never

/** The result of each kind of function, for the data types of its operands. It mirrors `ShapeRules`. */
export interface DataTypeRules<Args extends unknown[]> {
  /** `+`, `*`, `@`, `maximum`, `where`, `concatenate`: any number of operands. */
  Promote: PromoteAll<Args>
  Subtract: Except<PromoteAll<Args>, 'bool', 'subtraction'>
  Divide: MeanOf<PromoteAll<Args>>
  /** `//` and `%`. */
  FloorDivide: WithoutBool<Except<PromoteAll<Args>, ComplexFloating, 'floor division'>>
  /** `power`, `square`, `reciprocal`. */
  Power: WithoutBool<PromoteAll<Args>>
  /** `&`, `|`, `^`, `~`. */
  Bitwise: Except<PromoteAll<Args>, Inexact, 'a bitwise operation'>
  Shift: WithoutBool<Except<PromoteAll<Args>, Inexact, 'a shift'>>
  /** `sqrt`, `exp`, and with two operands `hypot` and `arctan2`. */
  Float: Args extends [unknown] ? FloatOf<Args[0]> : FloatOfBoth<Args[0], Args[1]>
  Sum: SumOf<Strong<Args[0]>>
  Mean: MeanOf<Strong<Args[0]>>
  /** `std`, `var`, `linalg.norm`, singular values, `irfft`. */
  Spread: RealOf<MeanOf<Strong<Args[0]>>>
  Real: RealOf<Strong<Args[0]>>
  Complex: ComplexOf<Strong<Args[0]>>
  /** `inv`, `solve`, `det`: each operand of whole numbers counts as `float64`. */
  Linalg: PromoteAll<{ [Index in keyof Args]: MeanOf<Strong<Args[Index]>> }>
}
