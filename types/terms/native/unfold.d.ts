// Looks one level into a TypeScript type, as far as a pattern asks.

import type { IsFromRun, Recovered } from '../../shapes/items/exposed.js'
import type { Absent } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type { PastLimit } from '../../support/limits.js'
import type { IsUnion } from '../../support/list.js'
import type { Apply, TypeFn } from '../../support/type-fn.js'
import type { Callable, Parameter, PlainCallable } from '../callable.js'
import type { Within } from '../children.js'
import type { TooWide } from '../extent.js'
import type { IdsInAll } from '../mentions.js'
import type { Run } from '../runs/run.js'
import type { ItemsOfShape } from '../sizes.js'
import type { AnyTerm, ClassObject, Fresh, Gradual, Instance, Native, NoneTerm, Refined, Tuple } from '../term.js'
import type { NameOf, Variable } from '../variable.js'
import type { DescribeNative } from './describe.js'
import type { FitsNatively } from './fits.js'
import type { NativeItems, NativeTerm } from './from.js'
import type { Boxed, Holds, IsOpen, Open, WithShape } from './open.js'
import type { NativeParameters } from './parameters.js'
import type { OpenShapeTerm } from './rank.js'
import type { UnfoldRecord } from './record.js'
import type { TypeVar } from './rigid.js'
import type { SeveralSizes } from './several.js'
import type { FoundItems, Unapply } from './unapply.js'

/** A function that knows its own `Callable` or `Overloaded` term. The field is never there at run time. */
export interface Signed<Term> {
  readonly '~signature'?: Term
}

/** The result of a wrong call fits nothing, so that the next call fails too and passes it on. */
interface Reported {
  readonly '~reported': true
}

/** `Type` as a term with the same head as `Like`, `Absent` if it is no such thing, or the `Fail` of a limit. */
export type Unfold<Type, Like> = [Type] extends [undefined | null | Reported]
  ? Absent
  : Like extends Instance
    ? UnfoldInstance<Type, Like['class'], Like['args']>
    : Like extends Tuple
      ? Type extends readonly unknown[]
        ? Type extends TooWide
          ? PastLimit<'typeItems'>
          : Tuple<NativeItems<Recovered<PlainTuple<Type>>>>
        : Absent
      : Like extends Callable
        ? UnfoldFunction<Type, Like>
        : Like extends ClassObject
          ? UnfoldClass<Type, Like>
          : Absent

type UnfoldInstance<Type, Class, Args extends unknown[]> = Class extends { form: 'tensor'; base: infer Base }
  ? Type extends TensorParts<infer Shape extends readonly number[], infer DType>
    ? IsOfClass<Type, Base> extends true
      ? IsTooWide<Shape> extends true
        ? PastLimit<'typeItems'>
        : UnfoldTensor<Class, Shape, DType, Args>
      : Absent
    : UnfoldDims<Type, Base, Class, Args>
  : Class extends { form: 'variadic'; native: infer Constructor extends TypeFn }
    ? UnfoldConstructed<Type, Constructor, Class, Args>
    : Class extends { form: 'container'; native: infer Constructor extends TypeFn }
      ? Type extends Apply<Constructor, [infer Item]>
        ? Instance<
            Class,
            One<
              Class extends { variances: ['invariant'] }
                ? Loose<NativeTerm<Item, Class>, Args[0]>
                : NativeTerm<Item, Class>
            >
          >
        : Absent
      : Class extends { form: 'record'; keys: any }
        ? UnfoldRecord<Type, Class>
        : Class extends { form: 'generic'; native: infer Constructor extends TypeFn }
          ? Unapply<Constructor, Type, Args['length']> extends infer Found extends unknown[]
            ? Instance<Class, NativeItems<Found>>
            : Absent
          : UnfoldDict<Type, Class, Args>

/** ONNX Runtime and its kin call the shape `dims`, and the data type `type`. */
type UnfoldDims<Type, Base, Class, Args extends unknown[]> = Type extends {
  readonly dims: infer Shape extends readonly number[]
}
  ? IsOfClass<Type, Base> extends true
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

