// Which data types a function takes and gives, as observed on the CPU backend.

import type { Refuse } from '../common/guard.js'
import type { PrintUnion } from '../common/rules.js'

/**
 * The library's data types. As a whole it stands for one that is not known, and then fits everywhere.
 *
 * @example
 * type Unknown = Tensor<[2, 3]>['dtype']
 * //=> DataType
 */
export type DataType = 'float32' | 'int32' | 'bool' | 'complex64' | 'string'

export type Real = 'float32' | 'int32' | 'bool'

/** A Fail unless the data type may be one of the `Allowed`. */
export type Allow<DType, Allowed> = [DType & Allowed] extends [never]
  ? Refuse<`expected ${PrintUnion<Allowed>}, but the data type is ${PrintUnion<DType>}`>
  : []

/** The wider of two data types. */
export type Upcast<Left, Right> = DataType extends Left | Right ? DataType : Wider<Left, Right>

type Wider<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? 'complex64' extends Left | Right
      ? 'complex64'
      : 'float32' extends Left | Right
        ? 'float32'
        : 'int32' extends Left | Right
          ? 'int32'
          : Left
    : never
  : never

/** Booleans are added up as integers. */
export type Counted<DType> = DataType extends DType ? DataType : DType extends 'bool' ? 'int32' : DType
