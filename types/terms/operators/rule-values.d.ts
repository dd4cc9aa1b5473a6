// Between terms and the plain values on which a shape rule works.

import type { AnyDim, AnyRun } from '../../arithmetic/dim.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { IsUnion, LastMember } from '../../support/list.js'
import type { ChildOf, Within } from '../children.js'
import type { ListId } from '../class.js'
import type { DescribeNative } from '../native/describe.js'
import type { Open } from '../native/open.js'
import type { TypeVar } from '../native/rigid.js'
import type { AnyRecord, ObjectWith } from '../record.js'
import type { InTermsOf } from '../rigid-sizes.js'
import type { Repeat, Run, Spread, Unbounded } from '../runs/run.js'
import type { AsSize, AxisName, AxisNamed, ItemsOfShape, ShapeOf } from '../sizes.js'
import type { Computed, Fresh, Gradual, Instance, Literal, Native, NoneTerm, Refined, Tuple, Union } from '../term.js'
import type { Element, Variable } from '../variable.js'
import type { NonZero } from './operators.js'
import type { AnyRule } from './rule.js'

/** The operands of a rule as its arguments. `Runs` says whether a rigid run is `'rigid'` or just `'unknown'`. */
export type ValuesOf<Terms, Runs, Done extends unknown[] = []> = Terms extends [infer First, ...infer Rest]
  ? (First extends Run ? ValuesOfRun<First, Runs> : One<ValueOf<First, Runs>>) extends infer More extends unknown[]
    ? ValuesOf<Rest, Runs, [...Done, ...More]>
    : never
  : Done

type ValuesOfRun<Of, Runs> = Of extends Repeat
  ? (Of['of'] extends Gradual ? number : ValueOf<Of['of'], Runs>)[]
  : Runs extends 'rigid'
    ? ShapeOf<One<Of>>
    : number[]

type ValueOf<Term, Runs> = Term extends number
  ? Term
  : Term extends Tuple
    ? Term['items'] extends number[]
      ? Term['items']
      : ValuesOf<Term['items'], Runs>
    : Term extends Native
      ? NativeValue<Term['type']>
      : Term extends Instance
        ? InstanceValue<Term, Runs>
        : Term extends Literal
          ? Term['value']
          : Term extends NoneTerm
            ? undefined
            : Term extends Union | Fresh | Refined
              ? ValueOf<Term extends Refined ? Term['base'] : ChildOf<Term>, Runs>
              : AsSize<Term> extends infer Size extends number
                ? Size
                : any

/** A tensor stands for its shape, so that a list of them can be joined. */
type NativeValue<Type> = Type extends number | string | boolean | undefined
  ? Type
  : Type extends null
    ? undefined
    : Type extends readonly unknown[]
      ? { -readonly [Index in keyof Type]: NativeElement<Type[Index]> }
      : NativeElement<Type>

type NativeElement<Type> = Type extends { readonly shape: infer Shape extends readonly unknown[] }
  ? Shape
  : Type extends { readonly dims: infer Shape extends readonly unknown[] }
    ? Shape
    : Type extends Open<unknown> | TypeVar<unknown>
      ? any
      : Type

interface Scalars {
  int: number
  float: number
  bool: boolean
  str: string
}

type InstanceValue<Term extends Instance, Runs> = Term['class']['id'] extends keyof Scalars
  ? Scalars[Term['class']['id']]
  : Term extends AnyRecord
    ? ObjectWith<Term['class']['keys'], ValuesOf<Term['args'], Runs>>
    : Term['args'] extends []
      ? AxisName<Term>
      : Term['args'] extends [...unknown[], infer Shape extends Tuple]
        ? Term['class']['id'] extends ListId
          ? ValueOf<Shape, Runs>[]
          : ValueOf<Shape, Runs>
        : Term['class']['id'] extends ListId
          ? ValueOf<Term['args'][0], Runs>[]
          : any

/** Whether an operand is rigid and no size: it might be an axis, a tuple of them or None. */
export type IsUndecided<Operand> = Operand extends Variable
  ? Operand['bound'] extends number | Refined | NonZero | Instance<{ id: 'int' }>
    ? false
    : true
  : [RigidTypeId<Operand> | Extract<Within<Operand>, Computed<AnyRule> | Spread>] extends [never]
    ? false
    : true

