// NumPy 2's promotion (NEP 50): the narrowest data type that holds both operands. A Python scalar counts by kind only.

import type { FirstMatch } from '../../support/list.js'
import type { GroupName } from './groups.js'
import type { ComplexFloating, Floating, Inexact, Integer, Numeric, Strong, UnsignedInteger, Weak } from './names.js'

/** The next data types that hold every value of each, as NumPy sees it. */
interface Wider {
  bool: 'int8' | 'uint8'
  int8: 'int16' | 'float16'
  uint8: 'int16' | 'uint16' | 'float16'
  int16: 'int32' | 'float32'
  uint16: 'int32' | 'uint32' | 'float32'
  int32: 'int64'
  uint32: 'int64' | 'uint64'
  int64: 'float64'
  uint64: 'float64'
  float16: 'float32'
  float32: 'float64' | 'complex64'
  float64: 'longdouble' | 'complex128'
  longdouble: 'clongdouble'
  complex64: 'complex128'
  complex128: 'clongdouble'
  clongdouble: never
}

type NarrowestFirst = [
  ...['bool', 'int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32', 'int64', 'uint64'],
  ...['float16', 'float32', 'float64', 'longdouble', 'complex64', 'complex128', 'clongdouble'],
]

/** Every data type that one casts to safely. */
type SafeCasts<Type> = Type extends Numeric ? Type | SafeCasts<Wider[Type]> : never

/**
 * NumPy's `result_type` of two. Unions go member by member. Two Python scalars give a Python scalar, so that a longer
 * list can be folded: `Strong` ends that.
 */
export type Promote<Left, Right> = Left extends Numeric
  ? Right extends Left
    ? Left
    : Right extends Numeric
      ? FirstMatch<NarrowestFirst, SafeCasts<Left> & SafeCasts<Right>, string>
      : BesideScalar<Left, Right>
  : Left extends Weak
    ? Right extends Weak
      ? FirstMatch<['weak complex', 'weak float'], Left | Right, 'weak int'>
      : BesideScalar<Right, Left>
    : Right extends Left
      ? Left
      : BesideScalar<Left, Right>

type BesideScalar<Type, Scalar> = Scalar extends Weak
  ? Type extends Absorbs[Scalar]
    ? Type
    : Type extends Floating
      ? Promote<Type, 'complex64'>
      : Type extends Numeric
        ? Strong<Scalar>
        : string
  : string

/** The data types and groups that each Python scalar leaves as they are. */
interface Absorbs {
  'weak complex': ComplexFloating | 'complexfloating'
  'weak float': Absorbs['weak complex'] | Floating | 'floating' | 'inexact'
  'weak int': Absorbs['weak float'] | Integer | Extract<GroupName, `${string}integer` | 'number'>
}

/** `result_type` of a list. The arrays are promoted first, since a Python scalar adapts to all of them together. */
export type PromoteAll<Types, Arrays = never, Scalars = never> = Types extends readonly [infer First, ...infer Rest]
  ? [First] extends [Weak]
    ? PromoteAll<Rest, Arrays, PromoteGiven<Scalars, First>>
    : PromoteAll<Rest, [Arrays] extends [never] ? [First] : InexactFirst<Arrays, First>, Scalars>
  : Types extends readonly []
    ? Strong<PromoteGiven<Scalars, Fold<Arrays>>>
    : string

type PromoteGiven<Left, Right> = [Left] extends [never] ? Right : [Right] extends [never] ? Left : Promote<Left, Right>

// `int8` and `uint8` need `int16`, which needs `float32`, although `float16` holds each of them.
type InexactFirst<Types, Next> = Types extends unknown[]
  ? [Next] extends [Inexact]
    ? [Next, ...Types]
    : [...Types, Next]
  : never

type Fold<Types> = Types extends [infer First, infer Second, ...infer Rest]
  ? Fold<[Promote<First, Second>, ...Rest]>
  : Types extends [infer Only]
    ? Only
    : never

/** Whether `out=` and `+=` may store a result there: `can_cast` with `same_kind`. What is unknown may. */
export type CanStore<Result, Target> = Target extends Numeric
  ? Result extends Numeric
    ? Target extends SameKindCasts<Result>
      ? true
      : false
    : true
  : true

type SameKindCasts<Type> = Type extends 'bool'
  ? Numeric
  : Type extends UnsignedInteger
    ? Integer | Inexact
    : Type extends Integer
      ? Exclude<Integer, UnsignedInteger> | Inexact
      : Type extends Floating
        ? Inexact
        : ComplexFloating