// Without variables or predicates there is nothing to find, so the `TypeFn` need not be one that can run backwards.
type UnfoldConstructed<Type, Constructor extends TypeFn, Class, Args extends unknown[]> = [
  IdsInAll<Args> | Extract<Within<Args[number]>, Refined>,
] extends [never]
  ? FitsNatively<Boxed<Type, Class>, Instance<Class, Args>> extends true
    ? Instance<Class, Args>
    : Absent
  : Unapply<Constructor, Type, Arity<Args>> extends infer Found extends unknown[]
    ? Instance<Class, One<Tuple<FoundItems<Constructor, Type, Found>>>>
    : Absent

type IsOfClass<Type, Base> = unknown extends Base
  ? true
  : Holds<Boxed<Type extends WithShape<infer Original, unknown, unknown> ? Original : Type, Type>, Base>

// Only a type that may have an index signature is a dict: an array, a Map or an instance of a class is none.
type UnfoldDict<Type, Class, Args extends unknown[]> =
  Type extends Record<string, unknown>
    ? Instance<Class, Two<Fresh<NativeTerm<KeysOf<Type>, Class>>, Loose<NativeTerm<Type[keyof Type], Class>, Args[1]>>>
    : Absent

// In TypeScript a `number[]` is a `list[int | str]`. But against `list[T]` it fixes `T`, as in Python, or else
// `append(numbers, 'a')` would pass. An empty literal fixes nothing.
type Loose<Term, Wanted> = Term extends Gradual ? Term : [Wanted, Term] extends [Variable, Native] ? Term : Fresh<Term>

type KeysOf<Type> = string extends keyof Type ? string : keyof Type

type Arity<Args> = Args extends [Tuple<infer Items extends unknown[]>]
  ? [Extract<Items[number], Run>] extends [never]
    ? Items['length']
    : number
  : number

interface TensorParts<Shape, DType> {
  readonly shape: Shape
  readonly dtype?: DType
}

type UnfoldTensor<Class, Shape extends readonly unknown[], DType, Wanted extends unknown[]> = Instance<
  Class,
  Two<
    Loose<DataTypeTerm<Class, DType>, Wanted[0]>,
    number[] extends Shape
      ? OpenShapeTerm<Shape, Wanted[1]>
      : Tuple<ItemsOfShape<OneShape<Extract<Recovered<Shape>, readonly unknown[]>>>>
  >
>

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
type PlainTuple<Shape extends readonly unknown[]> = number extends [...Shape]['length']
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

type UnfoldFunction<Type, Like extends Callable> = '~signature' extends keyof Type
  ? NonNullable<Type['~signature']>
  : Type extends (...args: infer List) => infer Result
    ? PlainCallable<
        PadParameters<NativeParameters<List>, Like['parameters']>,
        Like['returns'] extends NoneTerm ? NoneTerm : NativeTerm<Result, Like>
      >
    : Absent

// A TypeScript function may ignore its last arguments. Only a pattern of known length says how many there are.
type PadParameters<Own extends unknown[], Wanted extends unknown[]> = [
  Extract<Own[number] | Wanted[number], Parameter<'rest' | 'spec'>>,
] extends [never]
  ? `${Own['length']}` extends keyof Wanted
    ? PadParameters<[...Own, Parameter<'positional', '', AnyTerm, '...'>], Wanted>
    : Own
  : Own

// `Number`, `String` and `Boolean` stand for the primitives, as `int`, `str` and `bool` do.
type UnfoldClass<Type, Like> = Type extends NumberConstructor
  ? ClassObject<Native<number, ''>>
  : Type extends StringConstructor
    ? ClassObject<Native<string, ''>>
    : Type extends BooleanConstructor
      ? ClassObject<Native<boolean, ''>>
      : Type extends abstract new (
            ...args: any
          ) => infer Made
        ? ClassObject<NativeTerm<Made, Like>>
        : Absent

export type { Unapply } from './unapply.js'
