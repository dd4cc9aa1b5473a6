// The data types that numpy-ts gives. They follow NumPy's, except that a JS number never widens an array.

import type { ComplexFloating, Integer } from '../../shapes/data-types/names.js'
import type { Promote } from '../../shapes/data-types/promote.js'
import type {
  ComplexOf,
  DataTypeRules,
  FloatOf,
  MeanOf,
  RealOf,
  SumOf,
  WithoutBool,
} from '../../shapes/data-types/results.js'
import type { ByVersion, Complex } from './base.js'

/**
 * The library's data types. All of them together are the unknown one.
 *
 * @example
 * type Wide = Extract<DType, `${string}128`>
 * //=> 'complex128'
 */
export type DType = `float${16 | 32 | 64}` | `complex${64 | 128}` | Integer | 'bool'

/** The result's data type for each kind of function. `Right` is `Left` again if it is a JS number, or there is none. */
interface Kinds<Left, Right> {
  same: Left
  promoted: Promote<Left, Right>
  'unless promoted': Promote<Left, Right> extends Left ? Left : DType
  'no bool': WithoutBool<Promote<Left, Right>>
  'each no bool': Promote<WithoutBool<Left>, WithoutBool<Right>>
  float: FloatOf<Promote<Left, Right>>
  // In these a second operand of one element widens nothing.
  step: DataTypeRules<[Left, Right]>['Float'] extends FloatOf<Left> ? FloatOf<Left> : DType
  shift: Left extends 'bool' ? DType : Kinds<Left, Right>['unless promoted']
  'if double': Left extends 'float64' ? Left : DType
  'first float': FloatOf<Left>
  double: Promote<Promote<Left, Right>, 'float64'>
  real: RealOf<Left>
  complex: ComplexOf<Left>
  sum: SumOf<Left>
  mean: MeanOf<Promote<Left, Right>>
  'real mean': RealOf<MeanOf<Left>>
  'nan sum': Left extends 'float32' ? ByVersion<DType, Left, DType> : SumOf<Left>
  'nan extreme': Left extends 'float32' ? DType : Left
  median: Left extends 'float32' ? ByVersion<DType, Left, DType> : MeanOf<Left>
  spread: Left extends 'float32' | 'complex64' ? ByVersion<DType, 'float32', DType> : 'float64'
  weighted: Left extends 'float32' ? DType : MeanOf<Left>
  angle: Left extends 'bool' ? 'float64' : RealOf<FloatOf<Left>>
  'unless bool': Left extends 'bool' ? DType : Left
  'if float': Left extends 'float32' | 'float64' ? Left : DType
  linalg: [Extract<Left | Right, ComplexFloating>] extends [never] ? 'float64' : DType
}

/** A kind of function, or the data type that it always gives. */
export type Kind = keyof Kinds<never, never> | DType

// What is computed in `float16`, or would be, is `float32` where the engine has no `Float16Array`.
export type ResultType<Of extends Kind, Left, Right = Left> = Of extends keyof Kinds<never, never>
  ? Of extends 'same'
    ? [Left] extends ['float16']
      ? DType
      : Left
    : [Left | Right] extends [Exclude<DType, 'float16'>]
      ? KnownType<Kinds<Left, Right>[Of]>
      : Of extends 'promoted'
        ? SameOrUnknown<Left, Right>
        : DType
  : Of

type KnownType<Result> = [Result] extends [Exclude<DType, 'float16'>] ? Result : DType

// A data type that is a variable of a signature comes through sums and products with itself.
type SameOrUnknown<Left, Right> = [Left, Right, 'float16' extends Left ? true : false] extends [Right, Left, false]
  ? Left
  : DType

/** What reading one element gives. */
export type ElementOf<Type> = ScalarOf<Type, bigint, number | bigint | Complex>

/** The JS value of a result without axes. `Wide` is that of 64-bit integers, on which the versions differ. */
export type ScalarOf<Type, Wide = number, Unknown = number> = DType extends Type
  ? Unknown
  : Type extends ComplexFloating
    ? Complex
    : Type extends 'int64' | 'uint64'
      ? Wide
      : Type extends DType
        ? number
        : Unknown
