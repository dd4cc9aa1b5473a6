// PyTorch's data type rules. Unlike NumPy's, they never widen a float to hold an integer.
//
// A data type is its name, and `string` if it is unknown. A Python number is `'weak int'`, `'weak float'`,
// `'weak complex'` or `'bool'`.

import type { Compare } from '../../../arithmetic/size.js'
import type { Weak } from '../../../shapes/data-types/names.js'
import type { Eager } from '../../../support/eager.js'
import type { Fail } from '../../../support/fail.js'
import type { FirstMatch, IsUnion, Reverse } from '../../../support/list.js'
import type { Instance, Literal, NoneTerm, Union, UnknownTerm } from '../../../terms/term.js'
import type { Plain } from '../../builtins/builtin.js'

type Whole = 'uint8' | 'int8' | 'int16' | 'int32' | 'int64'
type Half = 'float16' | 'bfloat16'
type Real = Half | 'float32' | 'float64'
type Imaginary = 'complex64' | 'complex128'
type Modelled = 'bool' | Whole | Real | Imaginary | Weak

/** Bool, integer, float and complex, in this order. */
type Category<Type> = Type extends 'bool'
  ? 0
  : Type extends Whole | 'weak int'
    ? 1
    : Type extends Real | 'weak float'
      ? 2
      : 3

type IsHigher<First, Second> = Compare<Category<First>, Category<Second>> extends 'greater' ? true : false

type Defaults = { 'weak int': 'int64'; 'weak float': 'float32'; 'weak complex': 'complex64' }
export type Concrete<Type> = Type extends keyof Defaults ? Defaults[Type] : Type

type Ascending = [
  'bool',
  'uint8',
  'int8',
  'int16',
  'int32',
  'int64',
  'bfloat16',
  'float16',
  'float32',
  'float64',
  'complex64',
  'complex128',
]

/** `torch.promote_types`. */
type Promoted<First, Second> = First extends Second
  ? First
  : First | Second extends 'uint8' | 'int8'
    ? 'int16'
    : First | Second extends Half
      ? 'float32'
      : First | Second extends 'float64' | 'complex64'
        ? 'complex128'
        : FirstMatch<Reverse<Ascending>, First | Second, string>

/** An operand of a lower standing counts only if it is of a higher category. */
type Outranking<Major, Minor> =
  IsHigher<Minor, Major> extends true
    ? [Major, Category<Minor>] extends [Real, 3]
      ? Major extends 'float64'
        ? 'complex128'
        : Major extends 'float16'
          ? string
          : 'complex64'
      : Concrete<Minor>
    : Major

/** A tensor with axes stands above one without, and that above a Python number. */
type Standing<Type, Rank> = Type extends Weak ? 0 : number extends Rank ? 1 | 2 : Rank extends 0 ? 1 : 2

/** `torch.result_type`. A rank that is not known may leave the answer open. */
export type ResultType<Left, Right, LeftRank, RightRank> = [Left, Right] extends [Modelled, Modelled]
  ? Single<ByStanding<Left, Right, Standing<Left, LeftRank>, Standing<Right, RightRank>>>
  : string

type ByStanding<Left, Right, LeftStanding, RightStanding> = LeftStanding extends unknown
  ? RightStanding extends LeftStanding
    ? Promoted<Concrete<Left>, Concrete<Right>>
    : Compare<LeftStanding, RightStanding> extends 'greater'
      ? Outranking<Left, Right>
      : Outranking<Right, Left>
  : never

type Single<Types> = true extends IsUnion<Types> ? string : Types

export type PromoteList<Types, Found = 'bool'> = Types extends [infer First, ...infer Rest]
  ? PromoteList<Rest, ResultType<Found, Concrete<First>, 1, 1>>
  : Types extends []
    ? Found
    : Types extends (infer Only extends Modelled)[]
      ? Concrete<Only>
      : string

export type OperatorResult<Operator, Left, Right, LeftRank, RightRank> = Operator extends 'matmul'
  ? SameType<Left, Right>
  : [Operator, 'bool'] extends ['sub', Extract<Left | Right, 'bool'>]
    ? TypeFail<'subtraction is not defined for bool; use "^" or "~"'>
    : ResultType<Left, Right, LeftRank, RightRank> extends infer Type
      ? Operator extends 'truediv'
        ? FloatType<Type>
        : [Operator, Type] extends ['and' | 'or' | 'xor' | 'lshift' | 'rshift', Real | Imaginary]
          ? TypeFail<`a bitwise operation is not defined for ${Type & string}`>
          : [Operator, Type] extends ['floordiv' | 'mod', Imaginary]
            ? TypeFail<`division with a remainder is not defined for ${Type & string}`>
            : Type
      : never

export type UnaryResult<Operator, Type> = Operator extends 'abs'
  ? RealType<Type>
  : [Operator, Type] extends ['neg', 'bool']
    ? TypeFail<'negation is not defined for bool; use "~"'>
    : [Operator, Type] extends ['invert', Real | Imaginary]
      ? TypeFail<`"~" is not defined for ${Type & string}`>
      : Type

/** What an operation in place leaves. */
export type StoredType<Result, Target> = [Result, Target] extends [Modelled, Modelled]
  ? IsHigher<Result, Target> extends true
    ? TypeFail<`a result of ${Result & string} cannot be stored in a tensor of ${Target & string}`>
    : Target
  : Target

/** Products do not promote. Under `autocast`, half precision meets single. */
export type SameType<Left, Right> = [Left, Right] extends [Modelled, Modelled]
  ? Left extends Right
    ? Left
    : Left | Right extends Half | 'float32'
      ? string
      : TypeFail<`the data types must be the same, but they are ${Left & string} and ${Right & string}`>
  : string

export type FloatType<Type> = Type extends 'bool' | Whole | 'weak int'
  ? 'float32'
  : Type extends Modelled | 'floating'
    ? Concrete<Type>
    : string

export type SumType<Type> = Type extends 'bool' | Whole ? 'int64' : Type extends Modelled | 'floating' ? Type : string

export type RealType<Type> = Type extends 'complex64' ? 'float32' : Type extends 'complex128' ? 'float64' : Type

export type ComplexType<Type> = Type extends 'float64' | 'complex128'
  ? 'complex128'
  : Type extends Half
    ? string
    : Type extends Modelled
      ? 'complex64'
      : string

export type InexactType<Type> = Type extends 'bool' | Whole
  ? TypeFail<`it takes floating point values, not ${Type}`>
  : Type

export type IndexType<Type> = Type extends Real | Imaginary ? TypeFail<`indices must be integers, not ${Type}`> : Type

export type MaskType<Type> = Type extends Exclude<Whole, 'uint8'> | Real
  ? TypeFail<`a mask must be of bool, not ${Type}`>
  : Type

/** What `x.to(target)` leaves of the data type. */
export type ConvertedType<Own, Target> = Target extends undefined | NoneTerm | number | Device | Union<Device[]>
  ? Own
  : Target extends Instance<{ name: 'dtype' } | { id: 'Tensor' }, [infer Type, ...unknown[]]>
    ? Type
    : string

type Device = Literal<'str'> | Instance<{ id: 'str' | 'torch.device' }>

/** The Python number that `item()` gives. */
export type ItemOfType<Type> = Type extends 'bool'
  ? Plain<'bool'>
  : Type extends Whole
    ? Plain<'int'>
    : Type extends Real
      ? Plain<'float'>
      : UnknownTerm

type TypeFail<Message extends string> = Eager<Fail<'dtype', Message>>
