// From a call's arguments to what the rules see. Each step is cached by the type of one argument.

import type { AnyDim } from '../../../arithmetic/brand.js'
import type { IsFromRun, Recovered } from '../../../shapes/items/exposed.js'
import type { OpenSize, Phantom } from '../../../shapes/items/open-size.js'
import type { InShape, KindsIn } from '../../../shapes/items/plain.js'
import type { Absent } from '../../../support/absent.js'
import type { IsAnyOrNever } from '../../../support/any.js'
import type { IsOneType, IsUnion, Mutable } from '../../../support/list.js'
import type { Boxed, Holds, IsOpen, Unboxed } from '../../../terms/native/open.js'
import type { Native } from '../../../terms/term.js'
import type { OpenShape } from '../generic.js'
import type { Shape } from '../shape.js'
import type { AnyView, Overlay, Through, View } from './entry.js'

/** An argument that is one of several values. Each member is boxed, so that `boolean` can be one. */
export interface Several<Members> {
  '~members': Members
}

/** The `Origin` of an array whose whole type is the user's type parameter. */
export interface OpenArray<Type> {
  '~open array': Phantom<Type>
}

export type ReadArguments<Args, Library extends Overlay> = {
  -readonly [Index in keyof Args]: ReadArgument<Args[Index], Library>
}

type ReadArgument<Value, Library extends Overlay> = Library extends unknown
  ? OrReadFully<Unboxed<Boxed<OnlyOne<ReadPlain<Value, Library>>, Library>>, Value, Library>
  : never

type OrReadFully<Plain, Value, Library extends Overlay> = Plain extends Absent
  ? Group<SplitSizes<OutsideRun<Read<Value, Library, 0>>>, Library>
  : Plain

type OnlyOne<Members> = IsOneType<Members> extends true ? Members : Absent

/** An array of a plain shape, a plain list or a size, as most arguments are. Otherwise `Absent`. */
type ReadPlain<Value, Library extends Overlay> = Value extends Library['array']
  ? PlainView<Recovered<Value['shape']>, Library['dtype'] extends Value['dtype'] ? Library['dtype'] : Value['dtype']>
  : Value extends AnyDim
    ? Value
    : 'other' extends KindsIn<Value>
      ? Absent
      : Mutable<Value>

type PlainView<Of, DType> = Of extends unknown ? (KindsIn<Of> extends InShape ? View<Of, DType> : Absent) : never

type Read<Value, Library extends Overlay, Depth> = Library extends unknown
  ? IsOpen<Boxed<Value, Library>> extends true
    ? ReadOpen<Boxed<Value, Library>, Library>
    : IsAnyOrNever<Value> extends true
      ? any
      : Holds<Boxed<Library['data'], Library>, Value> extends true
        ? View<number[], Library['dtype']> | Extract<Value, undefined | null>
        : ReadMember<Value, Library, Depth>
  : never

type ReadMember<Value, Library extends Overlay, Depth> = Value extends Library['array']
  ? Through<Library['view'], Value>
  : Value extends readonly unknown[]
    ? Depth extends keyof Deeper
      ? Recovered<{ -readonly [Index in keyof Value]: Read<Value[Index], Library, Deeper[Depth]> }>
      : any
    : Value

// Data may be of a recursive type, so the depth is limited.
interface Deeper {
  0: 1
  1: 2
  2: 3
  3: 4
  4: 5
  5: 6
}

type ReadOpen<Box extends Native, Library extends Overlay> =
  Holds<Box, number> extends true
    ? number & OpenSize<Box['type']>
    : Holds<Box, Shape> extends true
      ? number[] & OpenShape<Box['type']>
      : Holds<Box, Library['array']> extends true
        ? View<BoundShape<Box, []>, Library['dtype'], OpenArray<Box['type']>>
        : any

// No conditional type reads a type parameter's bound, but each rank can be tried.
type BoundShape<Box, Tried extends number[]> =
  Holds<Box, { shape: Readonly<Tried> }> extends true
    ? Tried
    : Tried['length'] extends 6
      ? number[]
      : BoundShape<Box, [...Tried, number]>

// One union among the sizes is as many shapes. Several may go together, so the rules keep what fits of those.
type SplitSizes<Value> = 0 extends 1 & Value
  ? any
  : Value extends View<infer Of, infer DType, infer Origin>
    ? ViewEach<SplitList<Of>, DType, Origin>
    : '~open shape' extends keyof Value
      ? Value
      : Value extends number[]
        ? SplitList<{ [Index in keyof Value]: OutsideRun<Value[Index]> }>
        : Value

// A position within a rigid run is a union with the sizes after it, and is any of them or none.
type OutsideRun<Size> = 0 extends 1 & Size ? any : IsFromRun<Size> extends true ? number : Size

type ViewEach<Of, DType, Origin> = Of extends unknown ? View<Of, DType, Origin> : never

type SplitList<Sizes> = Sizes extends readonly [unknown, ...unknown[]]
  ? SplitAt<Sizes, { [Axis in keyof Sizes]: true extends IsUnion<Sizes[Axis]> ? Axis : never }[number]>
  : Sizes

type SplitAt<Sizes, At> = [At] extends [`${number}`]
  ? [IsUnion<At>, At] extends [false, never] | [true, unknown]
    ? Sizes
    : WithEach<Sizes, At, Sizes[At & keyof Sizes]>
  : Sizes

type WithEach<Sizes, At, Size> = Size extends unknown
  ? { [Axis in keyof Sizes]: Axis extends At ? Size : Sizes[Axis] }
  : never

type Group<Values, Library extends Overlay> = 0 extends 1 & Values
  ? any
  : true extends IsUnion<Values>
    ? OneOrSeveral<
        | Members<Values, boolean>
        | Members<Values, number[]>
        | Members<Values, Library['dtype']>
        | Others<Values, Library>
      >
    : Values

// A flag, a shape or a data type that may be any is one unknown value.
type Members<Values, Whole> = [Whole] extends [Extract<Values, Whole>] ? [Whole] : Each<Extract<Values, Whole>>

type Others<Values, Library extends Overlay> = Each<Exclude<Values, boolean | number[] | Library['dtype']>>

type Each<Values> = Values extends unknown ? [Values] : never

type OneOrSeveral<Boxes extends [unknown]> = true extends IsUnion<Boxes> ? Several<Boxes> : Boxes[0]

/** Text that says what the shapes are, as an einsum's does. */
type Pattern = `${string}${',' | '->' | ':'}${string}`

/**
 * Whether a member of a union must fit. Working code rules out the others in ways that types do not follow, as
 * `x.rank === 3` does.
 */
export type IsBinding<Member> = Member extends AnyView & { shape: infer Of }
  ? IsBinding<Of>
  : Member extends readonly unknown[]
    ? number extends Member['length'] | (number extends Member[number] ? number : never)
      ? false
      : true
    : Member extends number
      ? number extends Member
        ? false
        : true
      : Member extends Pattern
        ? true
        : false
