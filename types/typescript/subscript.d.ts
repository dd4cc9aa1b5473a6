// A function with its first type parameters given beforehand, as in `read[int](text)`.

import type { Settings } from '../options.js'
import type { Assign } from '../solver/relate/assign.js'
import type { Absent } from '../support/absent.js'
import type { IsAnyOrNever } from '../support/any.js'
import type { Deferred } from '../support/deferred.js'
import type { Fail } from '../support/fail.js'
import type { DotsId } from '../support/id.js'
import type { PastLimit } from '../support/limits.js'
import type { Callable, OneOrOverloaded, Parameter, ParameterList } from '../terms/callable.js'
import type { Children } from '../terms/children.js'
import type { FailureIn, IdsIn } from '../terms/mentions.js'
import type { NativeItems } from '../terms/native/from.js'
import type { NativeParameters } from '../terms/native/parameters.js'
import type { Mapped, Run } from '../terms/runs/run.js'
import type { SizeOfValue } from '../terms/sizes.js'
import type { Substitute, Unbound } from '../terms/substitute.js'
import type { ClassObject, Native, Tuple, Union } from '../terms/term.js'
import type { NameOf, ParamSpec, Variable, Variadic } from '../terms/variable.js'
import type { SubscriptOf } from './callee.js'
import type { NoSignature, TooLong } from './failure.js'
import type { FnFrom, NoOptions } from './fn.js'
import type { AllBound, ReadLoosely } from './read.js'
import type { ContextOf } from './scope.js'

/**
 * `Fn`, with its first type parameters bound to `Args`. The others are solved at each call, and a variadic
 * takes all the arguments that are left. Of several overloads, those remain that the arguments suit. A first
 * parameter such as `tp: type[T]` may be left out.
 *
 * @example
 * declare const parseRow: Subscript<'[*Ts](line: str) -> tuple[*Ts]', [number, Date]>
 * const row = parseRow('1,2024-05-01')
 * //=> [number, Date]
 */
export type Subscript<
  Signature extends string | readonly (string | Fail)[] | Fail,
  Args extends readonly unknown[] | Fail,
  Options = NoOptions,
> = Deferred<Signature, Subscripting<Signature, Args, Options>>

interface Subscripting<in out Signature, in out Args, in out Options> {
  name: 'Subscript'
  result: SubscriptedFn<Signature, Args, Options>
}

type SubscriptedFn<Signature, Args, Options> =
  IsAnyOrNever<Signature> extends true
    ? NoSignature
    : IsAnyOrNever<Args> extends true
      ? Fail<'type-arguments', 'The subscript must be a tuple of types'>
      : Args extends Fail
        ? Args
        : Args extends TooLong
          ? PastLimit<'items'>
          : FnFrom<SubscriptOf<Signature, Args>, Options>

export type Subscripted<Signature, Args, Given extends Settings> = Suited<
  Signature extends readonly unknown[] ? Signature : [Signature],
  Args,
  Given,
  [],
  NoSignature
>

// A malformed overload is an error. One that the subscript does not suit is only left out.
type Suited<Texts, Args, Given extends Settings, Kept extends unknown[], Reason> = Texts extends readonly [
  infer Text,
  ...infer Rest,
]
  ? (Text extends Fail ? Text : ReadLoosely<Text, Given>) extends infer Read
    ? Read extends Fail
      ? Read
      : Specialise<Read, Text, NativeItems<Args>, ContextOf<Given>> extends infer Term
        ? Term extends Fail
          ? Suited<Rest, Args, Given, Kept, Term>
          : Suited<Rest, Args, Given, [...Kept, Term, ...WithoutTypes<Read, Term>], Reason>
        : never
    : never
  : Kept extends []
    ? Reason
    : OneOrOverloaded<Kept>

/**
 * As in MyPyright, a first parameter that only passes the subscript's classes need not be given again. The signature
 * without it is an overload.
 */
