// Looks one level into a TypeScript type, as far as a pattern asks.

import type { IsUnion } from '../../support/list.js'
import type { Apply, TypeFn } from '../../support/type-fn.js'
import type { Callable, Parameter, PlainCallable } from '../callable.js'
import type { Repeat, Run } from '../run.js'
import type { ItemsOfShape } from '../sizes.js'
import type { Absent, AnyTerm, ClassObject, Gradual, Instance, Native, NoneTerm, Tuple } from '../term.js'
import type { DescribeNative } from './describe.js'
import type { NativeItems, NativeTerm } from './from.js'
import type { NativeParameters } from './parameters.js'

/** A function that knows its own `Callable` or `Overloaded` term. The field is never there at run time. */
export interface Signed<Term> {
  readonly '~signature'?: Term
}

/** `Type` as a term with the same head as `Like`, or `Absent` if it is no such thing. */
export type Unfold<Type, Like> = [Type] extends [undefined | null]
  ? Absent
  : Like extends Instance
    ? UnfoldInstance<Type, Like['class'], Like['args']>
    : Like extends Tuple
      ? Type extends readonly unknown[]
        ? Tuple<NativeItems<Type>>
        : Absent
      : Like extends Callable
        ? UnfoldFunction<Type, Like>
        : Like extends ClassObject
          ? UnfoldClass<Type, Like>
          : Absent

type UnfoldInstance<Type, Class, Args> = Class extends { form: 'tensor'; base: infer Base }
  ? Type extends Base & TensorParts<infer Shape extends readonly number[], infer DType>
    ? UnfoldTensor<Class, Shape, DType>
    : Absent
  : Class extends { form: 'variadic'; native: infer Constructor extends TypeFn }
    ? Unapply<Constructor, Type, Arity<Args>> extends infer Found extends unknown[]
      ? Instance<Class, [Tuple<NativeItems<Found>>]>
      : Absent
    : Class extends { form: 'fixed'; native: infer Constructor extends TypeFn; base: infer Base }
      ? Type extends Base
        ? Unapply<Constructor, Type, Args[keyof Args & 'length']> extends infer Found extends unknown[]
          ? Instance<Class, TermsOf<Found>>
          : Absent
        : Absent
      : Absent

type TermsOf<Types> = Types extends [infer First, ...infer Rest] ? [NativeTerm<First, Rest>, ...TermsOf<Rest>] : []

type Arity<Args> = Args extends [Tuple<infer Items extends unknown[]>]
  ? [Extract<Items[number], Run>] extends [never]
    ? Items['length']
    : number
  : number

/** The arguments for which a `TypeFn` gives `Type`, or `Absent`. Inference sees through `this['args']`. */
export type Unapply<F extends TypeFn, Type, Count> = Count extends 1
  ? Type extends Apply<F, [infer First]>
    ? [First]
    : Absent
  : Count extends 2
    ? Type extends Apply<F, [infer First, infer Second]>
      ? [First, Second]
      : Absent
    : Count extends 3
      ? Type extends Apply<F, [infer First, infer Second, infer Third]>
        ? [First, Second, Third]
        : Absent
      : Count extends 4
        ? Type extends Apply<F, [infer First, infer Second, infer Third, infer Fourth]>
          ? [First, Second, Third, Fourth]
          : Absent
        : Type extends Apply<F, infer All extends unknown[]>
          ? All
          : Absent

interface TensorParts<Shape, DType> {
  readonly shape: Shape
  readonly dtype?: DType
}

// A shape with a union among its sizes is several shapes. The face tries each of them in turn.
type UnfoldTensor<Class, Shape, DType> = 0 extends 1 & Shape
  ? Instance<Class, [DataTypeTerm<Class, DType>, Tuple<[Repeat<number>]>]>
  : true extends IsSeveral<Shape>
    ? Absent
    : Instance<Class, [DataTypeTerm<Class, DType>, Tuple<ItemsOfShape<Extract<Shape, readonly unknown[]>>>]>

/** Holds `true` if a shape, or one of its sizes, is a union. */
export type IsSeveral<Shape> = IsUnion<Shape> | { [Index in keyof Shape]: IsUnion<Shape[Index]> }[number & keyof Shape]

type DataTypeTerm<Class, DType> = Class[keyof Class & 'anyDataType'] extends DType
  ? Gradual<''>
  : [DType] extends [string]
    ? Native<DType, true extends IsUnion<DType> ? DescribeNative<DType> : DType>
    : Gradual<''>

type UnfoldFunction<Type, Like extends Callable> = '~signature' extends keyof Type
  ? NonNullable<Type['~signature']>
  : Type extends (...args: infer List) => infer Result
    ? PlainCallable<
        Padded<NativeParameters<List>, Like['parameters']>,
        Like['returns'] extends NoneTerm ? NoneTerm : NativeTerm<Result, Like>
      >
    : Absent

// A TypeScript function may ignore its last arguments. Only a pattern of known length says how many there are.
type Padded<Own extends unknown[], Wanted extends unknown[]> = [
  Extract<Own[number] | Wanted[number], Parameter<'rest' | 'spec'>>,
] extends [never]
  ? `${Own['length']}` extends keyof Wanted
    ? Padded<[...Own, Parameter<'positional', '', AnyTerm, '...'>], Wanted>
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
