// Looks one level into a TypeScript type, as far as a pattern asks.

import type { Recovered } from '../../shapes/items/exposed.js'
import type { Absent } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type { PastLimit } from '../../support/limits.js'
import type { Apply, TypeFn } from '../../support/type-fn.js'
import type { Callable, Parameter, PlainCallable } from '../callable.js'
import type { Within } from '../children.js'
import type { TooWide } from '../extent.js'
import type { IdsInAll } from '../mentions.js'
import type { Run } from '../runs/run.js'
import type { AnyTerm, ClassObject, Fresh, Gradual, Instance, Native, NoneTerm, Refined, Tuple } from '../term.js'
import type { Variable } from '../variable.js'
import type { FitsNatively } from './fits.js'
import type { NativeItems, NativeTerm } from './from.js'
import type { Boxed } from './open.js'
import type { NativeParameters } from './parameters.js'
import type { UnfoldRecord } from './record.js'
import type { PlainTuple, TensorForm, UnfoldShaped } from './tensor.js'
import type { FoundItems, Unapply } from './unapply.js'

/** A function that knows its own `Callable` or `Overloaded` term. The field is never there at run time. */
export interface Signed<Term> {
  readonly '~signature'?: Term
}

/** The result of a wrong call fits nothing, so that the next call fails too and passes it on. */
export interface Reported {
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

type UnfoldInstance<Type, Class, Args extends unknown[]> = Class extends TensorForm
  ? UnfoldShaped<Type, Class, Args>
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

// Without variables or predicates there is nothing to find, so the `TypeFn` need not be one that can run backwards.
type UnfoldConstructed<Type, Constructor extends TypeFn, Class, Args extends unknown[]> =
  | IdsInAll<Args>
  | Extract<Within<Args[number]>, Refined> extends never
  ? FitsNatively<Boxed<Type, Class>, Instance<Class, Args>> extends true
    ? Instance<Class, Args>
    : Absent
  : Unapply<Constructor, Type, Arity<Args>> extends infer Found extends unknown[]
    ? Instance<Class, One<Tuple<FoundItems<Constructor, Type, Found>>>>
    : Absent

// Only a type that may have an index signature is a dict: an array, a Map or an instance of a class is none.
type UnfoldDict<Type, Class, Args extends unknown[]> =
  Type extends Record<string, unknown>
    ? Instance<Class, Two<Fresh<NativeTerm<KeysOf<Type>, Class>>, Loose<NativeTerm<Type[keyof Type], Class>, Args[1]>>>
    : Absent

// In TypeScript a `number[]` is a `list[int | str]`. But against `list[T]` it fixes `T`, as in Python, or else
// `append(numbers, 'a')` would pass. An empty literal fixes nothing.
export type Loose<Term, Wanted> = Term extends Gradual
  ? Term
  : [Wanted, Term] extends [Variable, Native]
    ? Term
    : Fresh<Term>

type KeysOf<Type> = string extends keyof Type ? string : keyof Type

type Arity<Args> = Args extends [Tuple<infer Items extends unknown[]>]
  ? [Extract<Items[number], Run>] extends [never]
    ? Items['length']
    : number
  : number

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
