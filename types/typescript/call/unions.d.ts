// A union argument must fit in every member, and each member may give its own result.

import type { IsIdentical } from '../../support/identical.js'
import type { IsUnion } from '../../support/list.js'
import type { Boxed, IsOpen, WithShape } from '../../terms/native/open.js'
import type { HasSeveralShapes } from '../../terms/native/several.js'

/** The union of the argument lists in which no argument, and no size within one, is a union. */
export type Variants<List, Depth extends string = '', Done extends unknown[] = []> = List extends readonly [
  infer First,
  ...infer Rest,
]
  ? IsOpen<Boxed<First, Rest>> extends true
    ? Variants<Rest, Depth, [...Done, First]>
    : Then<Members<First, Depth>, Rest, Depth, Done>
  : List extends readonly unknown[]
    ? [...Done, ...List]
    : never

type Then<Box, Rest, Depth extends string, Done extends unknown[]> = Box extends [infer Member]
  ? Variants<Rest, Depth, [...Done, Member]>
  : never

// Each member is boxed, so that `any` and `never` stay one member each.
export type Members<Type, Depth extends string> = 0 extends 1 & Type
  ? [Type]
  : [Type] extends [never]
    ? [Type]
    : Member<Type, Depth>

type Member<Type, Depth extends string> =
  true extends HasSeveralShapes<Type, Depth>
    ? Type extends { readonly shape: infer Shape }
      ? Reshaped<Type, Variants<Shape>>
      : Type extends { readonly dims: infer Dims }
        ? Reshaped<Type, Variants<Dims>, Type[keyof Type & 'type']>
        : Type extends readonly [unknown, ...unknown[]]
          ? EachBoxed<Variants<Type, `${Depth}.`>>
          : EachBoxed<Type>
    : EachBoxed<Type>

type EachBoxed<Type> = Type extends unknown ? [Type] : never

type Reshaped<Tensor, Shape, DType = Tensor[keyof Tensor & 'dtype']> = Shape extends unknown
  ? [WithShape<Tensor, Shape, DType>]
  : never

/** Whether each argument of each of the `Refused` lists stands at its place in one that `Passed` too. */
export type AreCovered<Refused, Passed> = false extends IsCovered<Refused, Passed> ? false : true

type IsCovered<List, Passed> = List extends unknown[]
  ? { [Index in keyof List]: true extends StandsIn<List[Index], Index, Passed> ? true : false }[number]
  : never

type StandsIn<Type, Index, List> = List extends unknown
  ? Index extends keyof List
    ? IsIdentical<Type, List[Index]>
    : false
  : never

/** Each union at least doubles the number of variants. */
export type HasTooManyUnions<List> = [Extract<Unions<List, '', ''>, `.........${string}`>] extends [never]
  ? false
  : true

/** A dot for each union that would be split. */
type Unions<List, Depth extends string, Dots extends string> = List extends readonly [infer First, ...infer Rest]
  ? IsOpen<Boxed<First, Rest>> extends true
    ? Unions<Rest, Depth, Dots>
    : true extends HasSeveralShapes<First, Depth>
      ? UnionsWithin<First, `${Depth}.`> extends infer Inner extends string
        ? Unions<Rest, Depth, `${Dots}${Inner}${true extends IsUnion<First> ? '.' : ''}`>
        : never
      : Unions<Rest, Depth, Dots>
  : Dots

type UnionsWithin<Type, Depth extends string> = Type extends
  | { readonly shape: infer Shape }
  | { readonly dims: infer Shape }
  ? Unions<Shape, Depth, ''>
  : Unions<Type, Depth, ''>
