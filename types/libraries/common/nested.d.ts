// The shape of data written as nested arrays.

import type { Stack } from '../../shapes/operations/stack.js'
import type { PrintShape } from '../../shapes/print.js'
import type { Fail } from '../../support/fail.js'
import type { IsUnion, Join, ListOfUnion } from '../../support/list.js'
import type { Refuse } from './guard.js'

type Scalar = number | bigint | boolean | string

/**
 * The shape of nested arrays, or a Fail if their rows are ragged.
 *
 * @example
 * type Written = NestedShape<[[1, 2, 3], [4, 5, 6]]>
 * //=> [2, 3]
 * type Loaded = NestedShape<number[][]>
 * //=> [number, number]
 */
export type NestedShape<Data, Depth extends unknown[] = []> = 0 extends 1 & Data
  ? number[]
  : Data extends Scalar
    ? []
    : Data extends readonly unknown[]
      ? [Data[number]] extends [Scalar]
        ? 0 extends 1 & Data[number]
          ? number[]
          : [Data['length']]
        : Depth['length'] extends MaxDepth
          ? number[]
          : WithRows<Data, NestedShape<Data[number], [...Depth, 0]>, [...Depth, 0]>
      : number[]

// A recursive type of data would never end.
type MaxDepth = 8

// `Row` is the union of the rows' shapes. It is nearly always one shape, and then no row needs a visit.
type WithRows<Data extends readonly unknown[], Row, Depth extends unknown[]> = [Row] extends [unknown[]]
  ? true extends IsUnion<Row>
    ? Stack<{ [Index in keyof Data]: NestedShape<Data[Index], Depth> }> extends infer Shape
      ? Shape extends Fail<'shape'>
        ? Refuse<`the data is ragged: its rows are ${Describe<Row>}`>
        : Shape extends Fail
          ? number[]
          : Shape
      : never
    : [Data['length'], ...Row]
  : Extract<Row, Fail>

type Describe<Rows> = Join<ListOfUnion<PrintShape<Rows>>, ' and '>