/** The id of the variable that a type stands for within a `Define` body, or `never`. */
export type RigidTypeId<Operand> = Operand extends Native<TypeVar<infer Id>> ? Id : never

/** What a rule gave, as a term in which the sizes of its operands are as they were. */
export type AsTerm<Name extends string, Given, Wanted, Operands extends unknown[]> = unknown extends Given
  ? UnknownAnswer<Wanted>
  : [Given] extends [never]
    ? Misfit<Name, 'nothing', Wanted>
    : KindOf<Given> extends infer Kind extends string
      ? Kind | 'anything' extends Exclude<Kind, Wanted> | Exclude<'anything', Wanted>
        ? Misfit<Name, Kinds[Kind & keyof Kinds], Wanted>
        : Kind extends 'nothing'
          ? Misfit<Name, Kinds[Kind], Wanted>
          : TermOf<Blur<Given>, Operands>
      : never

type KindOf<Given> = [Given] extends [number]
  ? 'size'
  : [Given] extends [readonly number[]]
    ? 'shape'
    : [Given] extends [readonly (readonly number[])[]]
      ? 'shapes'
      : [Given] extends [string]
        ? 'data type'
        : 'nothing'

interface Kinds {
  size: 'a size'
  shape: 'a shape'
  shapes: 'a list of shapes'
  'data type': 'a data type'
  anything: 'a size, a shape or a Fail'
  nothing: 'another type'
}

type Misfit<Name extends string, Found extends string, Wanted> = Fail<
  'shape',
  `${Name} must give ${Kinds[Wanted & keyof Kinds]} here, but gives ${Found}`
>

export type UnknownAnswer<Wanted> = Wanted extends 'size'
  ? number
  : Wanted extends 'shape'
    ? Unbounded<number>
    : Wanted extends 'shapes'
      ? Unbounded<Unbounded<number>>
      : Gradual<Wanted extends 'data type' ? '' : 'Unknown'>

/** What is true of all members of a union. */
type Blur<Given> =
  true extends IsUnion<Given>
    ? [Given] extends [readonly unknown[]]
      ? true extends IsUnion<Given['length']> | (number extends Given['length'] ? true : false)
        ? Given[number][]
        : ByPlace<LastMember<Given>, Given>
      : [Given] extends [number]
        ? number
        : Given
    : Given

type ByPlace<Model, Lists> = { [Index in keyof Model]: Lists[Index & keyof Lists] }

type TermOf<Given, Operands extends unknown[]> = [Given] extends [string]
  ? string extends Given
    ? Gradual<''>
    : Native<Given, true extends IsUnion<Given> ? DescribeNative<Given> : Given>
  : Given extends readonly number[]
    ? Tuple<RestoreSizes<ItemsOfShape<BlurEach<Given>>, Operands>>
    : Given extends readonly unknown[]
      ? number extends Given['length']
        ? Unbounded<TermOf<Blur<Given[number]>, Operands>>
        : Tuple<EachTerm<Given, Operands>>
      : Given extends AnyRun
        ? number
        : RestoreSizes<One<Given>, Operands>[0]

type BlurEach<Shape> = { -readonly [Index in keyof Shape]: Blur<Shape[Index]> }

type EachTerm<Shapes, Operands extends unknown[]> = {
  -readonly [Index in keyof Shapes]: TermOf<Blur<Shapes[Index]>, Operands>
}

type RestoreSizes<Items extends unknown[], Operands extends unknown[]> = [Extract<Items[number], AnyDim>] extends [
  never,
]
  ? Items
  : { [Index in keyof Items]: RestoreSize<Items[Index], Operands> }

type RestoreSize<Size, Operands extends unknown[]> = Size extends AnyDim
  ? AxisNamed<
      Size,
      Extract<Within<Operands[number]>, Variable | Element | Computed | Instance<any, []>>
    > extends infer Term
    ? [Term] extends [never]
      ? InTermsOf<Size, Tuple<Operands>>
      : LastMember<Term>
    : never
  : Size
