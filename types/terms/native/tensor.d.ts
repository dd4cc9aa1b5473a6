// Looks into a TypeScript tensor, for its data type and its sizes.

import type { IsFromRun, Recovered } from '../../shapes/items/exposed.js'
import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { PastLimit } from '../../support/limits.js'
import type { IsUnion } from '../../support/list.js'
import type { TooWide } from '../extent.js'
import type { ItemsOfShape } from '../sizes.js'
import type { Gradual, Instance, Native, Tuple } from '../term.js'
import type { NameOf } from '../variable.js'
import type { DescribeNative } from './describe.js'
import type { Boxed, Holds, IsOpen, Open, WithShape } from './open.js'
import type { OpenShapeTerm } from './rank.js'
import type { TypeVar } from './rigid.js'
import type { IsPlainShape, SeveralSizes } from './several.js'
import type { Loose } from './unfold.js'

export interface TensorForm {
  form: 'tensor'
  base: unknown
}

export type UnfoldShaped<Type, Class extends TensorForm, Args extends unknown[]> =
  Type extends TensorParts<infer Shape extends readonly number[], infer DType>
    ? IsOfClass<Type, Class['base']> extends true
      ? IsTooWide<Shape> extends true
        ? PastLimit<'typeItems'>
        : UnfoldTensor<Class, Shape, DType, Args>
      : Absent
    : UnfoldDims<Type, Class, Args>

/** The sizes of a tensor of this class, if they are terms as they stand. Otherwise `Absent`. */
export type PlainSizesOf<Type, Class extends TensorForm> = [Type] extends [Unreported]
  ? IsOfClass<Type, Class['base']> extends true
    ? PlainSizes<Type['shape']>
    : Absent
  : Absent

/** A tensor that is not the result of a call that has been reported as wrong. */
export interface Unreported {
  readonly shape: readonly number[]
  readonly '~reported'?: never
}

// Only the shape as it stands shows a union of lengths, and only the tuple within an intersection shows its sizes.
type PlainSizes<Shape extends readonly unknown[]> = IsPlainShape<Shape> | IsPlainShape<PlainTuple<Shape>> extends true
  ? Shape extends TooWide
    ? Absent
    : [...PlainTuple<Shape>]
  : Absent

/** ONNX Runtime and its kin call the shape `dims`, and the data type `type`. */
type UnfoldDims<Type, Class extends TensorForm, Args extends unknown[]> = Type extends {
  readonly dims: infer Shape extends readonly number[]
}
  ? IsOfClass<Type, Class['base']> extends true
    ? IsTooWide<Shape> extends true
      ? PastLimit<'typeItems'>
      : UnfoldTensor<
          Class,
          Shape,
          Type[keyof Type & ('dtype' extends keyof Type ? 'dtype' : 'type')] extends infer DType extends string
            ? [DType] extends [never]
              ? string
              : DType
            : string,
          Args
        >
    : Absent
  : Absent

// `any` and `never` pass for every tuple, the empty one too.
type IsTooWide<Shape> = [Shape] extends [TooWide] ? ([Shape] extends [[]] ? false : true) : false

type IsOfClass<Type, Base> = unknown extends Base
  ? true
  : Holds<Boxed<Type extends WithShape<infer Original, unknown, unknown> ? Original : Type, Type>, Base>

interface TensorParts<Shape, DType> {
  readonly shape: Shape
  readonly dtype?: DType
}

type UnfoldTensor<Class, Shape extends readonly unknown[], DType, Wanted extends unknown[]> = Instance<
  Class,
  Two<Loose<DataTypeTerm<Class, DType>, Wanted[0]>, ShapeTerm<Shape, Wanted[1]>>
>

type ShapeTerm<Shape extends readonly unknown[], Wanted> = number[] extends Shape
  ? OpenShapeTerm<Shape, Wanted>
  : PlainSizes<Shape> extends infer Sizes extends number[]
    ? Tuple<Sizes>
    : Tuple<ItemsOfShape<OneShape<Extract<Recovered<Shape>, readonly unknown[]>>>>

// The face tries the members of a union in turn. Where it cannot, as within a list, such a size is unknown.
type OneShape<Shape extends readonly unknown[]> = [Shape] extends [never]
  ? number[]
  : 0 extends 1 & Shape[number]
    ? KnownSizes<Shape>
    : IsFromRun<Shape[number]> extends true
      ? KnownSizes<Shape>
      : true extends SeveralSizes<Shape>
        ? KnownSizes<Shape>
        : PlainTuple<Shape>

type KnownSizes<Shape> = unknown extends Shape
  ? number[]
  : true extends IsUnion<Shape>
    ? number[]
    : { [Index in keyof Shape]: KnownSize<Shape[Index]> }

type KnownSize<Size> = unknown extends Size ? number : true extends IsUnion<Size> | IsFromRun<Size> ? number : Size

/** The shape of `Base & { shape: [2, 3] }` is an intersection with an array, which has no elements to infer. */
export type PlainTuple<Shape extends readonly unknown[]> = number extends [...Shape]['length']
  ? number extends Shape['length']
    ? Shape
    : ByIndex<Shape, []>
  : Shape

type ByIndex<Shape, Done extends unknown[]> = `${Done['length']}` extends infer Index extends keyof Shape
  ? ByIndex<Shape, [...Done, Shape[Index]]>
  : Done

type DataTypeTerm<Class, DType> =
  IsOpen<Boxed<DType, Class>> extends true ? Native<Open<DType>, ''> : ClosedDataType<Class, DType>

type ClosedDataType<Class, DType> = Class[keyof Class & 'anyDataType'] extends DType
  ? Gradual<''>
  : [DType] extends [string]
    ? Native<
        DType,
        true extends IsUnion<DType> ? DescribeNative<DType> : DType extends TypeVar<infer Id> ? NameOf<Id> : DType
      >
    : Gradual<''>