type WithoutTypes<Signature, Specialised> = [Signature, Specialised] extends [
  { callable: Callable<[Parameter<'positional' | 'standard', any, infer Written>, ...unknown[]]> },
  Callable<[Parameter<any, any, infer Given>, ...infer Others], infer Returns, infer Variables, infer Sizes>,
]
  ? [PassesTypes<Written>, IdsIn<Given>] extends [true, never]
    ? [Callable<Others, Returns, Variables, Sizes>]
    : []
  : []

type PassesTypes<Term> = Term extends ClassObject<Variable> | Mapped<ClassObject>
  ? true
  : Term extends Tuple<[unknown, ...unknown[]]> | Union
    ? PassesTypes<Children<Term>[number]>
    : false

interface Read {
  callable: { sizes: unknown }
  variables: unknown
  unbound: unknown[]
}

type Specialise<Signature, Text, Items, Context> = Signature extends Read
  ? Bind<Unbound<Signature['variables'], DotsId<string>>, Items, Signature, Context, unknown> extends infer Bindings
    ? Bindings extends Fail
      ? Fail<Bindings['code'], `${Bindings['message']}, in ${Text & string}`>
      : AllBound<Signature, Text, keyof Bindings> extends infer Failure extends Fail
        ? Failure
        : Computed<Substitute<Signature['callable'], Bindings>>
    : never
  : never

type Computed<Term> = [FailureIn<Term>] extends [never] ? Term : FailureIn<Term>

// After a variadic, a variable that no parameter could bind takes its type from the end.
type Bind<Variables, Items, Signature extends Read, Context, Bindings> = Variables extends [
  infer First extends { id: string },
  ...infer Rest,
]
  ? First extends Variadic
    ? [Items, Extract<Signature['unbound'][number], First>] extends [[], never]
      ? Bindings
      : [Rest, Items] extends [[...infer Others, infer Last extends Variable], [...infer Front, infer Item]]
        ? Last extends Signature['unbound'][number]
          ? Bind<[Last, First, ...Others], [Item, ...Front], Signature, Context, Bindings>
          : Bindings & Record<First['id'], RunOf<Items, First, Signature>>
        : Bindings & Record<First['id'], RunOf<Items, First, Signature>>
    : Items extends [infer Item, ...infer Others]
      ? Value<First, Item, Signature, Context> extends infer Term
        ? Term extends Fail
          ? Term
          : Bind<Rest, Others, Signature, Context, Bindings & Record<First['id'], Term>>
        : never
      : Bindings
  : Items extends []
    ? Bindings
    : Fail<'type-arguments', 'The subscript has more types than there are type parameters'>

type RunOf<Items, Of extends Variadic, Signature extends Read> = Tuple<{
  [Index in keyof Items]: Sized<Items[Index], Of, Signature>
}>

type Sized<Item, Of extends { id: string }, Signature extends Read> = Of['id'] extends Signature['callable']['sizes']
  ? SizeOfValue<Item>
  : Item

type Value<Of extends { id: string }, Item, Signature extends Read, Context> = Item extends Run
  ? Fail<'type-arguments', `${NameOf<Of['id']>} takes one type, not a list of unknown length`>
  : Of extends ParamSpec
    ? Item extends Native<infer List extends readonly unknown[]>
      ? ParameterList<NativeParameters<List>>
      : Fail<'type-arguments', `${NameOf<Of['id']>} takes a tuple of parameter types`>
    : Assign<Item, UpperBound<Of, Signature['callable']['sizes']>, Context> extends infer Failure extends Fail
      ? Fail<'type-arguments', `${NameOf<Of['id']>} cannot be that type: ${Failure['message']}`>
      : Sized<Item, Of, Signature>

type UpperBound<Of, Sizes> = Of extends Variable
  ? Of['constraints'] extends [unknown, ...unknown[]]
    ? Union<Of['constraints']>
    : Of['bound'] extends Absent
      ? Of['id'] extends Sizes
        ? Native<number, 'int'>
        : Native<unknown, 'object'>
      : Of['bound']
  : never
