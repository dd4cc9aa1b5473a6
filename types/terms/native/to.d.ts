// From terms to TypeScript types.
//
// A free variable is erased to the widest type that it could be. A rigid one becomes its stand-in.

import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { MakeTensor } from '../../support/tensor-maker.js'
import type { Apply, TypeFn } from '../../support/type-fn.js'
import type { Callable } from '../callable.js'
import type { Within } from '../children.js'
import type { Repeat, Run } from '../runs/run.js'
import type { ShapeOf } from '../sizes.js'
import type { Fill } from '../substitute.js'
import type { AnyTerm, Instance, Native, NoneTerm, Refined, Tuple, Union } from '../term.js'
import type { Element, Variadic } from '../variable.js'
import type { Brand } from './brand.js'
import type { Open, OpenRun, WithShape } from './open.js'
import type { ParameterTuple } from './parameters.js'
import type { NdimItems, RankedShape } from './rank.js'
import type { FreeId, StandIn } from './rigid.js'

/** Where a value stands decides what `None` and a free variable become, and how its parameters stand. */
interface Sides {
  /** A result. */
  given: { none: undefined; erased: unknown; parameters: 'taken' }
  /** An annotation on its own, where a bare `list` is `list[Any]`. */
  written: { none: undefined; erased: any; parameters: 'taken' }
  /** An argument, which may be readonly too. */
  taken: { none: undefined | null; erased: any; parameters: 'offered' }
  /** An argument as a body sees it. */
  received: { none: undefined | null; erased: any; parameters: 'offered' }
  /** What a callback is called with. */
  offered: { none: undefined; erased: any; parameters: 'received' }
}

export type Side = keyof Sides

/**
 * `Checker` is `Absent`, or the `TypeFn` with which a face turns a `[Callable]` that is generic or has refined
 * parameters into a function type whose calls are solved. The compiler tries it on `any`, which must end the walk.
 */
export type ToNative<Term, On extends Side = 'given', Checker = Absent> = unknown extends Term
  ? Term
  : Term extends TensorTerm
    ? TensorType<Term['class'], Term['args'][0], Term['args'][1]['items'], On>
    : Term extends { kind: infer Kind extends Kinds }
      ? Term extends Tuple
        ? Elements<Term['items'], On, Checker, [], Frozen<On>>
        : Term extends Instance<{ form: 'container' | 'generic' | 'dict' | 'record' | 'variadic' }>
          ? Elements<ArgumentsOf<Term>, On, Checker, [], Field<Term['class'], 'native'>>
          : Kind extends 'union'
            ? ToNative<Field<Field<Term, 'members'>, number>, On, Checker>
            : Cases<Term, On, Checker>[Exclude<Kind, 'tuple' | 'union'>]
      : Term

interface TensorTerm {
  kind: 'instance'
  class: TensorClass
  args: any
}

interface TensorClass {
  form: 'tensor'
  native: any
  exposing: any
}

/** The type of the values that may be passed for a term. */
export type Accepted<Term> = ToNative<Term, 'taken'>

type Kinds = keyof Cases<unknown, Side, Absent> | 'tuple' | 'union'

interface Cases<Term, On extends Side, Checker> {
  native: Unwrapped<Term>
  any: Term extends AnyTerm ? any : Erased<On>
  never: never
  none: Sides[On]['none']
  literal: Term extends { class: 'bytes' } ? Uint8Array : Field<Term, 'value'>
  instance: unknown
  class: ConstructorType<ToNative<Field<Term, 'of'>, On, Checker>, On>
  fresh: ToNative<Field<Term, 'of'>, On, Checker>
  refined: ToNative<Field<Term, 'base'>, On, Checker> & (On extends 'taken' ? unknown : Brand<Term>)
  computed: Erased<On>
  variable: Term extends { bound: Absent } ? Erased<On> : ToNative<Field<Term, 'bound'>, On, Checker>
  element: Term extends { id: string } ? (Term['id'] extends FreeId ? Erased<On> : StandIn<Term>) : never
  callable: (On extends 'given' | 'written' ? IsChecked<Term, Checker> : false) extends true
    ? Apply<Extract<Checker, TypeFn>, One<Term>>
    : FunctionType<Field<Term, 'parameters'>, Field<Term, 'returns'>, On, Checker>
  overloaded: Checker extends TypeFn ? Apply<Checker, One<Term>> : (...args: any[]) => any
  parameters: ParameterTuple<Field<Term, 'parameters'>, On, Checker>
}

type Unwrapped<Term> = Term extends Native<Open<infer Type>> | Native<WithShape<infer Type, unknown, unknown>>
  ? Type
  : Field<Term, 'type'>

type IsChecked<Term, Checker> = Checker extends Absent ? false : IsGenericOrRefined<Term>

type IsGenericOrRefined<Term> =
  Term extends Callable<(infer Each)[], any, []>
    ? [Extract<Within<Each>, Refined>] extends [never]
      ? false
      : true
    : true

type Field<Term, Key> = Term[Key & keyof Term]

type Erased<On extends Side> = Sides[On]['erased']

type Frozen<On> = On extends 'taken' ? 'readonly' : 'mutable'

