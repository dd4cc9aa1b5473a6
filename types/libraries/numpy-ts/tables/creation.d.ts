// Making arrays.

import type { Checked, Magnitude } from '../../../shapes/arrays/checks.js'
import type { Arange } from '../../../shapes/arrays/resizing.js'
import type { Size } from '../../../shapes/operations/size.js'
import type { Shape } from '../../common/shape.js'
import type { AnyView, Made, On, Table } from '../../common/table/entry.js'
import type { Complex } from '../base.js'
import type { DType } from '../data-types.js'
import type { Operand, Or, ShapeOf, TypeOf } from '../operands.js'

type Value = number | bigint | boolean

/** The data type that was asked for, or else the default. */
export type Asked<Given, Default = 'float64'> = Or<Given, Default, DType>

/** The data type of an array that is made of this. Booleans count as numbers. */
export type DataType<Data, Depth extends unknown[] = []> = 0 extends 1 & Data
  ? DType
  : Data extends AnyView
    ? Depth extends []
      ? TypeOf<Data>
      : DType
    : [Data, Depth['length']] extends [readonly unknown[], 0 | 1 | 2 | 3 | 4 | 5]
      ? Data extends readonly []
        ? 'float64'
        : DataType<Data[number & keyof Data], [...Depth, 0]>
      : Data extends number | boolean
        ? 'float64'
        : Data extends bigint
          ? 'int64'
          : Data extends Complex
            ? 'complex128'
            : DType

// A small whole number fills an array of `int32`.
type FillType<Fill> = Fill extends boolean
  ? 'bool'
  : Fill extends bigint
    ? 'int64'
    : `${Fill & number}` extends `${string}.${string}`
      ? 'float64'
      : `${Magnitude<Fill> & number}` extends `${bigint}`
        ? `${Magnitude<Fill> & number}` extends `${Five}${Five}${string}`
          ? DType
          : 'int32'
        : DType

type Five = `${any}${any}${any}${any}${any}`

type OfShape<Call extends Table> = (shape: Shape, dtype?: DType) => Made<Checked<Call[0]>, Asked<Call[1]>>

type OfArray<Call extends Table> = (
  a: Operand,
  dtype?: DType,
) => Made<ShapeOf<Call[0]>, Asked<Call[1], TypeOf<Call[0]>>>

type OfData<Call extends Table> = (
  a: unknown,
  dtype?: DType,
) => Made<ShapeOf<Call[0]>, Asked<Call[1], DataType<Call[0]>>>

type Rectangle<Call extends Table> = Made<Checked<[Or<Call[0], 0>, Or<Call[1], Or<Call[0], 0>>]>, Asked<Call[3]>>

type Spaced<Count, Type> = Made<On<2, Checked<[Or<Count, 50>]>>, Asked<Type>>

export interface Creation extends Table {
  zeros: OfShape<this>
  ones: OfShape<this>
  empty: OfShape<this>
  full(shape: Shape, fill_value: Value, dtype?: DType): Made<Checked<this[0]>, Asked<this[2], FillType<this[1]>>>
  fromfunction(
    func: (...indices: number[]) => number,
    shape: Shape,
    dtype?: DType,
  ): Made<On<1, Checked<this[1]>>, Asked<this[2]>>

  zeros_like: OfArray<this>
  ones_like: OfArray<this>
  empty_like: OfArray<this>
  full_like(a: Operand, fill_value: Value, dtype?: DType): Made<ShapeOf<this[0]>, Asked<this[2], TypeOf<this[0]>>>
  require(a: Operand, dtype?: DType, requirements?: string | readonly string[]): ReturnType<OfArray<this>>

  array(data: unknown, dtype?: DType): ReturnType<OfData<this>>
  asarray: OfData<this>
  asanyarray: OfData<this>
  ascontiguousarray: OfData<this>
  asfortranarray: OfData<this>
  asarray_chkfinite: OfData<this>
  frombuffer(
    buffer: ArrayBufferLike | ArrayBufferView,
    dtype?: DType,
    count?: number,
    offset?: number,
  ): Made<[number], Asked<this[1]>>
  fromiter(iter: Iterable<number>, dtype?: DType, count?: number): Made<[number], Asked<this[1]>>
  fromstring(string: string, dtype?: DType, count?: number, sep?: string): Made<[number], Asked<this[1]>>

  arange(
    start: number,
    stop?: number,
    step?: number,
    dtype?: DType,
  ): Made<Arange<Or<this[0], 0>, Or<this[1], undefined>, Or<this[2], 1>>, Asked<this[3]>>
  linspace(start: number, stop: number, num?: number, dtype?: DType): Spaced<this[2], this[3]>
  geomspace: this['linspace']
  logspace(start: number, stop: number, num?: number, base?: number, dtype?: DType): Spaced<this[2], this[4]>

  eye(n: number, m?: number, k?: number, dtype?: DType): Rectangle<this>
  tri(N: number, M?: number, k?: number, dtype?: DType): Rectangle<this>
  identity(n: number, dtype?: DType): Made<Checked<[Or<this[0], 0>, Or<this[0], 0>]>, Asked<this[1]>>
  vander(
    x: Operand,
    N?: number,
    increasing?: boolean,
  ): Made<
    On<1, Checked<[Size<ShapeOf<this[0]>>, Or<this[1], Size<ShapeOf<this[0]>>>]>>,
    TypeOf<this[0]> extends 'float32' | 'float64' ? 'float64' : DType
  >
}
