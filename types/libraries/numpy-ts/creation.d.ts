// Making arrays.

import type { Size } from '../../shapes/operations/size.js'
import type { Guard } from '../common/guard.js'
import type { Checked, Sizes, Steps } from '../common/rules.js'
import type { Shape } from '../common/shape.js'
import type { DType } from './base.js'
import type { DataShape, Full, Operand } from './results.js'

type Value = number | bigint | boolean

type OfShape = <const Of extends Shape>(shape: Guard<Of, Sizes<Of>>, dtype?: DType) => Full<Sizes<Of>>

type Like = <Of extends Shape>(array: Operand<Of>, dtype?: DType) => Full<Of>

type OfData = <const Data>(data: Guard<Data, DataShape<Data>>, dtype?: DType) => Full<Checked<DataShape<Data>>>

type RangeShape<Start, Stop, Step> = Stop extends undefined ? Steps<0, Start, Step> : Steps<Start, Stop, Step>

type Rectangle<Rows, Columns> = Checked<[Rows, Columns extends undefined ? Rows : Columns]>

type Square = <Rows extends number, Columns extends number | undefined = undefined>(
  rows: Guard<Rows, Rectangle<Rows, Columns>>,
  columns?: Columns,
  diagonal?: number,
  dtype?: DType,
) => Full<Rectangle<Rows, Columns>>

type Spaced = <Count extends number = 50>(
  start: number,
  stop: number,
  count?: Guard<Count, Checked<[Count]>>,
  dtype?: DType,
) => Full<Checked<[Count]>>

type Vandermonde<Of extends Shape, Columns> = Checked<[Size<Of>, Columns extends undefined ? Size<Of> : Columns]>

export interface Creation {
  zeros: OfShape
  ones: OfShape
  empty: OfShape
  full<const Of extends Shape>(shape: Guard<Of, Sizes<Of>>, value: Value, dtype?: DType): Full<Sizes<Of>>
  fromfunction<const Of extends Shape>(
    compute: (...indices: number[]) => number,
    shape: Guard<Of, Sizes<Of>>,
    dtype?: DType,
  ): Full<Sizes<Of>>

  zeros_like: Like
  ones_like: Like
  empty_like: Like
  full_like<Of extends Shape>(array: Operand<Of>, value: Value, dtype?: DType): Full<Of>

  array: OfData
  asarray: OfData
  asanyarray: OfData
  ascontiguousarray: OfData

  arange<Start extends number, Stop extends number | undefined = undefined, Step extends number = 1>(
    start: Start,
    stop?: Stop,
    step?: Step,
    dtype?: DType,
  ): Full<RangeShape<Start, Stop, Step>>
  linspace: Spaced
  geomspace: Spaced
  logspace<Count extends number = 50>(
    start: number,
    stop: number,
    count?: Guard<Count, Checked<[Count]>>,
    base?: number,
    dtype?: DType,
  ): Full<Checked<[Count]>>

  eye: Square
  tri: Square
  identity<Rows extends number>(rows: Guard<Rows, Checked<[Rows]>>, dtype?: DType): Full<Rectangle<Rows, Rows>>
  vander<Of extends Shape, Columns extends number | undefined = undefined>(
    points: Guard<Operand<Of>, Vandermonde<Of, Columns>>,
    columns?: Columns,
    increasing?: boolean,
  ): Full<Vandermonde<Of, Columns>>
}