type ConstructorType<Made, On> = On extends 'taken' ? AbstractClass<Made> : Class<Made>

type Class<Made> = Eager<new (...args: any[]) => Made>

type AbstractClass<Made> = Eager<abstract new (...args: any[]) => Made>

type FunctionType<Parameters, Returns, On extends Side, Checker> =
  ParameterTuple<Parameters, Sides[On]['parameters'], Checker> extends infer List extends unknown[]
    ? (...args: List) => ResultType<Returns, On, Checker>
    : never

// Whoever calls a function is given its result, so `null` is no `None` there.
type ResultType<Returns, On extends Side, Checker> = Returns extends NoneTerm
  ? // biome-ignore lint/suspicious/noConfusingVoidType: this is a return type
    void
  : Returns extends Union
    ? MemberResult<Returns['members'][number], On, Checker>
    : ToNative<Returns, On, Checker>

type MemberResult<Member, On extends Side, Checker> = Member extends NoneTerm
  ? On extends 'given' | 'written'
    ? undefined
    : // biome-ignore lint/suspicious/noConfusingVoidType: this is a return type
      void
  : ToNative<Member, On, Checker>

export type TensorType<Class extends TensorClass, DType, Items, On> = Items extends number[]
  ? MakeTensor<Class['native'], ShapeFor<Items, On>, DataType<DType>>
  : MakeTensor<MakerFor<Items, Class>, TensorShape<Items, Class, On>, DataType<DType>>

/** A shape with a rigid run goes to the maker that exposes it. An open size would keep that from resolving. */
type MakerFor<Items, Class extends TensorClass> = Items extends (number | Variadic | Element)[]
  ? Extract<Items[number], Variadic<FreeId>> extends never
    ? Class['exposing']
    : Class['native']
  : Class['native']

type TensorShape<Items, Class, On> = [Items, On] extends [infer Ndim extends NdimItems, 'given' | 'received']
  ? RankedShape<Ndim[0]['of']['args'][0], Class>
  : ShapeFor<Sizes<Items, []>, On>

type ArgumentsOf<Term extends Instance> = Term['class']['form'] extends 'variadic'
  ? Term['args'][0]['items']
  : Term['args']

type DataType<Term> = Term extends Union ? DataTypeName<Term['members'][number]> : DataTypeName<Term>

type DataTypeName<Term> = Term extends Native ? Unwrapped<Term> : string

/**
 * The tuple type for a list of items, or what the `TypeFn` `Into` makes of it. The loop itself finishes the type, so
 * that a level of nesting costs little of the compiler's depth.
 */
export type Elements<Items, On extends Side, Checker, Done extends unknown[] = [], Into = 'mutable'> = Items extends [
  infer Item,
  ...infer Rest,
]
  ? Item extends Run | OpenRun<any>
    ? ElementsOfRun<Item, On, Checker> extends infer More extends unknown[]
      ? Elements<Rest, On, Checker, [...Done, ...More], Into>
      : never
    : One<ToNative<Item, On, Checker>> extends infer More extends unknown[]
      ? Elements<Rest, On, Checker, [...Done, ...More], Into>
      : never
  : Into extends TypeFn
    ? Apply<Into, Done>
    : Into extends 'readonly'
      ? Readonly<Done>
      : Done

type ElementsOfRun<Item, On extends Side, Checker> = Item extends Repeat
  ? ToNative<Item['of'], On, Checker>[]
  : Item extends OpenRun<any>
    ? Item['list']
    : Item extends { kind: 'variadic'; id: unknown }
      ? Item['id'] extends FreeId
        ? Erased<On>[]
        : One<StandIn<Item>>
      : Item extends { kind: 'mapped'; template: infer Template; over: infer Over extends { id: unknown } }
        ? Over['id'] extends FreeId
          ? ToNative<Template, On, Checker>[]
          : One<ToNative<Fill<Template, Native<StandIn<Over>, ''>>, On, Checker>>
        : Erased<On>[]

// An exact shape stays as `Tensor<[2, 3]>` is written. One that is only an outline takes any shape that fits it,
// and the annotation `Tensor` is the type `Tensor`.
type ShapeFor<Shape, On> = On extends 'taken'
  ? Shape extends (infer Size)[]
    ? number extends Size
      ? Readonly<Shape>
      : Shape
    : Shape
  : On extends 'written'
    ? number[] extends Shape
      ? Readonly<Shape>
      : Shape
    : Shape

type Sizes<Items, Done extends unknown[]> = Items extends [infer Item, ...infer Rest]
  ? Sizes<Rest, [...Done, ...SizesOfItem<Item>]>
  : Done

type SizesOfItem<Item> = Item extends number
  ? [Item]
  : Item extends Native<number | Open<unknown>>
    ? One<ToNative<Item>>
    : Item extends OpenRun<any>
      ? Item['list']
      : Item extends { kind: 'variadic' | 'element'; id: infer Id }
        ? Id extends FreeId
          ? number[]
          : Extract<ShapeOf<[Item]>, unknown[]>
        : Item extends { kind: 'repeat' | 'spread' | 'mapped' }
          ? number[]
          : [number]
